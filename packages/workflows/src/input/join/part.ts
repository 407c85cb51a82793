import { ClimodesError, findAxis, shortNumber, textAttribute, transposeField } from "@climodes/core";
import type { Axis, AxisKind, Calendar, Coordinate, DataSource, FloatArray, Picks, Variable } from "@climodes/core";
import { conversion } from "./units";

/** One file's share of a variable. */
export interface Dated {
  readonly source: DataSource;
  /** Where the file has a single date and no time dimension, this has one in front. */
  readonly variable: Variable;
  readonly time: Axis & { readonly calendar: Calendar };
  readonly hasTimeDimension: boolean;
}

/** A share that reads like the record's first one: the same dimensions, order of positions and units. */
export interface Part extends Dated {
  /** Picks go by the first share's dimensions, and times by this one's own positions. */
  read(picks: Picks): Promise<FloatArray>;
}

const KINDS: readonly AxisKind[] = ["lat", "lon", "level"];

export function dated(source: DataSource, variable: Variable): Dated | undefined {
  const { calendar, ...axis } = findAxis(variable, "time") ?? ({} as Axis);
  if (!calendar || axis.dims.length > 1) return undefined;
  if (axis.dims.length === 1) return { source, variable, time: { ...axis, calendar }, hasTimeDimension: true };
  const { name, ...coordinate } = { ...axis, calendar, dims: [axis.name] };
  const coords = { ...variable.coords, [name]: coordinate };
  const raised = { ...variable, dims: [name, ...variable.dims], shape: [1, ...variable.shape], coords };
  return { source, variable: raised, time: { ...coordinate, name }, hasTimeDimension: false };
}

/** Fits a share to the first one. Grids may differ in names, order, direction and longitude convention, and no more. */
export function alignPart(share: Dated, first: Dated, warn: (message: string) => void): Part {
  const { source, variable } = share;
  const refuse = (difference: string): ClimodesError => {
    const message = `${first.source.name} and ${source.name} have ${variable.name} on different grids: ${difference}. Regrid one with "climodes convert --regrid", or leave it out.`;
    return new ClimodesError("GRID_MISMATCH", message);
  };
  const ownDims = first.variable.dims.map((dim) => matchingDim(dim, first, share));
  if (ownDims.length !== variable.dims.length || !variable.dims.every((dim) => ownDims.includes(dim))) {
    throw refuse(
      `its dimensions are ${first.variable.dims.join(", ")} in one and ${variable.dims.join(", ")} in the other`,
    );
  }
  const orders = first.variable.dims.map((dim, axis) => {
    if (dim === first.time.dims[0]) return undefined;
    const [length, ownLength] = [first.variable.shape[axis], variable.shape[variable.dims.indexOf(ownDims[axis])]];
    if (length !== ownLength) throw refuse(`${dim} has ${length} points in one and ${ownLength} in the other`);
    const [wanted, own] = [first.variable.coords[dim], variable.coords[ownDims[axis]]];
    if (!wanted || !own) return undefined;
    const order = orderOf(own, wanted, findAxis(first.variable, "lon")?.name === dim);
    const lacking = order.indexOf(-1);
    if (lacking >= 0)
      throw refuse(`only the first has ${dim} ${wanted.labels?.[lacking] ?? shortNumber(wanted.values[lacking], 6)}`);
    return order.every((position, i) => position === i) ? undefined : order;
  });
  for (const kind of KINDS) {
    const [wanted, own] = [first, share].map((one) => findAxis(one.variable, kind));
    if (!wanted || !own || first.variable.dims.includes(wanted.name) || wanted.dims.includes(first.time.dims[0]))
      continue;
    if (orders.some(Boolean) && wanted.dims.length > 0) continue;
    if (!wanted.values.every((value, i) => isNear(value, own.values[i], kind === "lon")))
      throw refuse(`the values of ${wanted.name} differ`);
  }

  const convert = unitConverter(share, first, warn);
  const read: Part["read"] = async (picks) => {
    const indices = first.variable.dims.flatMap((dim, axis) => {
      const [positions, order] = [picks.get(dim), orders[axis]];
      const own = positions && order ? Array.from(positions, (position) => order[position]) : (positions ?? order);
      return own && (share.hasTimeDimension || dim !== first.time.dims[0]) ? [[ownDims[axis], own] as const] : [];
    });
    const field = await source.read(variable.name, { indices: Object.fromEntries(indices) });
    return convert(
      transposeField(
        field,
        ownDims.filter((dim) => field.dims.includes(dim)),
      ).data,
    );
  };
  return { ...share, read };
}

function matchingDim(dim: string, first: Dated, share: Dated): string {
  if (dim === first.time.dims[0]) return share.time.dims[0];
  if (share.variable.dims.includes(dim)) return dim;
  const kind = KINDS.find((one) => findAxis(first.variable, one)?.name === dim);
  return (kind && findAxis(share.variable, kind)?.dims[0]) ?? dim;
}

/** Where each wanted position lies among one's own, or -1. */
function orderOf(own: Coordinate, wanted: Coordinate, isLongitude: boolean): number[] {
  const { labels } = own;
  if (labels && wanted.labels)
    return wanted.labels.map((label, i) => (labels[i] === label ? i : labels.indexOf(label)));
  const { scale = 1 } = conversion(unitsOf(own), unitsOf(wanted)) ?? {};
  let [last, direction] = [-1, 1];
  return Array.from(wanted.values, (value, i) => {
    const fits = (position: number): boolean => isNear(value, own.values[position] * scale, isLongitude);
    if (i > 0 && last < 0) return -1;
    const found =
      [last + direction, last - direction].find(fits) ?? own.values.findIndex((_, position) => fits(position));
    [last, direction] = [found, found === last - 1 ? -1 : 1];
    return found;
  });
}

/** Near enough that one may be the other in Float32. */
function isNear(a: number, b: number, isLongitude: boolean): boolean {
  if (isLongitude) return Object.is(a, b) || Math.abs(a - b - 360 * Math.round((a - b) / 360)) <= 1e-4;
  return Object.is(a, b) || Math.abs(a - b) <= 1e-6 * Math.abs(a) + 1e-5;
}

function unitsOf({ attrs }: Coordinate | Variable): string {
  return textAttribute(attrs, "units") ?? "";
}

function unitConverter(
  share: Dated,
  first: Dated,
  warn: (message: string) => void,
): (values: FloatArray) => FloatArray {
  const [from, to] = [unitsOf(share.variable), unitsOf(first.variable)];
  const both = `${share.variable.name} is in "${to}" in ${first.source.name} and in "${from}" in ${share.source.name}`;
  const known = conversion(from, to);
  if (!known && from !== "" && to !== "")
    throw new ClimodesError("INVALID_DATA", `${both}. Bring them to the same units first.`);
  const { scale, offset } = known ?? { scale: 1, offset: 0 };
  if (!known) warn(`${both}; they are taken to be the same.`);
  if (scale === 1 && offset === 0) return (values) => values;
  warn(`${both}; the latter is converted.`);
  return (values) => values.map((value) => value * scale + offset);
}
