import { ClimodesError, createTable } from "@climodes/core";
import { correctExtremes, extremesToDataset, returnLevels } from "@climodes/distributions";
import type { Correction, CorrectionGroup } from "@climodes/distributions";
import type { DisplayTable, OptionsOf, Outcome, RunContext } from "../../../workflow";
import { fitName } from "../fit/describe";
import { unitWarnings, withQuantities } from "../quantity";
import { readLabels, readSeries, type NamedSeries } from "../read-series";
import type { correctSchema } from "../schemas";
import { undatedRowsWarnings } from "../undated-rows";
import { INTERVAL_NAMES, levelsTable, rounded, SHAPE_CONVENTION } from "../wording";
import { correctionReport } from "./report";

type Options = OptionsOf<typeof correctSchema>;

export async function run(options: Options, context: RunContext): Promise<Outcome> {
  if (options.var && options.var.length > 2) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `--var names ${options.var.length} variables. Give one, or the historical and the simulated.`,
    );
  }
  const historical = await read(options.historical, { ...options, var: options.var?.slice(0, 1) }, context);
  const simulated = await read(
    options.simulated,
    { ...options, var: options.var?.slice(-1), time: undefined },
    context,
  );
  const types = historical.types && simulated.types && { historical: historical.types, simulated: simulated.types };
  const correction = correctExtremes(historical, simulated, {
    ...options,
    types,
    onProgress: context.onProgress,
    signal: context.signal,
  });
  [...unitWarnings(historical, simulated), ...correction.warnings].forEach(context.warn);

  const { values, corrected, pValue, groups, correlations } = correction;
  const [whole] = types ? [] : groups;
  const levels = whole && returnLevels(whole.fit, options);
  levels?.warnings.forEach(context.warn);
  return {
    headline: headline(correction, whole),
    summary: {
      ...{
        pValue,
        corrected,
        correlations,
        distribution: groups[0].fit.distribution,
        shapeConvention: SHAPE_CONVENTION,
      },
      ...(whole ? { ...groupSummary(whole), returnLevels: levels.levels } : { types: groups.map(groupSummary) }),
    },
    tables: [
      ...(levels
        ? [
            levelsTable(
              `Historical return levels with 95 % intervals (${INTERVAL_NAMES[levels.interval]})`,
              levels.levels,
              historical,
            ),
          ]
        : []),
      testsTable(groups),
      {
        title: "Correlation of the simulation with its correction",
        columns: ["Spearman", "Kendall", "Pearson"],
        rows: [[correlations.spearman, correlations.kendall, correlations.pearson]],
      },
    ],
    files: () => ({
      "corrected.csv": createTable(
        { [simulated.name === "original" ? "uncorrected" : "original"]: simulated.values, [simulated.name]: values },
        simulated.time,
      ),
      ...(whole && { "model.nc": withQuantities(extremesToDataset(whole.fit, historical), [historical]) }),
    }),
    report: () => correctionReport(correction, simulated, options),
  };
}

async function read(
  path: string,
  choice: Options,
  context: RunContext,
): Promise<NamedSeries & { types?: ArrayLike<string | number> }> {
  const source = await context.open(path);
  const series = await readSeries(source, choice, [choice.types]);
  for (const warning of await undatedRowsWarnings(source, series, choice, "--per-year")) {
    context.warn(`${source.name}: ${warning}`);
  }
  return {
    ...series,
    types: choice.types === undefined ? undefined : await readLabels(source, choice, choice.types, series),
  };
}

function headline({ groups, corrected, pValue }: Correction, whole?: CorrectionGroup): string {
  const outcome = corrected ? "so the simulation was corrected" : "so the simulation is unchanged";
  if (!whole)
    return `${groups.filter((group) => group.corrected).length} of ${groups.length} weather types differ from their historical extremes, ${outcome}.`;
  return `The ${whole.maxima.length} simulated years ${corrected ? "differ from" : "agree with"} ${fitName(whole.fit)} (p = ${rounded(pValue, 2)}), ${outcome}.`;
}

function groupSummary({ type, fit, statistic, pValue, corrected, maxima }: CorrectionGroup): Record<string, unknown> {
  return { type, statistic, pValue, corrected, simulatedYears: maxima.length, n: fit.n, parameters: fit.parameters };
}

function testsTable(groups: readonly CorrectionGroup[]): DisplayTable {
  return {
    title: `Historical fit and Cramér-von Mises test (${SHAPE_CONVENTION.toLowerCase()})`,
    columns: ["Type", "Location", "Scale", "Shape", "W²", "p-value", "Corrected"],
    rows: groups.map(({ type, fit: { parameters }, statistic, pValue, corrected }) => [
      String(type ?? "all"),
      parameters.location,
      parameters.scale,
      parameters.shape,
      statistic,
      pValue,
      corrected ? "yes" : "no",
    ]),
  };
}
