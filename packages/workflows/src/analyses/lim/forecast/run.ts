import { ClimodesError, findAxis, readDataset, sizeOf, sourceView, type DataSource, type Field } from "@climodes/core";
import { findByName, listNames, select, type SplitUnit } from "@climodes/core";
import { readForModel, type IndexForecast, type LimForecast, type LimModel, type LimVariable } from "@climodes/lim";
import { checkDataPath, writeDataFile } from "../../../output/data-file";
import type { OptionsOf, Outcome, OutputFiles, RunContext } from "../../../workflow";
import { isMap } from "../panels";
import { progressOf, readLim, readRegion, windowsOf } from "../read";
import type { forecastSchema } from "../schemas";
import { duration } from "../wording";
import { forecastTables, latestOf, seriesFile } from "./summary";

export type ForecastRunOptions = OptionsOf<typeof forecastSchema>;

/** A forecast with all that its outputs are made from. */
export interface Issue {
  readonly model: LimModel;
  readonly forecast: LimForecast;
  readonly variables: readonly LimVariable[];
  readonly indices: (over: "lead" | "window") => readonly IndexForecast[];
  /** How many steps before the start are shown. */
  readonly history: number;
}

/** Of 4 bytes each. Beyond it, files are written piece by piece. */
const MOST_VALUES_HELD = 2 ** 28;
const USUAL_REACH = 28;

export async function run(options: ForecastRunOptions, context: RunContext): Promise<Outcome> {
  const { init, time, months, rename, zero, leads, fullVariance, split, to } = options;
  if (to !== undefined) checkDataPath(to);
  const model = await readLim(options.model, context);
  const variables = options.var?.map((name) => findByName(model.variables, name, "The model")) ?? model.variables;
  const region = await readRegion(options.region);
  const patterns = await readPatterns(options, context);
  const reach = leads?.reduce((a, b) => Math.max(a, b)) ?? USUAL_REACH;
  const around = { init, before: options.history ?? reach, after: reach };
  const source = await context.open(options.files);
  const fields = await readForModel(source, model, { time, months, rename, around, ...progressOf(context) });
  const forecast = model.forecast(fields, { init, leads, windows: windowsOf(options), zero, fullVariance });
  forecast.warnings.forEach(context.warn);
  model.warnings.filter((warning) => warning.includes("growing mode")).forEach(context.warn);

  const variable = options.teleconnectionVar ?? model.variables.find((one) => isMap(one))?.name;
  const indices: Issue["indices"] = (over) => (patterns ? forecast.teleconnections(patterns, { variable, over }) : []);
  const longest = forecast.leads.reduce((a, b) => Math.max(a, b));
  const issue = { model, forecast, variables, indices, history: options.history ?? Math.max(1, longest) };
  const [byLead, byWindow] = [latestOf(issue, "lead", region), latestOf(issue, "window", region)];
  const { starts, windows } = forecast;
  const products = (): DataSource => withIndices(forecast.toSource({ var: options.var }), issue);
  const written = to !== undefined && (await writeDataFile(to, products(), { split, ...progressOf(context) }));
  const names = listNames(
    variables.map(({ name }) => name),
    4,
  );
  const from = starts.length > 1 ? `${starts.length} starts, ${starts[0]} to ${starts.at(-1)},` : starts[0];
  return {
    headline: `Forecast ${names} from ${from} up to ${duration(longest, model.step)} ahead.`,
    summary: {
      ...{ init: starts.at(-1), starts: starts.length, step: model.step, leads: forecast.leads, ...byLead },
      ...(windows.length > 0 && { windows, byWindow }),
      ...(written && { written }),
    },
    tables: forecastTables(issue, byLead, byWindow),
    files: async () => ({ ...(!written && (await forecastFiles(products(), starts, split))), ...seriesFile(issue) }),
    report: async () => (await import("./report")).forecastReport(issue, options, byLead, fields),
  };
}

async function readPatterns(
  { teleconnections }: ForecastRunOptions,
  context: RunContext,
): Promise<Field[] | undefined> {
  if (teleconnections === undefined) return undefined;
  const source = await context.open(teleconnections);
  const maps = source.variables.filter((one) => findAxis(one, "lat")?.dims.length && findAxis(one, "lon")?.dims.length);
  if (maps.length > 0) return Promise.all(maps.map(({ name }) => source.read(name)));
  const message = `${source.name} has no variable with latitudes and longitudes. Give --teleconnections the loading patterns, not the indices.`;
  throw new ClimodesError("VARIABLE_NOT_FOUND", message);
}

/** The indices go beside the variables, as NAME and NAME_spread; or as NAME_index, where NAME is taken. */
function withIndices(source: DataSource, { forecast, indices, model }: Issue): DataSource {
  const overs = forecast.windows.length > 0 ? (["lead", "window"] as const) : (["lead"] as const);
  const fields = overs.flatMap(indices).flatMap(({ name, mean, spread }) => {
    const isTaken = model.variables.some((variable) => variable.name === name);
    return [mean, spread].map((field) => (isTaken ? { ...field, name: field.name.replace(name, "$&_index") } : field));
  });
  return {
    ...source,
    variables: [...source.variables, ...fields],
    async read(name, selection = {}) {
      const own = fields.find((field) => field.name === name);
      return own ? select(own, selection) : source.read(name, selection);
    },
  };
}

async function forecastFiles(source: DataSource, starts: readonly string[], split?: SplitUnit): Promise<OutputFiles> {
  const size = source.variables.reduce((sum, { shape }) => sum + sizeOf(shape), 0);
  if (size > MOST_VALUES_HELD) {
    const message = `The forecast would take ${(size / 2 ** 28).toFixed(1)} GiB. Write it piece by piece with --to PATH, or ask for fewer starts, leads or variables.`;
    throw new ClimodesError("TOO_LARGE", message);
  }
  if (!split) return { "forecast.nc": await readDataset(source) };
  const label = new RegExp(`^-?\\d+${{ day: "-\\d+-\\d+", month: "-\\d+", year: "(?=-)" }[split]}`);
  const labels = starts.map((start) => label.exec(start)?.[0] ?? "undated");
  const parts = [...new Set(labels)].map(async (own) => {
    const indices = { time: labels.flatMap((other, i) => (other === own ? [i] : [])) };
    const view = sourceView(source, new Map(source.variables.map((variable) => [variable, { indices }])));
    return [`forecast_${own}.nc`, await readDataset(view)] as const;
  });
  return Object.fromEntries(await Promise.all(parts));
}
