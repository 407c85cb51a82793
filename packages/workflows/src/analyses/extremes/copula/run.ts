import { ClimodesError, createTable, type Table } from "@climodes/core";
import { copula, copulaToDataset, fitCopula, type CopulaFit } from "@climodes/distributions";
import type { OptionsOf, Outcome, RunContext } from "../../../workflow";
import { labelOf, withQuantities, type Quantity } from "../quantity";
import { recordsTable } from "../read-series";
import type { copulaSchema } from "../schemas";
import { REFERENCES, rounded } from "../wording";
import { pickEvents, readPair } from "./events";
import { copulaFigures, familyName, periodUnits } from "./figures";
import { marginOf } from "./margins";

/** Both variables at their own level of one period, and how often both or either are exceeded. */
type JointPeriod = Record<"period" | "first" | "second" | "and" | "or" | "andIfIndependent", number>;

export async function run(options: OptionsOf<typeof copulaSchema>, context: RunContext): Promise<Outcome> {
  const pair = await readPair(await context.open(options.files), options);
  const { x, y, perYear, warnings } = pickEvents(...pair, options);
  const fit = fitCopula(x, y, { ...options, onProgress: context.onProgress, signal: context.signal });
  [...warnings, ...fit.warnings].forEach(context.warn);

  const { family, parameter, standardError, logLikelihood, aic, kendallTau, spearman, n, candidates, method } = fit;
  const units = periodUnits(perYear);
  const rate = perYear || 1;
  const joint = (options.periods ?? [2, 5, 10, 20, 50, 100].filter((period) => period * rate > 1)).map((period) =>
    jointPeriod(fit, period, rate),
  );
  const far = joint.filter(({ period }) => period * rate > 4 * n).map(({ period }) => period);
  if (far.length > 0)
    context.warn(
      `Periods far beyond the record of ${rounded(n / rate, 3)} ${units} (${far.join(", ")}) depend on the family's tail more than on the data.`,
    );
  const longest = joint.reduce((a, b) => (b.period > a.period ? b : a));
  const names = `${pair[0].name} and ${pair[1].name}`;
  return {
    headline: `${names} both exceed their ${longest.period}-${units.slice(0, -1)} levels once in ${rounded(longest.and, 3)} ${units}, against ${rounded(longest.andIfIndependent, 3)} if they were independent, by a ${familyName(family)} copula with the parameter ${rounded(parameter)}.`,
    summary: {
      ...{ family, parameter, standardError, logLikelihood, aic, kendallTau, spearman, n, method, candidates, perYear },
      ...{
        variables: pair.map(({ name }) => name),
        tailDependence: copula(fit).tailDependence,
        periodUnits: units,
        jointReturnPeriods: joint,
      },
    },
    tables: [
      {
        title: `Joint return periods in ${units}${Number.isNaN(perYear) ? " (--per-year makes them years)" : ""}`,
        columns: ["Period of each", labelOf(pair[0]), labelOf(pair[1]), "Both", "Either", "Both, if independent"],
        rows: joint.map(Object.values),
      },
      {
        title: `Families (${n} pairs, Kendall's τ ${rounded(kendallTau, 3)})`,
        columns: ["Family", "Parameter", "Log-likelihood", "AIC", "Upper tail dependence"],
        rows: candidates.map((one) => [
          familyName(one.family),
          one.parameter,
          one.logLikelihood,
          one.aic,
          copula(one).tailDependence.upper,
        ]),
      },
    ],
    files: () => ({
      "model.nc": withQuantities(copulaToDataset(fit), pair, Number.isNaN(perYear) ? {} : { events_per_year: perYear }),
      "joint-return-periods.csv": recordsTable(joint, ["period", "first", "second", "and", "or", "andIfIndependent"]),
      ...(options.simulate !== undefined && {
        "simulated.csv": simulatedTable(fit, pair, options.simulate, options.seed),
      }),
    }),
    report: () => ({
      title: `Joint extremes of ${names}`,
      figures: copulaFigures(fit, pair, perYear, options.seed),
      method: [
        `The copula was fitted to the average ranks over n + 1, by ${method === "mle" ? "maximum pseudo-likelihood" : "inverting Kendall's τ-b"}${candidates.length > 1 ? ", and the family with the lowest AIC was chosen" : ""}. All pairs count alike, so check the corner of the extremes in the figures.`,
        "The return period of both is the mean time between events in which both variables exceed their levels; that of either, in which at least one does. The levels are the data's own quantiles, so there are none beyond the record.",
      ],
      references: [REFERENCES.genest, REFERENCES.coles],
    }),
  };
}

function jointPeriod(fit: CopulaFit, period: number, perYear: number): JointPeriod {
  if (!(period * perYear > 1)) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `A period of ${period} holds no more than one event, so it has no level. Ask for a longer one.`,
    );
  }
  const p = 1 - 1 / (period * perYear);
  const [first, second] = [marginOf(fit.x, fit.u).quantile(p), marginOf(fit.y, fit.v).quantile(p)];
  return {
    period,
    first,
    second,
    ...copula(fit).returnPeriods(p, p, { perYear }),
    andIfIndependent: period * period * perYear,
  };
}

function simulatedTable(fit: CopulaFit, [first, second]: readonly Quantity[], count: number, seed: number): Table {
  const { u, v } = copula(fit).random(count, { seed });
  const [x, y] = [marginOf(fit.x, fit.u), marginOf(fit.y, fit.v)];
  return createTable({
    [`${first.name}Probability`]: u,
    [`${second.name}Probability`]: v,
    [first.name]: u.map((p) => x.quantile(x.clamp(p))),
    [second.name]: v.map((p) => y.quantile(y.clamp(p))),
  });
}
