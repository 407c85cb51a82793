import { ClimodesError, counted, findAxis, listNames, type Field } from "@climodes/core";
import { correlationMaps, covarianceMaps, eofFromSource, type EofModel } from "@climodes/eof";
import type { DisplayTable, OptionsOf, Outcome, OutputFiles, RunContext } from "../../workflow";
import { columnsOf, loadingsTable, reconstructionFiles, sampleTable, seriesVariables } from "./files";
import type { eofSchema } from "./index";
import { oneVariable, readWeights, variablesToAnalyse } from "./read";
import { percent } from "./wording";

export type EofRunOptions = OptionsOf<typeof eofSchema>;

const MOST_ROWS_SHOWN = 30;

export async function run(options: EofRunOptions, context: RunContext): Promise<Outcome> {
  const { files, correlate, ...settings } = options;
  const source = await context.open(files);
  const variables = variablesToAnalyse(source, options.var);
  const weights = await readWeights(options, variables, context);
  const readOther = correlate === undefined ? undefined : await openOther(correlate, options, context);
  const { onProgress, signal } = context;
  const model = await eofFromSource(source, {
    ...settings,
    var: variables.map(({ name }) => name),
    weights,
    onProgress,
    signal,
  });
  model.warnings.forEach(context.warn);
  warnOfUnits(model, options, context);

  const other = readOther && relate(model, await readOther());
  const { effectiveSamples } = options;
  const northErrors = model.northErrors({ effectiveSamples });
  const { modes, eigenvalues, varianceFraction, cumulativeVarianceFraction, totalVariance, samples, method, gaps } =
    model;
  // The variances of oblique modes overlap, so their own sum will not do.
  const together = model.unrotatedEigenvalues.reduce((a, b) => a + b) / totalVariance;
  const lead = `${modes === 1 ? "explains" : "explain"} ${percent(together)}`;
  return {
    headline: `${counted(modes, "mode")} ${lead} of the variance of ${listNames(model.variables, 4)}${modes > 1 ? `, and the first ${percent(varianceFraction[0])}` : ""}.`,
    summary: {
      ...{ modes, eigenvalues, varianceFraction, cumulativeVarianceFraction, totalVariance, northErrors },
      degeneratePairs: model.degeneratePairs({ effectiveSamples }),
      ...{ variables: model.variables, samples, method, gaps },
    },
    tables: [modeTable(model, northErrors, options.rotate !== "promax")],
    files(): OutputFiles {
      const pcs = model.pcs({ scaling: options.scaling });
      return {
        "model.nc": model.toDataset(),
        "pcs.csv": sampleTable(pcs, columnsOf(pcs, "pc")),
        ...(seriesVariables(model).length === model.variables.length && { "loadings.csv": loadingsTable(model) }),
        ...(options.reconstruct && reconstructionFiles(model)),
        ...(other && { "correlation.nc": { fields: other, attrs: {} } }),
      };
    },
    report: async () => (await import("./report")).eofReport(model, options, other?.[0]),
  };
}

/** Checks the second file now, so that a slip in its name does not cost the analysis. */
async function openOther(path: string, options: EofRunOptions, context: RunContext): Promise<() => Promise<Field>> {
  const source = await context.open(path);
  const variable = oneVariable(source, options.correlateVar, "--correlate-var");
  if (variable.dims.length === 0) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `${variable.name} is a single value. Give --correlate a field over time.`,
    );
  }
  const isDated = findAxis(variable, "time")?.calendar !== undefined;
  return () => source.read(variable.name, isDated ? { time: options.time, months: options.months } : {});
}

function relate(model: EofModel, field: Field): Field[] {
  const pcs = model.pcs({ scaling: "unit" });
  return [
    { ...correlationMaps(pcs, field), name: `${field.name}_correlation` },
    { ...covarianceMaps(pcs, field), name: `${field.name}_covariance` },
  ];
}

function warnOfUnits(model: EofModel, options: EofRunOptions, context: RunContext): void {
  if (options.standardize || options.scaleVariables || model.variables.length === 1) return;
  const units = new Set(model.variables.flatMap((variable) => model.mean({ variable }).attrs.units ?? []).map(String));
  if (units.size < 2) return;
  const advice = "Use --standardize or --scale-variables to give them an equal say.";
  context.warn(
    `The variables have different units (${listNames([...units])}), so the largest numbers decide the modes. ${advice}`,
  );
}

function modeTable(model: EofModel, errors: Float64Array, addsUp: boolean): DisplayTable {
  const { modes, eigenvalues, varianceFraction, cumulativeVarianceFraction } = model;
  return {
    title: modes > MOST_ROWS_SHOWN ? `The first ${MOST_ROWS_SHOWN} of ${modes} modes` : "Modes",
    columns: ["mode", "eigenvalue", "North's error", "variance", ...(addsUp ? ["cumulative"] : [])],
    rows: Array.from(eigenvalues.subarray(0, MOST_ROWS_SHOWN), (value, i) => [
      i + 1,
      value,
      errors[i],
      `${(100 * varianceFraction[i]).toFixed(2)}%`,
      ...(addsUp ? [`${(100 * cumulativeVarianceFraction[i]).toFixed(2)}%`] : []),
    ]),
  };
}
