import type { Numbers } from "../figure/scales";

/** Values on a grid, row after row. */
export interface Grid {
  readonly rows: number;
  readonly columns: number;
  readonly values: Numbers;
}

/** Points evenly spread over a frame. Point (i, j) lies at `left + (i + 0.5) * step`, `top + (j + 0.5) * step`. */
export interface Mesh {
  readonly left: number;
  readonly top: number;
  readonly step: number;
  readonly rows: number;
  readonly columns: number;
}

/** Where some points lie in a grid, in fractions of its rows and columns; NaN outside it. */
export interface Positions {
  readonly row: Float32Array;
  readonly column: Float32Array;
}

/**
 * A grid as it is seen in a frame. Shading and contouring work on the page, not on the grid, so that projections,
 * poles, seams and bent grids are all alike to them.
 */
export interface Surface {
  readonly grid: Grid;
  readonly width: number;
  readonly height: number;
  positions(mesh: Mesh): Positions;
}

export interface Sample {
  readonly mesh: Mesh;
  /** NaN where none of the cells round a point has a value. */
  readonly values: Float64Array;
  /** The weight of the cells with values, from 0 to 1. Below a half, the point counts as missing. */
  readonly coverage: Float32Array;
}

/** It reaches beyond the frame, so that the edges of the contoured area are out of sight. */
export function meshOver({ width, height }: Surface, step: number): Mesh {
  const count = (length: number): number => Math.ceil(length / step) + 4;
  return { left: -2 * step, top: -2 * step, step, columns: count(width), rows: count(height) };
}

/** The usual size of a cell on the page, in pixels. */
export function cellSize({ grid, width, height }: Surface): number {
  return Math.sqrt((width * height) / grid.values.length);
}

export function nearestValue({ rows, columns, values }: Grid, row: number, column: number): number {
  if (Number.isNaN(row + column)) return NaN;
  const j = Math.min(rows - 1, Math.max(0, Math.round(row)));
  const value = values[j * columns + Math.min(columns - 1, Math.max(0, Math.round(column)))];
  return Number.isFinite(value) ? value : NaN;
}

/** Bilinear, among those of the four cells that have values, so that colours reach right up to a coast. */
export function sampleSurface(surface: Surface, mesh: Mesh): Sample {
  const { rows, columns, values: cells } = surface.grid;
  const { row, column } = surface.positions(mesh);
  const values = new Float64Array(row.length).fill(NaN);
  const coverage = new Float32Array(row.length);
  for (let k = 0; k < row.length; k++) {
    if (Number.isNaN(row[k] + column[k])) continue;
    const y = Math.min(rows - 1, Math.max(0, row[k]));
    const x = Math.min(columns - 1, Math.max(0, column[k]));
    const [j, i] = [Math.floor(y), Math.floor(x)];
    let [sum, weights] = [0, 0];
    for (let corner = 0; corner < 4; corner++) {
      const weight = (corner & 1 ? x - i : 1 - x + i) * (corner & 2 ? y - j : 1 - y + j);
      if (weight === 0) continue;
      const value = cells[(j + (corner >> 1)) * columns + i + (corner & 1)];
      if (!Number.isFinite(value)) continue;
      sum += weight * value;
      weights += weight;
    }
    values[k] = sum / weights;
    coverage[k] = weights;
  }
  return { mesh, values, coverage };
}

/** The fractional position of a value among monotonic centres; NaN beyond the outer edges of their cells. */
export function positionAmong(centres: Numbers, value: number, loneWidth: number = 1): number {
  const last = centres.length - 1;
  if (last === 0) return Math.abs(value - centres[0]) <= 0.501 * loneWidth ? 0 : NaN;
  const direction = Math.sign(centres[last] - centres[0]);
  let [low, high] = [0, last];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (direction * (value - centres[middle]) >= 0) low = middle;
    else high = middle;
  }
  const position = low + (value - centres[low]) / (centres[high] - centres[low]);
  return position >= -0.501 && position <= last + 0.501 ? position : NaN;
}

/** The outer edges of the first and the last cell. */
export function outerEdges(centres: Numbers, loneWidth: number = 1): [number, number] {
  const last = centres.length - 1;
  if (last === 0) return [centres[0] - loneWidth / 2, centres[0] + loneWidth / 2];
  return [1.5 * centres[0] - 0.5 * centres[1], 1.5 * centres[last] - 0.5 * centres[last - 1]];
}
