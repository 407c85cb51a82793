import { findTimeAxis } from "../axes";
import { checkChoice } from "../checks";
import { ClimodesError } from "../error";
import type { Variable } from "../field";
import { planSelection, type Selection } from "../select";
import type { DataSource } from "../source";
import { formatDate } from "../time/date";
import { findVariable } from "./source";

export type SplitUnit = "day" | "month" | "year";

/** Some of a source's variables, each within its own selection. Nothing is read yet, and closing it leaves the source open. */
export function sourceView(source: DataSource, selections: ReadonlyMap<Variable, Selection>): DataSource {
  const plans = [...selections].map(([whole, selection]) => {
    const { picks, variable } = planSelection(whole, selection);
    return { picks, variable: whole.chunks ? { ...variable, chunks: whole.chunks } : variable };
  });
  const variables = plans.map(({ variable }) => variable);
  return {
    name: source.name,
    format: source.format,
    attrs: source.attrs,
    variables,
    async read(name, selection = {}) {
      const outer = plans[variables.indexOf(findVariable({ name: source.name, variables }, name))];
      const inner = planSelection(outer.variable, selection);
      const picks = new Map(outer.picks);
      for (const [dim, positions] of inner.picks) {
        picks.set(
          dim,
          Array.from(positions, (position) => outer.picks.get(dim)?.[position] ?? position),
        );
      }
      const { data } = await source.read(outer.variable.name, { indices: Object.fromEntries(picks) });
      return { ...inner.variable, data };
    },
    close: async () => {},
  };
}

/** A view for each day, month or year, under a label such as "1979-01". Variables without dates are in all of them. */
export function splitByTime(source: DataSource, unit: SplitUnit): Map<string, DataSource> {
  const dropped = { day: 0, month: 3, year: 6 }[checkChoice("split", unit, ["day", "month", "year"])];
  const periodsOf = (variable: Variable): Map<string, Selection> | undefined => {
    const time = findTimeAxis(variable);
    if (!time) return undefined;
    const positions = new Map<string, number[]>();
    time.values.forEach((value, position) => {
      const date = formatDate(value, time.calendar);
      const label = Number.isNaN(value) ? "undated" : date.slice(0, date.length - dropped);
      if (!positions.get(label)?.push(position)) positions.set(label, [position]);
    });
    return new Map([...positions].map(([label, own]) => [label, { indices: { [time.dims[0]]: own } }]));
  };
  const shares = source.variables.map((variable) => ({ variable, periods: periodsOf(variable) }));
  const labels = [...new Set(shares.flatMap(({ periods }) => [...(periods?.keys() ?? [])]))].sort();
  if (labels.length === 0) {
    throw new ClimodesError(
      "AXIS_NOT_FOUND",
      `${source.name} has no dates, so it cannot be split by ${unit}. Write it whole.`,
    );
  }
  const viewOf = (label: string): DataSource => {
    const present = shares.filter(({ periods }) => periods?.has(label) ?? true);
    return sourceView(source, new Map(present.map(({ variable, periods }) => [variable, periods?.get(label) ?? {}])));
  };
  return new Map(labels.map((label) => [label, viewOf(label)]));
}
