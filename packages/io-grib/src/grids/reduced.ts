import { SCANNING, type Graticule } from "./definition";

/** Evenly spaced longitudes. */
export interface Row {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** A row of `count` points from the grid's first longitude to its last. */
export function evenRow(grid: Graticule, scanning: number, count: number): Row {
  const { first, span } = longitudeSpan(grid, scanning);
  if (count < 2) return { first, step: 0, count };
  // 359.719 is the rounded end of a row that goes round the globe in steps of 0.28125.
  const isGlobal = Math.abs(Math.abs(span) - (360 - 360 / count)) <= grid.precision;
  return { first, step: isGlobal ? (Math.sign(span) * 360) / count : span / (count - 1), count };
}

/** The rows of a reduced grid. A Gaussian one counts whole circles, of which a region has only a part. */
export function reducedRows(grid: Graticule, scanning: number): Row[] {
  const counts = grid.rowCounts ?? [];
  const { first, span } = longitudeSpan(grid, scanning);
  const longest = counts.reduce((a, b) => Math.max(a, b), 1);
  const isGlobal = Math.abs(span) >= 360 - 360 / longest - 2 * grid.precision;
  return counts.map((count) => {
    if (count === 0) return { first, step: 0, count };
    const step = (Math.sign(span) * 360) / count;
    if (isGlobal) return { first, step, count };
    if (grid.gaussian === undefined || span === 0) return evenRow(grid, scanning, count);
    const slack = grid.precision / 2 / Math.abs(step);
    const [from, to] = [Math.ceil(first / step - slack), Math.floor((first + span) / step + slack)];
    return { first: from * step, step, count: Math.max(0, to - from + 1) };
  });
}

/** Longitudes run on without a jump: 350 to 10 becomes −10 to 10. */
function longitudeSpan({ first, last }: Graticule, scanning: number): { first: number; span: number } {
  const direction = scanning & SCANNING.westward ? -1 : 1;
  const difference = last.lon - first.lon;
  const span = difference * direction > 0 ? difference : (difference % 360) + 360 * direction;
  const isBeyond = Math.min(first.lon, first.lon + span) >= 180 && Math.max(first.lon, first.lon + span) > 360;
  return { first: isBeyond ? first.lon - 360 : first.lon, span };
}
