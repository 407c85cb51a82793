import type { Field } from "@climodes/core";
import type { Region } from "@climodes/filters";
import type { Product } from "@climodes/lim";
import type { DisplayTable, OutputFiles } from "../../../workflow";
import { isSeries, spreadOut } from "../panels";
import { unitOf, windowTitle } from "../wording";
import type { Issue } from "./run";

type ByName<Value = number[]> = Readonly<Record<string, Value>>;

/** From the last start, with one value for each lead or window. */
export interface Latest {
  /** Of the variables that are single series. */
  readonly forecast: ByName;
  readonly spread: ByName;
  readonly expectedSkill: ByName;
  readonly teleconnections: ByName<{ readonly mean: number[]; readonly spread: number[] }>;
}

export function latestOf({ forecast, variables, indices }: Issue, over: "lead" | "window", region?: Region): Latest {
  const count = (over === "lead" ? forecast.leads : forecast.windows).length;
  if (count === 0) return { forecast: {}, spread: {}, expectedSkill: {}, teleconnections: {} };
  const which = { over, starts: [forecast.starts.length - 1] };
  const last = ({ data }: Field): number[] => Array.from(data.subarray(-count));
  const series = (product: Product): ByName =>
    Object.fromEntries(
      variables.filter(isSeries).map(({ name }) => [name, last(forecast.field(product, { ...which, variable: name }))]),
    );
  return {
    forecast: series("anomaly"),
    spread: series("spread"),
    expectedSkill: Object.fromEntries(
      variables.map(({ name }) => [name, last(forecast.expectedSkill({ ...which, variable: name, region }))]),
    ),
    teleconnections: Object.fromEntries(
      indices(over).map(({ name, mean, spread }) => [name, { mean: last(mean), spread: last(spread) }]),
    ),
  };
}

const MOST_COLUMNS = 6;

export function forecastTables({ forecast, model }: Issue, byLead: Latest, byWindow: Latest): DisplayTable[] {
  const { leads, windows } = forecast;
  const table = (
    title: string,
    cells: (latest: Latest) => [string, readonly (string | number)[]][],
  ): DisplayTable[] => {
    const [own, averaged] = [byLead, byWindow].map((latest) => cells(latest).slice(0, MOST_COLUMNS));
    const rows = [
      ...spreadOut(leads.length, windows.length > 0 ? 4 : 12).map((i) => [
        String(leads[i]),
        ...own.map(([, all]) => all[i]),
      ]),
      ...windows.map((name, i) => [windowTitle(name), ...averaged.map(([, all]) => all[i])]),
    ];
    return own.length > 0
      ? [{ title, columns: [`lead (${unitOf(model.step)})`, ...own.map(([name]) => name)], rows }]
      : [];
  };
  const plusMinus = (mean: number[], spread: number[]): string[] =>
    mean.map((value, i) => {
      const digits = Math.max(0, Math.min(8, 1 - Math.floor(Math.log10(spread[i] || 1))));
      return `${value.toFixed(digits)} ± ${spread[i].toFixed(digits)}`;
    });
  return [
    ...table("Anomaly and spread", (latest) =>
      Object.entries(latest.forecast).map(([name, mean]) => [name, plusMinus(mean, latest.spread[name])]),
    ),
    ...table("Teleconnection indices", (latest) =>
      Object.entries(latest.teleconnections).map(([name, { mean, spread }]) => [name, plusMinus(mean, spread)]),
    ),
    ...table("Expected skill", (latest) =>
      Object.entries(latest.expectedSkill).map(([name, all]) => [name, all.map((skill) => skill.toFixed(2))]),
    ),
  ];
}

/** The series and indices, with one row for each start and lead. */
export function seriesFile({ forecast, variables, indices }: Issue): OutputFiles {
  const { starts, leads } = forecast;
  const fields = [
    ...variables
      .filter(isSeries)
      .flatMap(({ name }) => (["anomaly", "spread"] as const).map((one) => forecast.field(one, { variable: name }))),
    ...indices("lead").flatMap(({ mean, spread }) => [mean, spread]),
  ];
  if (fields.length === 0) return {};
  const columns = [
    { name: "init", values: starts.flatMap((start) => leads.map(() => start)) },
    { name: "lead", values: Float64Array.from(starts.flatMap(() => leads)) },
    ...fields.map(({ name, data }) => ({ name, values: Float64Array.from(data) })),
  ];
  return { "forecast.csv": { columns } };
}
