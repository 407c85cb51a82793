import { ClimodesError, findTimeAxis, formatTime, listNames, type Dataset } from "@climodes/core";
import { climatologyToField } from "@climodes/filters";
import { readFields } from "../../input/read";
import { writeDataFile } from "../../output/data-file";
import { tableOfDataset } from "../../output/tabulate";
import type { Outcome, OutputFiles, RunContext } from "../../workflow";
import { checkOptions } from "./check-options";
import type { FilterOptions } from "./index";
import { statisticsOf } from "./statistics";
import { filterField, needsAllLongitudes, type Filtered } from "./steps";

export async function run(options: FilterOptions, context: RunContext): Promise<Outcome> {
  checkOptions(options);
  const { to, netcdf4 } = options;
  const source = await context.open(options.files);
  const results: Filtered[] = [];
  for (const field of await readFields(
    source,
    needsAllLongitudes(options) ? { ...options, lon: undefined } : options,
  )) {
    results.push(await filterField(field, options, context));
  }
  const variables = results.map(describeVariable);
  const empty = variables.find(({ after }) => Number.isNaN(after.mean));
  if (empty) {
    const message = `Every value of ${empty.name} is missing after filtering. Fill its gaps with --fill-gaps, or use a shorter window.`;
    throw new ClimodesError("NO_VALID_DATA", message);
  }

  const [{ steps, incomplete, spectrum, after }] = results;
  const history = [source.attrs.history, `climodes filter: ${steps.join("; ")}`].filter(Boolean).join("\n");
  const dataset: Dataset = { fields: results.map((result) => result.after), attrs: { history } };
  const { onProgress, signal } = context;
  const written = to === undefined ? [] : await writeDataFile(to, dataset, { netcdf4, onProgress, signal });
  const time = findTimeAxis(after);
  const dates =
    time && [time.values[0], time.values[time.values.length - 1]].map((date) => formatTime(date, time.calendar));

  const done = [...steps, ...(spectrum ? [`spectrum of ${spectrum.segments} segments`] : [])].join("; ");
  const kept = to === undefined ? "" : ` Wrote ${to}.`;
  const hint = to === undefined && context.settings.out === undefined ? " Give --to or --out to keep the result." : "";
  return {
    headline: `${listNames(variables.map(({ name }) => name))}: ${done}.${kept}${hint}`,
    summary: {
      steps,
      variables,
      time: dates && { calendar: time.calendar, first: dates[0], last: dates[1], steps: time.values.length },
      incomplete,
      segments: spectrum?.segments,
      written,
    },
    tables: [
      {
        title: "Before and after",
        columns: ["variable", "mean before", "mean after", "std before", "std after", "missing after"],
        rows: variables.map(({ name, before, after }) => [
          name,
          before.mean,
          after.mean,
          before.standardDeviation,
          after.standardDeviation,
          after.missing,
        ]),
      },
    ],
    files: () => outputFiles(results, to === undefined && steps.length > 0 ? dataset : undefined),
    report: async () => (await import("./report")).filterReport(results, options),
  };
}

type Statistics = ReturnType<typeof statisticsOf>;
type VariableSummary = Pick<Filtered["after"], "name" | "dims" | "shape"> & Record<"before" | "after", Statistics>;

function describeVariable({ before, after }: Filtered): VariableSummary {
  const { name, dims, shape } = after;
  return { name, dims, shape, before: statisticsOf(before.data), after: statisticsOf(after.data) };
}

async function outputFiles(results: readonly Filtered[], filtered?: Dataset): Promise<OutputFiles> {
  const cycles = results.flatMap(({ climatology }) => (climatology ? [climatologyToField(climatology)] : []));
  const spectra = results.flatMap(({ spectrum, after }) => {
    const parts = spectrum ? [spectrum.symmetric, spectrum.antisymmetric, spectrum.background] : [];
    return parts.map((part) => ({ ...part, name: `${after.name}_${part.name}` }));
  });
  const isTable = filtered?.fields.every(({ dims }) => dims.length === 1);
  return {
    ...(filtered && (isTable ? { "filtered.csv": await tableOfDataset(filtered) } : { "filtered.nc": filtered })),
    ...(cycles.length > 0 && { "climatology.nc": { fields: cycles, attrs: {} } }),
    ...(spectra.length > 0 && { "spectrum.nc": { fields: spectra, attrs: {} } }),
  };
}
