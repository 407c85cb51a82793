import { createTable, formatTime } from "@climodes/core";
import type { Outcome, RunContext } from "../../workflow";
import { alongTime } from "./plot-scales";
import { labelOf } from "./quantity";
import type { NamedSeries } from "./read-series";
import { rounded } from "./wording";

/** A longer list is in the CSV file alone. */
export const MOST_IN_SUMMARY = 10_000;
const MOST_SHOWN = 10;

/** What `apply` gives for a series: each value's return period, the rarest first in the table. */
export function periodsOutcome(
  series: NamedSeries,
  periods: Float64Array,
  recordYears: number,
  method: string,
  context: RunContext,
): Outcome {
  const { values, time } = series;
  const known = Array.from(periods.keys()).filter((row) => !Number.isNaN(periods[row]));
  const when = (row: number): string | number => (time ? formatTime(time.values[row], time.calendar) : row + 1);
  const rarest = known
    .sort((a, b) => Number(periods[b] > periods[a]) - Number(periods[b] < periods[a]))
    .slice(0, MOST_SHOWN)
    .map((row) => ({ when: when(row), value: values[row], returnPeriod: periods[row] }));
  const beyondLimit = warnOfRarity(periods, recordYears, context);
  const { axis, x } = alongTime(series);
  return {
    headline: rarest[0]
      ? `The rarest of ${values.length} values, ${rounded(rarest[0].value, 6)}, has a return period of ${rounded(rarest[0].returnPeriod, 3)} years.`
      : `None of the ${values.length} values reaches the threshold, so none has a return period.`,
    summary: {
      n: values.length,
      rarest,
      beyondLimit,
      ...(values.length <= MOST_IN_SUMMARY && { returnPeriods: periods }),
    },
    tables: [
      {
        title: "The rarest values",
        columns: [time ? "Time" : "Row", labelOf(series), "Return period (years)"],
        rows: rarest.map(Object.values),
      },
    ],
    files: () => ({ "return-periods.csv": createTable({ [series.name]: values, returnPeriod: periods }, time) }),
    report: () => ({
      title: `Return periods of ${series.name}`,
      figures: [
        {
          name: "return-periods",
          caption: "The return period of each value that has a finite one.",
          figure: {
            kind: "chart",
            x: axis,
            y: { label: "Return period (years)", type: "log" },
            layers: [{ type: "points", x, y: periods.map((period) => (period < Infinity ? period : NaN)) }],
          },
        },
      ],
      method: [method],
      references: [],
    }),
  };
}

/** Returns how many values the model takes to be impossible. */
export function warnOfRarity(periods: ArrayLike<number>, recordYears: number, context: RunContext): number {
  let [impossible, far] = [0, 0];
  for (let i = 0; i < periods.length; i++) {
    if (periods[i] === Infinity) impossible++;
    else if (periods[i] > 4 * recordYears) far++;
  }
  if (impossible > 0) {
    context.warn(
      `${impossible} values lie beyond the fit's limit, so their return period is infinite (null in JSON). The fit, or their units, must be wrong.`,
    );
  }
  if (far > 0)
    context.warn(
      `${far} return periods are far beyond the record of ${rounded(recordYears, 3)} years. Read them as "rare", not as numbers.`,
    );
  return impossible;
}
