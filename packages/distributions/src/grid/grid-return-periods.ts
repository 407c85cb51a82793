import { allocateLike, ClimodesError, findTimeDimension, modelOptions, squeeze, timeFirst } from "@climodes/core";
import type { Dataset, Field } from "@climodes/core";
import { isForPeaks } from "../fitting/fit";
import { periodOf } from "../fitting/return-levels";
import { storedField } from "../storage/variables";
import type { CellSettings } from "./cell";
import { GRID_KIND, withoutFirstDimension, type Layout } from "./grid-maps";

/** `returnPeriods` for every value of a field on the grid of these maps: in years, with time first, NaN where a cell failed. */
export function gridReturnPeriods(maps: Dataset, field: Field): Field {
  const { distribution, minima = false } = modelOptions<CellSettings>(maps, GRID_KIND);
  const grid = storedField(maps, "location");
  const hasTime = findTimeDimension(field) !== undefined;
  const ordered = hasTime ? timeFirst(field) : field;
  checkSameGrid(grid, hasTime ? withoutFirstDimension(ordered) : ordered, field.name);

  const cells = grid.data.length;
  const map = (name: string): ArrayLike<number> => storedField(maps, name, cells).data;
  const [scale, shape, n, years] = ["scale", "shape", "n", "years"].map(map);
  const rate = isForPeaks(distribution) ? map("rate") : undefined;
  const fits = Array.from(grid.data, (location, cell) => ({
    distribution,
    minima,
    parameters: { location, scale: scale[cell], shape: shape[cell] },
  }));
  const data = allocateLike(ordered.data);
  for (let i = 0; i < data.length; i++) {
    const cell = i % cells;
    data[i] = periodOf(ordered.data[i], fits[cell], rate?.[cell] ?? n[cell] / years[cell]);
  }
  return { ...ordered, name: "return_period", data, attrs: { long_name: `return period of ${field.name} in years` } };
}

function checkSameGrid(model: Layout, given: Layout, name: string): void {
  const [a, b] = [model, given].map((layout) => squeeze({ ...layout, name, attrs: {} }));
  const agrees = (dim: string, i: number): boolean => {
    const [ours, theirs] = [a.coords[dim]?.values, b.coords[b.dims[i]]?.values];
    return !ours || !theirs || ours.every((value, j) => Math.abs(value - theirs[j]) < 1e-4);
  };
  if (a.shape.join() === b.shape.join() && a.dims.every(agrees)) return;
  const [wanted, found] = [a, b].map(({ dims, shape, coords }) =>
    dims
      .map(
        (dim, i) =>
          `${shape[i]} ${dim}${coords[dim] ? ` from ${coords[dim].values[0]} to ${coords[dim].values.at(-1)}` : ""}`,
      )
      .join(" × "),
  );
  const message = `The model's grid is ${wanted}, but that of ${name} is ${found || "one point"}. Select the same region, or regrid.`;
  throw new ClimodesError("GRID_MISMATCH", message);
}
