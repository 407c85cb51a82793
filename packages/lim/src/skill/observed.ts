import type { Field, Variable } from "@climodes/core";
import type { InputMatrix } from "@climodes/linalg";
import { blankMaps, type Cells } from "../fields/grid";
import type { Timed } from "../fields/new-data";
import { rowFinder, tickOf, type Clock } from "../time/dates";
import { axisOver, oversOf, productName, type Targets } from "../time/targets";

/** Writes the mean of the observed anomalies at these leads from a start, and says whether all were there. */
export type Observer = (start: number, leads: readonly number[], into: Float64Array) => boolean;

export function observerOf({ rows: { data, cols }, dates }: Timed<InputMatrix>): Observer {
  const find = rowFinder(dates);
  return (start, leads, into) => {
    const tick = tickOf(start, dates);
    const rows = leads.map((lead) => find(tick, lead));
    if (rows.includes(-1)) return false;
    into.set(data.subarray(rows[0] * cols, (rows[0] + 1) * cols));
    if (rows.length === 1) return true;
    for (const row of rows.slice(1)) for (let j = 0; j < cols; j++) into[j] += data[row * cols + j];
    for (let j = 0; j < cols; j++) into[j] /= rows.length;
    return true;
  };
}

/** A score by variable, with one value for each lead or window. */
export type ByVariable = Readonly<Record<string, readonly number[]>>;

/** Scores for all targets, as those of the leads and those of the windows. */
export function tabulate<Key extends string>(
  keys: readonly Key[],
  scores: ReadonlyMap<string, readonly Readonly<Record<Key, number>>[]>,
  { leads }: Targets,
): Record<Key, ByVariable> & { byWindow: Record<Key, ByVariable> } {
  const table = (from: number, to?: number): Record<Key, ByVariable> => {
    const column = (key: Key): ByVariable =>
      Object.fromEntries([...scores].map(([name, all]) => [name, all.slice(from, to).map((score) => score[key])]));
    return Object.fromEntries(keys.map((key) => [key, column(key)])) as Record<Key, ByVariable>;
  };
  return { ...table(0, leads.length), byWindow: table(leads.length) };
}

/** One map for each target, as a Field by lead and one by window. */
export function mapsByTarget(
  place: Cells,
  maps: readonly ArrayLike<number>[],
  targets: Targets,
  clock: Clock,
  { suffix, attrs }: { readonly suffix: string } & Pick<Variable, "attrs">,
): Field[] {
  return oversOf(targets).map((over) => {
    const { places, coordinate } = axisOver(targets, over, clock);
    const name = productName(place.grid.name, over, suffix);
    const { field, put } = blankMaps(place, { [over]: coordinate }, { name, attrs, single: true });
    places.forEach((target, i) => put(i, maps[target]));
    return field;
  });
}
