import { findAxis } from "../axes";
import type { Attributes, Coordinate } from "../field";
import { SECONDS_PER_DAY, timeOf } from "../time/date";
import { encodeAttributes } from "./attributes";
import type { EncodedVariable } from "./encode";
import type { NameRegister } from "./names";

const TIME_UNITS = [
  ["days", SECONDS_PER_DAY],
  ["hours", 3600],
  ["minutes", 60],
] as const;
const BOUNDS_DIM = "bnds";

/** The variables that store one coordinate: its values, and its bounds and labels. Adds to `lengths` what they need. */
export function encodeCoordinate(
  { name, dims, coordinate }: { name: string; dims: readonly string[]; coordinate: Coordinate },
  names: NameRegister,
  lengths: Map<string, number>,
): EncodedVariable[] {
  const { values, bounds, labels, calendar } = coordinate;
  const shape = dims.map((dim) => lengths.get(dim) ?? 0);
  if (labels && !bounds && !calendar && values.every((value, position) => value === position)) {
    return [{ name, dims, shape, attrs: encodeAttributes(coordinate.attrs), type: "string", texts: labels }];
  }

  const { encode, units } = timeEncoding(coordinate);
  const links: Record<string, string> = {};
  const companions: EncodedVariable[] = [];
  if (bounds) {
    const pair = lengths.get(BOUNDS_DIM) === 2 ? BOUNDS_DIM : names.invent(BOUNDS_DIM);
    lengths.set(pair, 2);
    links.bounds = names.invent(`${name}_bnds`);
    companions.push(numbers(links.bounds, [...dims, pair], [...shape, 2], {}, encode(bounds)));
  }
  if (labels) {
    links.climodes_labels = names.invent(`${name}_labels`);
    companions.push({ name: links.climodes_labels, dims, shape, attrs: {}, type: "string", texts: labels });
  }
  const attrs = { ...encodeAttributes(coordinate.attrs, cfDefaults(name, coordinate)), ...units, ...links };
  return [numbers(name, dims, shape, attrs, encode(values)), ...companions];
}

export function sameCoordinate(a: Coordinate, b: Coordinate): boolean {
  const same = (one: ArrayLike<unknown> = [], other: ArrayLike<unknown> = []): boolean =>
    one === other ||
    (one.length === other.length && Array.prototype.every.call(one, (value, i) => Object.is(value, other[i])));
  return a.calendar === b.calendar && same(a.values, b.values) && same(a.labels, b.labels) && same(a.bounds, b.bounds);
}

function numbers(
  name: string,
  dims: readonly string[],
  shape: number[],
  attrs: Attributes,
  values: Float64Array,
): EncodedVariable {
  return {
    name,
    dims,
    shape,
    attrs,
    type: "float64",
    blocks: () => [{ start: shape.map(() => 0), count: shape, values }],
  };
}

/** Times count the longest unit that leaves them all whole, so that no reader has to round. */
function timeEncoding({ values, bounds, calendar }: Coordinate): {
  encode(times: Float64Array): Float64Array;
  units: Attributes;
} {
  if (!calendar) return { encode: (plain) => plain, units: {} };
  const origin = timeOf({ year: 1970, month: 1, day: 1 }, calendar);
  const isWhole = (size: number): boolean =>
    [values, bounds].every((times) => !times?.some((time) => Math.abs(time % size) > 0));
  const [unit, seconds] = TIME_UNITS.find(([, size]) => isWhole(size)) ?? ["seconds", 1];
  return {
    encode: (times) => times.map((time) => (time - origin) / seconds),
    units: { units: `${unit} since 1970-01-01 00:00:00`, calendar },
  };
}

/** What other programs need in order to know an axis that we know by its name alone. */
function cfDefaults(name: string, coordinate: Coordinate): Attributes {
  const coords = { [name]: coordinate };
  if (coordinate.calendar) return name === "time" ? { standard_name: "time" } : {};
  if (/^[xy].?$/i.test(name)) return {};
  if (findAxis({ coords }, "lat")) return { units: "degrees_north", standard_name: "latitude" };
  return findAxis({ coords }, "lon") ? { units: "degrees_east", standard_name: "longitude" } : {};
}
