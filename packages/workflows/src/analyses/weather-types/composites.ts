import { composite, type Composite, type WeatherTypes } from "@climodes/clustering";
import {
  ClimodesError,
  findAxis,
  findByName,
  findTimeAxis,
  findTimeDimension,
  type Dataset,
  type Variable,
} from "@climodes/core";
import type { InputSource } from "../../input/open";
import type { OptionsOf, RunContext } from "../../workflow";
import type { weatherTypesSchema } from "./index";

type Options = OptionsOf<typeof weatherTypesSchema>;

export interface Composites {
  readonly all: readonly Composite[];
  /** The eastward and northward components, which are among `all`. */
  readonly wind?: readonly [Composite, Composite];
}

const WIND_NAMES = [/^(u|ua|uas|uwnd|ugrd|u10|10u|u100|u\d{3})$/i, /^(v|va|vas|vwnd|vgrd|v10|10v|v100|v\d{3})$/i];
const WIND_STANDARD_NAMES = ["eastward_wind", "northward_wind"];

/** What to composite, found before the long work starts so that a wrong name fails at once. */
export async function openComposites(
  input: InputSource,
  options: Options,
  context: RunContext,
): Promise<(types: WeatherTypes) => Promise<Composites>> {
  if (options.wind && options.wind.length !== 2) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `--wind is ${options.wind}, but it takes two names: eastward, then northward.`,
    );
  }
  const source = options.composite === undefined ? input : await context.open(options.composite);
  const find = (name: string): Variable => findByName(source.variables, name, source.name);
  const unnamed =
    options.composite === undefined
      ? []
      : source.variables.filter((each) => findTimeDimension(each) && !each.attrs.date_part);
  const namedWind = options.wind?.map(find);
  const variables = [...new Set([...(options.compositeVar?.map(find) ?? unnamed), ...(namedWind ?? [])])];
  if (options.composite !== undefined && variables.length === 0) {
    throw new ClimodesError(
      "VARIABLE_NOT_FOUND",
      `${source.name} has no variable with a time axis, so there is nothing to composite. Give daily fields.`,
    );
  }
  const wind =
    namedWind ??
    WIND_NAMES.map((pattern, i) =>
      variables.find(({ name, attrs }) => pattern.test(name) || attrs.standard_name === WIND_STANDARD_NAMES[i]),
    );

  return async (types) => {
    const all: Composite[] = [];
    for (const variable of variables) {
      const hasLevels = findAxis(variable, "level")?.dims.length === 1;
      const field = await source.read(variable.name, {
        ...(findTimeAxis(variable) && { time: options.time, months: options.months }),
        level: hasLevels ? (options.compositeLevel ?? options.level) : undefined,
        lat: options.compositeLat,
        lon: options.compositeLon,
      });
      all.push(composite(field, types, options));
    }
    all.flatMap(({ warnings }) => warnings).forEach(context.warn);
    const [u, v] = wind.map((component) => component && all[variables.indexOf(component)]);
    return { all, wind: u && v && [u, v] };
  };
}

export function compositesDataset({ all }: Composites): Dataset {
  return {
    fields: all.flatMap(({ anomaly, pValue, significant }) => [anomaly, pValue, significant]),
    attrs: { title: "Composites by weather type" },
  };
}

export function compositesSummary({ all }: Composites): object[] {
  return all.map(({ anomaly, significant, steps }) => {
    const cells = significant.data.length / steps.length;
    const significantShare = steps.map((_, type) => {
      const tested = Array.from(significant.data.subarray(type * cells, (type + 1) * cells)).filter(Number.isFinite);
      return tested.filter(Boolean).length / tested.length;
    });
    return { variable: anomaly.name, steps, significantShare };
  });
}
