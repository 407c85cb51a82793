import { createField, modelAttributes, type Dataset, type Field, type Variable } from "@climodes/core";
import { isForPeaks } from "../fitting/fit";
import { describe, SHAPE_CONVENTION, warningAttributes } from "../storage/variables";
import { QUANTITIES, STATUSES, type CellSettings } from "./cell";

export const GRID_KIND = "extremes-grid";

export type Layout = Pick<Variable, "dims" | "shape" | "coords">;

/** The dimensions and coordinates that remain when the first dimension goes. */
export function withoutFirstDimension({ dims, shape, coords }: Variable): Layout {
  const kept = Object.entries(coords).filter(([, coordinate]) => !coordinate.dims.includes(dims[0]));
  return { dims: dims.slice(1), shape: shape.slice(1), coords: Object.fromEntries(kept) };
}

/** Names the maps that the cells have filled, as a stored model. */
export function gridDataset(
  maps: Float64Array[],
  layout: Layout,
  settings: CellSettings,
  units: string | undefined,
  warnings: string[],
): Dataset {
  const { periods, distribution } = settings;
  const flags = {
    long_name: "outcome of the fit",
    flag_values: STATUSES.map((_, i) => i),
    flag_meanings: STATUSES.join(" "),
  };
  const period = {
    dims: ["period"],
    values: Float64Array.from(periods),
    attrs: { long_name: "return period in years" },
  };
  const byPeriod = (name: string, offset: number): Field => {
    const data = new Float64Array(periods.length * maps[0].length);
    periods.forEach((_, i) => data.set(maps[1 + QUANTITIES.length + 3 * i + offset], i * maps[0].length));
    const [dims, shape] = [
      ["period", ...layout.dims],
      [periods.length, ...layout.shape],
    ];
    return createField({ name, dims, shape, coords: { period, ...layout.coords }, data, attrs: describe(name, units) });
  };
  const quantities = QUANTITIES.map((name, i) =>
    createField({ name, ...layout, data: maps[1 + i], attrs: describe(name, units) }),
  );
  return {
    fields: [
      ...["return_level", "return_level_lower", "return_level_upper"].map(byPeriod),
      ...quantities.filter(({ name }) => name !== "rate" || isForPeaks(distribution)),
      createField({ name: "status", ...layout, data: maps[0], attrs: flags }),
    ],
    attrs: {
      ...modelAttributes(GRID_KIND, { ...settings, sharedWarnings: undefined }),
      distribution,
      shape_convention: SHAPE_CONVENTION,
      ...warningAttributes(warnings),
    },
  };
}
