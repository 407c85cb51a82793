import { ClimodesError, findAxis, squeeze, take, transposeField, type Axis, type Field } from "@climodes/core";
import { range } from "d3-array";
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
  return {
    grid: { x: centres, y: coordinate?.values ?? range(shape[0]), values: data },
    x: lon ? { type: "longitude", label: "Longitude" } : { type: "latitude", label: "Latitude" },
    y: coordinate?.calendar ? { calendar: coordinate.calendar } : { label },
  };
}
