import { createTable } from "@climodes/core";
import { fitNonstationary, nonstationaryReturnLevels, nonstationaryToDataset } from "@climodes/distributions";
import type { NonstationaryFit } from "@climodes/distributions";
import type { InputSource } from "../../../input/open";
import type { DisplayTable, OptionsOf, Outcome, RunContext } from "../../../workflow";
import { withQuantities } from "../quantity";
import { readColumns, readSeries, recordsTable } from "../read-series";
import type { nonstationarySchema } from "../schemas";
import {
  INTERVAL_METHODS,
  INTERVAL_NAMES,
  intervalName,
  levelSentence,
  levelsTable,
  REFERENCES,
  rounded,
  SHAPE_CONVENTION,
} from "../wording";
import { nonstationaryFigures } from "./figures";
import { monthlyLevels } from "./monthly-levels";
import { readYears } from "./read-years";

type Options = OptionsOf<typeof nonstationarySchema>;

export async function run(options: Options, context: RunContext): Promise<Outcome> {
  const source = await context.open(options.files);
  const names = covariateNames(source, options);
  const series = await readSeries(source, options, [options.timeVar, options.weights, ...names]);
  const { time, timeVar } = await readYears(source, options, series, options.timeVar);
  const fit = fitNonstationary(series, {
    ...options,
    time,
    covariates: await readColumns(source, options, names),
    weights:
      options.weights === undefined
        ? undefined
        : (await readColumns(source, options, [options.weights]))[options.weights],
    onProgress: context.onProgress,
    signal: context.signal,
  });
  const { levels, year, covariates, warnings } = nonstationaryReturnLevels(fit, options);
  [...fit.warnings, ...warnings].forEach(context.warn);

  const { terms, coefficients, logLikelihood, aic, n, firstYear, steps, minima } = fit;
  const { interval, confidence } = options;
  const given = Object.entries(covariates)
    .map(([name, value]) => `, with ${name} at ${rounded(value, 3)}`)
    .join("");
  const monthly = monthlyLevels(fit, { ...options, year });
  return {
    headline: `In the year ${year}${given}, the ${levelSentence(levels, series, confidence)}. ${termsSentence(fit)}`,
    summary: {
      terms,
      coefficients,
      logLikelihood,
      aic,
      n,
      firstYear,
      minima,
      steps,
      shapeConvention: SHAPE_CONVENTION,
      year,
      covariates,
      returnLevels: levels,
      interval,
      confidence,
    },
    tables: [
      levelsTable(
        `Return levels in ${year}${given}, with ${intervalName(confidence)}s (${INTERVAL_NAMES[interval]})`,
        levels,
        series,
      ),
      coefficientsTable(fit),
      ...(steps.length > 0
        ? [
            {
              title: "Terms in the order chosen",
              columns: ["Parameter", "Term", "AIC"],
              rows: steps.map(({ parameter, term, aic }) => [parameter, term, aic]),
            },
          ]
        : []),
    ],
    files: () => ({
      "model.nc": withQuantities(
        nonstationaryToDataset(fit, series),
        [series],
        timeVar ? { time_variable: timeVar } : {},
      ),
      "return-levels.csv": recordsTable(levels, ["period", "level", "lower", "upper", "standardError"]),
      ...(monthly.length > 0 && {
        "monthly-return-levels.csv": recordsTable(monthly, ["month", "period", "level", "lower", "upper"]),
      }),
      "parameters.csv": createTable({
        decimalYear: fit.time,
        value: fit.sample,
        ...fit.parameters,
        residual: fit.residuals,
      }),
    }),
    report: () => ({
      title: `Changing return levels of ${series.name}`,
      figures: nonstationaryFigures(fit, series, { ...options, year }),
      method: [
        `A GEV distribution was fitted by maximum likelihood to ${n} block ${minima ? "minima" : "maxima"}. Its location, the logarithm of its scale and its shape are each a sum of terms; a trend counts years from the start of ${firstYear}. ${SHAPE_CONVENTION}.`,
        ...(options.auto
          ? [
              "Terms were added one at a time, each time the one that lowered AIC most. The intervals take the chosen terms as given.",
            ]
          : []),
        `The T-year level of a year is the one that its most extreme block passes with probability 1/T, given that year's covariates. ${INTERVAL_METHODS[interval]}`,
      ],
      references: [REFERENCES.coles, REFERENCES.selection],
    }),
  };
}

/** Those listed, and any column that a term names. */
function covariateNames(
  { variables }: InputSource,
  { covariates = [], location = [], scale = [], shape = [] }: Options,
): string[] {
  const isColumn = (term: string): boolean =>
    term !== "trend" && variables.some(({ name }) => name.toLowerCase() === term.toLowerCase());
  return [...new Set([...covariates, ...[...location, ...scale, ...shape].filter(isColumn)])];
}

function termsSentence({ terms }: NonstationaryFit): string {
  const parts = Object.entries(terms).flatMap(([parameter, names]) =>
    names.length > 0 ? [`${names.join(", ")} in the ${parameter}`] : [],
  );
  return parts.length > 0 ? `The model has ${parts.join("; ")}.` : "The model is stationary.";
}

function coefficientsTable({ coefficients, logLikelihood, aic }: NonstationaryFit): DisplayTable {
  return {
    title: `Coefficients (${SHAPE_CONVENTION.toLowerCase()}; log-likelihood ${rounded(logLikelihood, 7)}, AIC ${rounded(aic, 7)})`,
    columns: ["Parameter", "Term", "Estimate", "Standard error"],
    rows: coefficients.map(({ parameter, name, estimate, standardError }) => [
      parameter === "scale" ? "log scale" : parameter,
      name,
      estimate,
      standardError,
    ]),
  };
}
