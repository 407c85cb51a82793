import type { LabelledTimes, TypeStatistics, WeatherTypeModel } from "@climodes/clustering";
import { createTable, type Table } from "@climodes/core";
import type { DisplayTable, OutputFiles } from "../../workflow";
import { countTo } from "../cluster/tables";

export function labelledSteps({ labels }: LabelledTimes): number {
  return labels.filter((label) => label > 0).length;
}

export function typesTable({ frequencies, meanDuration, longestDuration, persistence }: TypeStatistics): DisplayTable {
  return {
    title: "Types",
    columns: ["type", "frequency", "persistence", "mean spell (steps)", "longest spell"],
    rows: frequencies.map((frequency, i) => [i + 1, frequency, persistence[i], meanDuration[i], longestDuration[i]]),
  };
}

export function scoresTable({ byK }: WeatherTypeModel): DisplayTable {
  return {
    title: "Classifiability",
    columns: ["k", "index", ...(byK[0].noise ? ["red noise, 10 %", "red noise, 90 %", "p-value"] : [])],
    rows: byK.map(({ k, classifiability, noise }) => [
      k,
      classifiability,
      ...(noise ? [noise.lower, noise.upper, noise.pValue] : []),
    ]),
  };
}

/** The labels, and what follows from them alone. */
export function sequenceFiles({ k, labels, time }: LabelledTimes, statistics: TypeStatistics): OutputFiles {
  const perType = (prefix: string, rows: readonly (readonly number[])[]): Record<string, number[]> =>
    Object.fromEntries(countTo(k).map((type) => [`${prefix}${type}`, rows.map((row) => row[type - 1])]));
  const byPeriod = (name: string, periods: TypeStatistics["byMonth" | "bySeason"]): Table =>
    createTable({
      [name]: periods.map(({ period }) => String(period)),
      steps: periods.map(({ steps }) => steps),
      ...perType(
        "type",
        periods.map(({ frequencies }) => frequencies),
      ),
    });
  return {
    "labels.csv": createTable({ ...(!time && { row: labels.map((_, row) => row) }), label: labels }, time),
    "transitions.csv": createTable({ from: countTo(k), ...perType("to", statistics.transitions) }),
    ...(time && {
      "frequencies-by-month.csv": byPeriod("month", statistics.byMonth),
      "frequencies-by-season.csv": byPeriod("season", statistics.bySeason),
      "frequencies-by-year.csv": byPeriod("year", statistics.byYear),
    }),
  };
}
