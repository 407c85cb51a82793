import { getField, modelOptions, type Dataset, type Field } from "@climodes/core";
import type { ColorScale, Figure } from "@climodes/plotting";
import type { ReportFigure } from "../../../report/content";
import { labelOf, storedQuantities } from "../quantity";
import { intervalName, SHAPE_LABEL } from "../wording";
import { isMap, layerOf, rangeOf, trusted, type GridSettings } from "./maps";

const STATUSES = [
  { label: "Fitted", color: "#c6dbef" },
  { label: "Doubtful", color: "#e69f00" },
  { label: "No data", color: "#dddddd" },
  { label: "Too few values", color: "#cc79a7" },
  { label: "Unusable values", color: "#555555" },
  { label: "Fit failed", color: "#b2182b" },
];

export function gridFigures(model: Dataset): ReportFigure[] {
  const { periods, confidence } = modelOptions<GridSettings>(model, "extremes-grid");
  const [quantity] = storedQuantities(model);
  const longest = periods.indexOf(Math.max(...periods));
  const [level, lower, upper] = ["", "_lower", "_upper"].map((suffix) =>
    layerOf(getField(model, `return_level${suffix}`), longest),
  );
  const width = {
    ...upper,
    data: upper.data.map((value, i) => (value - lower.data[i] < Infinity ? value - lower.data[i] : NaN)),
  };
  const period = `${periods[longest]}-year level`;
  const hasRate = model.fields.some(({ name }) => name === "rate");
  const status = getField(model, "status");
  const doubtful = { ...status, data: status.data.map((value) => Number(value === 1)) };
  const scaled = (field: Field, title: string, color: ColorScale): Figure => {
    const { min, max } = rangeOf(trusted(field, model));
    const reach = Math.max(-min, max);
    const domain: [number, number] = color.midpoint === 0 ? [-reach, reach] : [min, max];
    return panel(field, title, max > min ? { ...color, domain } : color, doubtful);
  };
  const parameters = [
    scaled(getField(model, "location"), hasRate ? "Threshold" : "Location", {
      label: labelOf(quantity),
      scheme: "viridis",
    }),
    scaled(getField(model, "scale"), "Scale", { label: labelOf(quantity), scheme: "viridis" }),
    scaled(getField(model, "shape"), "Shape", { label: SHAPE_LABEL, midpoint: 0 }),
    panel(status, "Outcome of the fit", { label: "Status", categories: STATUSES }),
  ];
  const levels = [
    scaled(level, period, { label: labelOf(quantity), scheme: "viridis" }),
    scaled(width, `Width of its ${intervalName(confidence)}`, { label: labelOf(quantity), scheme: "reds" }),
  ];
  return [
    {
      name: "return-level-maps",
      caption: `The ${period} of each cell, and how uncertain it is. Doubtful cells are dotted, and those with no fit are grey.`,
      figure: { kind: "grid", panels: levels },
    },
    {
      name: "parameter-maps",
      caption: "The parameters of each cell, and whether its fit can be trusted.",
      figure: { kind: "grid", panels: parameters },
    },
  ];
}

/** A map; or, for stations and the like, the values by their place in the file. */
export function panel(field: Field, title: string, color: ColorScale, stippling?: Field): Figure {
  if (isMap(field)) return { kind: "map", title, panels: [{ field, stippling }], color, style: "cells" };
  const y = { label: color.label, categories: color.categories && STATUSES.map(({ label }) => label) };
  const x = Array.from(field.data.keys());
  return {
    kind: "chart",
    title,
    x: { label: `Place along ${field.dims.join(", ")}`, type: "integer" },
    y,
    layers: [{ type: "points", x, y: field.data }],
  };
}
