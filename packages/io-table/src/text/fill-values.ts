import { listNames } from "@climodes/core";
import type { Reading } from "./options";

/** NDBC fills each field with nines, so a wind from 99° and a pressure of 999 hPa are real. */
const BUOY_FILLS: readonly [RegExp, number][] = [
  [/^(WDIR|WD|MWD|GDR|ATMP|WTMP|DEWP)$/, 999],
  [/^(WSPD|GST|WVHT|DPD|APD|VIS|TIDE|PTDY)$/, 99],
  [/^(PRES|BAR|GTIME)$/, 9999],
];
const NEGATIVE_FILLS = [-99, -99.9, -99.99, -999, -999.9, -999.99, -999.999, -9999, -9999.9, -9999.99, -99999, -32768];
const POSITIVE_FILLS = [999, 999.9, 999.99, 9999, 9999.9, 99999, 1e20, 1e36, 9.96921e36];
/** A large positive value may be a record, so it must lie much farther out than a negative one. */
const POSITIVE_GAP = 10;

/** Whether these are the columns of a log of the US National Data Buoy Center. */
export function isBuoyLog(names: readonly string[]): boolean {
  return /^YY(YY)? MM DD hh\b/.test(names.join(" ")) && names.some((name) => buoyFill(name) !== undefined);
}

/** Turns the numbers that stand for a gap into NaN, in place: those given, and customary ones far from all data. */
export function clearFillValues(columns: ReadonlyMap<string, Float64Array>, buoyLog: boolean, reading: Reading): void {
  const given = [...reading.missingValues].filter((text) => text !== "").map(Number);
  const guesses = !reading.missingValues.has("none");
  const guessed = new Map<number, string[]>();
  for (const [name, values] of columns) {
    const known = buoyLog && guesses ? buoyFill(name) : undefined;
    for (const fill of known === undefined ? given : [...given, known]) clear(values, fill);
    for (const fill of guesses && known === undefined ? outlyingFills(values) : []) {
      clear(values, fill);
      guessed.set(fill, [...(guessed.get(fill) ?? []), name]);
    }
  }
  for (const [fill, names] of guessed) {
    const cause = `${fill} was taken as a missing value in ${listNames(names)} of ${reading.name}`;
    reading.warnings.push(`${cause}. To keep it as a number, give --missing-values none.`);
  }
}

function buoyFill(name: string): number | undefined {
  return BUOY_FILLS.find(([names]) => names.test(name))?.[1];
}

function clear(values: Float64Array, fill: number): void {
  for (let row = values.indexOf(fill); row >= 0; row = values.indexOf(fill, row)) values[row] = NaN;
}

function outlyingFills(values: Float64Array): number[] {
  const present = [...NEGATIVE_FILLS, ...POSITIVE_FILLS].filter((fill) => values.includes(fill));
  if (present.length === 0) return [];
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < min && !present.includes(value)) min = value;
    if (value > max && !present.includes(value)) max = value;
  }
  // A column of one value may be a station's longitude or number.
  if (min > max) return present.filter((fill) => fill <= -999 || fill >= 1e20);
  const spread = Math.max(max - min, Math.abs(min) / 2, Math.abs(max) / 2);
  return present.filter((fill) => (fill < 0 ? min - fill > spread : fill - max > POSITIVE_GAP * spread));
}
