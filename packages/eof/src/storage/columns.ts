import { sizeOf, textAttribute, type Dataset } from "@climodes/core";
import { zeros, type InputMatrix, type Matrix } from "@climodes/linalg";
import type { Dimension } from "../data/grid";
import { unstack, type Part } from "../stacking/stacking";
import { damaged, takeDown, type Entry, type Shelf } from "./shelf";

export interface Label {
  /** Follows the variable's name: `sst_mean`. */
  readonly suffix: string;
  readonly meaning: string;
  readonly hasUnits?: boolean;
}

/** Stores rows that run along a matrix's columns as maps, one Field for each variable. */
export function putColumns(
  shelf: Shelf,
  parts: readonly Part[],
  rows: InputMatrix,
  label: Label,
  along?: Dimension,
): Entry[] {
  return parts.map((part) => {
    const { name, attrs } = part.grid;
    const units = label.hasUnits ? textAttribute(attrs, "units") : undefined;
    const field = {
      ...unstack(part, rows, along),
      attrs: { long_name: `${name}: ${label.meaning}`, ...(units && { units }) },
    };
    return shelf.put(`${name}_${label.suffix}`, field, name);
  });
}

export function takeColumns(
  dataset: Dataset,
  parts: readonly Part[],
  entries: readonly Entry[],
  rows: number = 1,
): Matrix {
  const result = zeros(
    rows,
    parts.reduce((columns, { cells, lags }) => columns + cells.length * lags.length, 0),
  );
  parts.forEach(({ grid, cells, lags, firstColumn }, i) => {
    const [{ data }, size] = [takeDown(dataset, entries[i]), sizeOf(grid.shape)];
    if (data.length !== rows * lags.length * size) throw damaged(`${entries[i].stored} has changed its size`);
    for (let map = 0; map < rows * lags.length; map++) {
      const to = Math.floor(map / lags.length) * result.cols + firstColumn + (map % lags.length) * cells.length;
      for (let j = 0; j < cells.length; j++) result.data[to + j] = data[map * size + cells[j]];
    }
  });
  if (!result.data.every(Number.isFinite)) throw damaged(`${entries[0].stored} has lost values`);
  return result;
}
