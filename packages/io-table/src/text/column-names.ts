import type { Columns, Dating } from "./dates";

/** A name of its own for every column: unnamed ones by their position, repeated ones with a number. */
export function nameColumns({ names, numbers }: Columns, dating: Dating): string[] {
  const data = names.flatMap((_, column) => (dating.used.includes(column) || column === dating.year ? [] : [column]));
  const isHeaderless = names.every((name) => name === "");
  const customary = isHeaderless ? customaryNames(data.map((column) => numbers[column])) : [];
  const taken = new Set<string>();
  return names.map((given, column) => {
    const stem =
      given ||
      (column === dating.year
        ? "year"
        : (customary[data.slice(0, customary.length).indexOf(column)] ?? `column${column + 1}`));
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem}_${copy}`;
    taken.add(name);
    return name;
  });
}

/** MJO indices are published without a header, but their last column gives them away: it is the pair's length. */
function customaryNames(columns: readonly (Float64Array | undefined)[]): string[] {
  if (columns.length === 1) return ["value"];
  const [x, y, amplitude] = [columns[0], columns[1], columns.at(-1)];
  if (columns.length < 3 || columns.length > 4 || !x || !y || !amplitude) return [];
  const fitting = amplitude.filter((value, row) => Math.abs(value - Math.hypot(x[row], y[row])) < 0.01 * value);
  if (fitting.length < Math.max(5, 0.9 * amplitude.length)) return [];
  return columns.length === 3 ? ["pc1", "pc2", "amplitude"] : ["pc1", "pc2", "phase", "amplitude"];
}
