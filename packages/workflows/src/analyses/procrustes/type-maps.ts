import { weatherTypesFromDataset } from "@climodes/clustering";
import {
  ClimodesError,
  findByName,
  findTimeAxis,
  listNames,
  modelKind,
  readDataset,
  select,
  squeeze,
  type Field,
} from "@climodes/core";
import type { InputSource } from "../../input/open";
import { chooseVariables, readField, type Choice } from "../../input/read";
import type { OptionsOf, RunContext } from "../../workflow";
import { fitTypes } from "../weather-types/fit";
import type { procrustesSchema } from "./index";

type Options = OptionsOf<typeof procrustesSchema>;

export interface TypeMaps {
  readonly maps: Field;
  /** Unknown for a bare stack of maps. */
  readonly frequencies?: readonly number[];
}

/** Other programs often store types along time. So few steps cannot be a record to find types in. */
const MOST_STACKED_TYPES = 20;

/** The model's and the reference's type maps, each found first where its input is a record of daily fields. */
export async function readTypeMaps(
  sources: readonly InputSource[],
  options: Options,
  context: RunContext,
): Promise<TypeMaps[]> {
  const choices = [options, { ...options, var: options.referenceVar ?? options.var }];
  const ready = [await readReady(sources[0], choices[0]), await readReady(sources[1], choices[1])];
  if (ready.every(Boolean) && (options.k ?? options.runningMean) !== undefined) {
    context.warn("--k and --running-mean apply to daily fields, and have no effect on types that are already found.");
  }
  const k = options.k ?? ready.map((each) => each && typeCount(each.maps)).find(Boolean);
  const found: TypeMaps[] = [];
  for (const [i, source] of sources.entries()) {
    const given = ready[i];
    if (given) found.push(given);
    else if (k === undefined) {
      throw new ClimodesError(
        "INVALID_OPTION",
        `${source.name} holds a record of fields, not types. Give the number of types to find in it with --k.`,
      );
    } else {
      const { types } = await fitTypes(source, { ...choices[i], k, surrogates: 0 }, context);
      found.push({ maps: types.maps[0], frequencies: types.frequencies });
    }
  }
  return found;
}

async function readReady(source: InputSource, choice: Choice): Promise<TypeMaps | undefined> {
  if (modelKind(source.attrs) === undefined) {
    const steps = findTimeAxis(chooseVariables(source, choice.var)[0])?.values.length ?? 0;
    return steps > MOST_STACKED_TYPES
      ? undefined
      : { maps: await readField(source, { ...choice, time: undefined, months: undefined }) };
  }
  const { maps, frequencies } = weatherTypesFromDataset(await readDataset(source));
  if (maps.length > 1 && choice.var?.length !== 1) {
    const message = `${source.name} has types of ${maps.length} variables (${listNames(maps.map(({ name }) => name))}). Choose one with --var.`;
    throw new ClimodesError("VARIABLE_AMBIGUOUS", message);
  }
  const chosen = maps.length > 1 ? findByName(maps, String(choice.var), source.name) : maps[0];
  return { maps: select(chosen, { lat: choice.lat, lon: choice.lon }), frequencies };
}

function typeCount(maps: Field): number {
  const { shape } = squeeze(maps);
  return shape.length > 2 ? shape[0] : 0;
}
