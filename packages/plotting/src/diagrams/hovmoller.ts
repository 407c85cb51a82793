import { ClimodesError, findAxis, squeeze, take, transposeField, type Axis, type Field } from "@climodes/core";
import { median, range } from "d3-array";
import type { Chart } from "../chart/draw-chart";
import type { Layer } from "../figure/chart";
import type { HovmollerFigure } from "../figure/diagrams";
import type { ChartAxis, Numbers } from "../figure/scales";
import { westToEast } from "../map/geo-grid";
import { variableLabel } from "../scale/format";

interface Section {
  readonly grid: { readonly x: Numbers; readonly y: Numbers; readonly values: Numbers };
  readonly x: ChartAxis;
  readonly y: ChartAxis;
}

/** In usual steps. */
const LONGEST_BRIDGE = 3.5;

export function hovmollerChart({ field, contours, color, y, layers = [] }: HovmollerFigure): Chart {
  const section = sectionOf(field);
  const lines: Layer[] = contours ? [{ type: "contours", ...sectionOf(contours).grid, color: "#111111" }] : [];
  const style = Math.min(section.grid.x.length, section.grid.y.length) < 3 ? "cells" : "contours";
  return {
    x: section.x,
    y: { ...section.y, reverse: true, ...y },
    aspect: 0.85,
    color: { ...color, label: color?.label ?? variableLabel(field) },
    layers: [{ type: "surface", ...section.grid, style }, ...lines, ...layers],
  };
}

/** Missing rows at both ends of each gap in time, such as between winters, so that no colours bridge it. */
function withGaps({ x, y, values }: Section["grid"]): Section["grid"] {
  const steps = range(1, y.length).map((j) => y[j] - y[j - 1]);
  const usual = median(steps) ?? NaN;
  const rows = range(y.length).flatMap((j) => {
    const gap = steps[j] / usual > LONGEST_BRIDGE ? [y[j] + usual, y[j + 1] - usual] : [];
    return [{ time: y[j], row: j }, ...gap.map((time) => ({ time, row: NaN }))];
  });
  if (rows.length === y.length) return { x, y, values };
  const valueAt = (k: number): number => values[rows[Math.floor(k / x.length)].row * x.length + (k % x.length)] ?? NaN;
  const padded = Float64Array.from({ length: rows.length * x.length }, (_, k) => valueAt(k));
  return { x, y: rows.map(({ time }) => time), values: padded };
}

function sectionOf(given: Field): Section {
  const field = given.dims.length === 2 ? given : squeeze(given);
  const [lon, lat] = (["lon", "lat"] as const)
    .map((kind) => findAxis(field, kind))
    .map((axis) => (axis?.dims.length === 1 ? axis : undefined));
  const space: Axis | undefined = lon ?? lat;
  if (field.dims.length !== 2 || !space || (lon && lat && lon.dims[0] !== lat.dims[0])) {
    const has = `${field.name} has the dimensions ${given.dims.join(", ")}`;
    const needed = "a Hovmöller diagram needs time, and either longitude or latitude";
    throw new ClimodesError("SHAPE_MISMATCH", `${has}, but ${needed}. Average over the others first.`);
  }
  const across = space.dims[0];
  const down = field.dims[1 - field.dims.indexOf(across)];
  const { order, centres } = lon
    ? westToEast(lon.values)
    : { order: range(space.values.length), centres: space.values };
  const { data, shape, coords } = take(transposeField(field, [down, across]), new Map([[across, order]]));
  const along = Object.entries(coords).filter(([, { dims }]) => dims.length === 1 && dims[0] === down);
  const [name, coordinate] = along.find(([key]) => key === down) ?? along[0] ?? [down, undefined];
  const label = variableLabel({ name, attrs: coordinate?.attrs }).replace(/^./, (first) => first.toUpperCase());
  const grid = { x: centres, y: coordinate?.values ?? range(shape[0]), values: data };
  return {
    grid: coordinate?.calendar ? withGaps(grid) : grid,
    x: lon ? { type: "longitude", label: "Longitude" } : { type: "latitude", label: "Latitude" },
    y: coordinate?.calendar ? { calendar: coordinate.calendar } : { label },
  };
}
