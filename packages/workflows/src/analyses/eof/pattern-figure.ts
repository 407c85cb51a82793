import {
  findAxis,
  shortNumber,
  squeeze,
  take,
  textAttribute,
  transposeField,
  type Axis,
  type Field,
} from "@climodes/core";
import type { ChartAxis, ChartFigure, ColorScale, Figure } from "@climodes/plotting";
import { withUnits } from "../../report/with-units";

export interface Panel {
  readonly title: string;
  readonly field: Field;
}

/** The map at one position along the first dimension, such as one mode's. */
export function slice(field: Field, position: number): Field {
  const { data, shape, dims, coords } = field;
  const size = data.length / shape[0];
  const own = Object.fromEntries(Object.entries(coords).filter(([name]) => name !== dims[0]));
  return {
    ...field,
    dims: dims.slice(1),
    shape: shape.slice(1),
    coords: own,
    data: data.subarray(position * size, (position + 1) * size),
  };
}

/** Patterns on one grid, drawn as their dimensions allow: maps, stations, sections or curves. */
export function patternFigure(given: readonly Panel[], scale: ColorScale): Figure {
  const panels = given.map(firstLayer);
  const { field } = panels[0];
  const [lat, lon] = [findAxis(field, "lat"), findAxis(field, "lon")];
  const isPlaced = lat && lon && lat.dims.length > 0 && lon.dims.length > 0;
  if (isPlaced && field.dims.length === 2) {
    const span = ({ values }: Axis): number =>
      values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
    const fitsOneRow = panels.length === 3 && span(lon) <= 2 * span(lat);
    return { kind: "map", panels, color: { ...scale, midpoint: 0 }, ...(fitsOneRow && { columns: 3 }) };
  }

  const largest = Math.max(
    ...panels.map((panel) =>
      Array.from(panel.field.data).reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0),
    ),
  );
  const color: ColorScale = { domain: [-largest || -1, largest || 1], ...scale, midpoint: 0 };
  const chart = ({ field: own }: Panel): Omit<ChartFigure, "kind"> => {
    if (own.dims.length === 2) return section(own, color);
    if (!isPlaced) return curve(own, color);
    const layers = [{ type: "points", x: lon.values, y: lat.values, values: own.data, radius: 5 }] as const;
    return { x: { type: "longitude" }, y: { type: "latitude" }, layers, color };
  };
  return { kind: "grid", panels: panels.map((panel) => ({ kind: "chart", title: panel.title, ...chart(panel) })) };
}

/** Of a field with more than two dimensions, the first level. The title says which. */
function firstLayer({ title, field: whole }: Panel): Panel {
  const field = squeeze(whole);
  const horizontal = (["lat", "lon"] as const).flatMap((kind) => findAxis(field, kind)?.dims ?? []);
  const others = field.dims.filter((dim) => !horizontal.includes(dim));
  const extra = horizontal.length >= 2 ? others : others.slice(0, Math.max(0, field.dims.length - 2));
  const where = extra.map((dim) => `, ${dim} ${shortNumber(field.coords[dim]?.values[0] ?? 0, 5)}`);
  return { title: title + where.join(""), field: squeeze(take(field, new Map(extra.map((dim) => [dim, [0]])))) };
}

function axisOf(field: Field, dim: string | undefined): { axis: ChartAxis; values: ArrayLike<number> } {
  const coordinate = dim === undefined ? undefined : field.coords[dim];
  const positions = Array.from({ length: field.shape[field.dims.indexOf(dim ?? "")] ?? 1 }, (_, i) => i);
  if (!coordinate) return { axis: { label: dim, type: "integer" }, values: positions };
  if (coordinate.labels) return { axis: { categories: coordinate.labels }, values: positions };
  if (findAxis(field, "lat")?.name === dim) return { axis: { type: "latitude" }, values: coordinate.values };
  if (findAxis(field, "lon")?.name === dim) return { axis: { type: "longitude" }, values: coordinate.values };
  const units = textAttribute(coordinate.attrs, "units");
  const reverse = coordinate.attrs.positive === "down" || /^(h?pa|mb|mbar|millibars?)$/i.test(units ?? "");
  return { axis: { label: withUnits(dim ?? "", units), reverse }, values: coordinate.values };
}

function section(given: Field, color: ColorScale): Omit<ChartFigure, "kind"> {
  const field =
    findAxis(given, "level")?.name === given.dims[1] ? transposeField(given, [given.dims[1], given.dims[0]]) : given;
  const [y, x] = field.dims.map((dim) => axisOf(field, dim));
  return { x: x.axis, y: y.axis, color, layers: [{ type: "surface", x: x.values, y: y.values, values: field.data }] };
}

function curve(field: Field, { label, domain }: ColorScale): Omit<ChartFigure, "kind"> {
  const { axis, values } = axisOf(field, field.dims[0]);
  const type = axis.categories || (axis.type === "integer" && values.length <= 40) ? "bars" : "line";
  return {
    x: axis,
    y: { label, domain },
    layers: [
      { type: "rule", y: 0, color: "grey" },
      { type, x: values, y: field.data },
    ],
  };
}
