import { ClimodesError, createField, createTable, type Dataset } from "@climodes/core";
import { extremesToDataset, fitExtremes, goodnessOfFit, returnLevels } from "@climodes/distributions";
import type { ExtremesFit, GoodnessOfFit, ReturnLevels } from "@climodes/distributions";
import { readField } from "../../../input/read";
import type { OptionsOf, Outcome, RunContext } from "../../../workflow";
import { withQuantities, type Quantity } from "../quantity";
import { isGridded, recordsTable, seriesOf } from "../read-series";
import type { fitSchema } from "../schemas";
import { undatedRowsWarnings } from "../undated-rows";
import { SHAPE_CONVENTION } from "../wording";
import { fitHeadline, fitTables } from "./describe";

export type FitRunOptions = OptionsOf<typeof fitSchema>;

/** Beyond so many values the tests take fewer resamples, unless told how many. */
const LARGE_SAMPLE = 2000;

export async function run(options: FitRunOptions, context: RunContext): Promise<Outcome> {
  const source = await context.open(options.files);
  const field = await readField(source, options);
  if (isGridded(field)) return (await import("../grid/run")).runGrid(field, options, context);
  const series = seriesOf(field);
  (await undatedRowsWarnings(source, series, options, "--per-year, and --block year for a raw series")).forEach(
    context.warn,
  );

  const settings = { ...options, onProgress: context.onProgress, signal: context.signal };
  const fit = fitExtremes(series, settings);
  fit.warnings.forEach(context.warn);
  const hasLevels = !Number.isNaN(fit.years) || options.periods !== undefined;
  if (!hasLevels)
    context.warn(
      "The values have no dates, so the rate of peaks is unknown and there are no return levels. Give --per-year.",
    );
  const result = returnLevels(fit, hasLevels ? settings : { ...settings, periods: [] });
  result.warnings.forEach(context.warn);
  const tests = testFit(fit, settings, context);

  const { distribution, method, minima, n, years, parameters, standardErrors, logLikelihood, aic, dropped } = fit;
  const { levels, interval, confidence } = result;
  return {
    headline: fitHeadline(fit, result, series),
    summary: {
      ...{ distribution, method, minima, n, years, parameters, standardErrors, shapeConvention: SHAPE_CONVENTION },
      ...(parameters.rate !== undefined && { threshold: parameters.location }),
      ...{ logLikelihood, aic, returnLevels: levels, interval, confidence, dropped },
      goodnessOfFit: tests ? { ...tests, warnings: undefined } : null,
    },
    tables: fitTables(fit, result, tests, series),
    files: () => ({
      "model.nc": storedModel({ ...fit, warnings: [...fit.warnings, ...(tests?.warnings ?? [])] }, result, series),
      "return-levels.csv": recordsTable(levels, ["period", "level", "lower", "upper", "standardError"]),
      "extremes.csv": createTable({ [series.name]: fit.sample }, fit.time),
    }),
    report: async () => (await import("./report")).fitReport(fit, result, series, settings),
  };
}

function testFit(fit: ExtremesFit, settings: FitRunOptions, context: RunContext): GoodnessOfFit | undefined {
  try {
    const tests = goodnessOfFit(fit, {
      ...settings,
      resamples: settings.resamples ?? (fit.n > LARGE_SAMPLE ? 200 : undefined),
    });
    tests.warnings.forEach(context.warn);
    return tests;
  } catch (error) {
    if (!(error instanceof ClimodesError) || error.code !== "NOT_CONVERGED") throw error;
    context.warn(`The fit could not be tested: ${error.message}`);
    return undefined;
  }
}

/** With the return levels too, for those who open the file in another program. */
function storedModel(fit: ExtremesFit, { levels, interval, confidence }: ReturnLevels, quantity: Quantity): Dataset {
  const { fields, attrs } = extremesToDataset(fit, quantity);
  const coords = { period: levels.map(({ period }) => period) };
  const byPeriod = (["level", "lower", "upper"] as const).map((key) =>
    createField({
      name: key === "level" ? "return_level" : `return_level_${key}`,
      dims: ["period"],
      coords,
      data: levels.map((level) => level[key]),
      attrs: quantity.units ? { units: quantity.units } : {},
    }),
  );
  return withQuantities({ fields: levels.length > 0 ? [...fields, ...byPeriod] : fields, attrs }, [quantity], {
    interval,
    confidence,
  });
}
