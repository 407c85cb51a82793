import { createTable, type Table } from "@climodes/core";
import type { DisplayTable } from "../../workflow";
import { spreadOut } from "./panels";
import { windowTitle } from "./wording";

type Scores<Key extends string> = Readonly<Record<Key, Readonly<Record<string, readonly number[]>>>>;

export type Scored<Key extends string> = Scores<Key> & {
  readonly leads: readonly number[];
  readonly windows: readonly string[];
  readonly byWindow: Scores<Key>;
};

const LEADS_SHOWN = 6;

/** Every score, with one row for each variable and lead or window. */
export function scoreFile<Key extends string>(scored: Scored<Key>, keys: readonly Key[]): Table {
  const variables = Object.keys(scored[keys[0]]);
  const targets = [...scored.leads.map(String), ...scored.windows];
  const column = (key: Key): number[] =>
    variables.flatMap((name) => [...scored[key][name], ...scored.byWindow[key][name]]);
  return createTable({
    variable: variables.flatMap((name) => targets.map(() => name)),
    lead: variables.flatMap(() => targets),
    ...Object.fromEntries(keys.map((key) => [key, column(key)])),
  });
}

/** A few leads of each variable, and its windows. */
export function scoreDisplay<Key extends string>(
  title: string,
  scored: Scored<Key>,
  headings: Readonly<Record<Key, string>>,
): DisplayTable {
  const keys = Object.keys(headings) as Key[];
  const variables = Object.keys(scored[keys[0]]);
  const places = spreadOut(scored.leads.length, scored.windows.length > 0 ? 4 : LEADS_SHOWN);
  const rows = variables.flatMap((name) => [
    ...places.map((i) => [name, String(scored.leads[i]), ...keys.map((key) => scored[key][name][i])]),
    ...scored.windows.map((window, i) => [
      name,
      windowTitle(window),
      ...keys.map((key) => scored.byWindow[key][name][i]),
    ]),
  ]);
  return { title, columns: ["variable", "lead", ...keys.map((key) => headings[key])], rows };
}
