import { ClimodesError } from "@climodes/core";
import type { Horizontal } from "../horizontal";
import { groupRows } from "../time/row-sums";
import { latitudeLine, linearStencil, longitudeLine, overlapStencil, type Line, type Stencil } from "./line";
import type { Target } from "./target";
import type { AddWeight } from "./weights";

/** Cells that lie in rows of one latitude: a regular or Gaussian grid, or a reduced one, whose rows differ. */
interface RowGrid {
  readonly lat: Line;
  readonly rows: readonly { readonly lon: Line; cell(place: number): number }[];
}

export function rowGrid({ lat, lon, dims }: Horizontal, name: string): RowGrid {
  if (dims.length === lat.dims.length + lon.dims.length) {
    const line = longitudeLine(lon.values, lon.bounds);
    const rows = Array.from(lat.values, (_, row) => ({
      lon: line,
      cell: (place: number) => row * lon.values.length + place,
    }));
    return { lat: latitudeLine(lat.values, lat.bounds), rows };
  }
  const groups = groupRows(lat.values);
  if (lat.values.length < 3 * groups.length) {
    const cause = `lies on ${lat.values.length} scattered points, which form no grid to interpolate from`;
    throw new ClimodesError("GRID_MISMATCH", `${name} ${cause}. Use a regular, reduced or curvilinear grid.`);
  }
  const rows = groups.map(([, cells]) => ({
    lon: longitudeLine(cells.map((cell) => lon.values[cell])),
    cell: (place: number) => cells[place],
  }));
  return { lat: latitudeLine(groups.map(([degrees]) => degrees)), rows };
}

/** Linear along each of the two neighbouring rows, then between them. */
export function bilinearFromRows(grid: RowGrid, target: Target, add: AddWeight): void {
  const across = Array.from(target.lat, (degrees) => linearStencil(grid.lat, degrees));
  combine(grid, across, (line) => Array.from(target.lon, (degrees) => linearStencil(line, degrees)), true, add);
}

/** The exact areas on the sphere that source and target cells share. */
export function conservativeFromRows(grid: RowGrid, target: Target, add: AddWeight): void {
  const overlaps = (source: Line, { places, lower, upper }: Line, count: number): Stencil[] => {
    const stencils = new Array<Stencil>(count).fill([]);
    places.forEach((place, i) => (stencils[place] = overlapStencil(source, lower[i], upper[i])));
    return stencils;
  };
  const across = overlaps(grid.lat, target.latLine, target.lat.length);
  combine(grid, across, (line) => overlaps(line, target.lonLine, target.lon.length), false, add);
}

function combine(
  { rows }: RowGrid,
  across: readonly Stencil[],
  stencilsAlong: (line: Line) => Stencil[],
  needsEveryRow: boolean,
  add: AddWeight,
): void {
  const along = new Map([...new Set(rows.map(({ lon }) => lon))].map((line) => [line, stencilsAlong(line)]));
  across.forEach((stencil, i) => {
    const stencils = stencil.map(([row]) => along.get(rows[row].lon) ?? []);
    stencils[0]?.forEach((_, j, { length }) => {
      if (needsEveryRow && stencils.some((each) => each[j].length === 0)) return;
      stencil.forEach(([row, rowWeight], k) => {
        for (const [place, weight] of stencils[k][j]) add(i * length + j, rows[row].cell(place), rowWeight * weight);
      });
    });
  });
}
