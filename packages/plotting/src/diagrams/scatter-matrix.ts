import { ClimodesError } from "@climodes/core";
import { range } from "d3-array";
import { drawGridLines, drawXAxis, drawYAxis, layOutX, layOutY } from "../chart/axes";
import { createFrame, drawBorder } from "../chart/frame";
import { checkLayer, drawLayers, legendOf } from "../chart/layers";
import { spanOf } from "../chart/span";
import type { Layer } from "../figure/chart";
import type { ScatterMatrixFigure } from "../figure/diagrams";
import { drawLegend } from "../key/legend";
import type { Definitions } from "../svg/definitions";
import { paragraph, stack, type Drawing } from "../svg/drawing";
import { translate } from "../svg/markup";
import { FONT_SIZE } from "../svg/text";

const [GAP, TOP, RIGHT, LARGEST_CELL, SMALLEST_CELL] = [12, 7, 14, 440, 85];

/** The lower triangle alone, since the upper one would only mirror it. */
export function drawScatterMatrix(
  { variables, sets }: ScatterMatrixFigure,
  width: number,
  definitions: Definitions,
): Drawing {
  const odd = sets.find(({ columns }) => columns.length !== variables.length);
  if (odd || variables.length < 2) {
    const has = odd
      ? `the set "${odd.name}" has ${odd.columns.length} columns for ${variables.length}`
      : "there are fewer";
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `A scatter matrix needs two or more variables and a column for each, but ${has}.`,
    );
  }
  const side = Math.min(variables.length - 1, Math.max(1, Math.floor((width - 80) / SMALLEST_CELL)));
  const layersOf = (i: number, j: number): Layer[] =>
    sets.map(({ columns, ...style }) => ({ type: "points", x: columns[i], y: columns[j], ...style }));
  const spans = range(side + 1).map((i) => spanOf({}, "x", layersOf(i, i)));
  const cellFor = (left: number): number => Math.min(LARGEST_CELL, (width - left - RIGHT + GAP) / side - GAP);
  const yAxes = spans.map((span, j) => layOutY({ label: variables[j] }, span, cellFor(90)));
  const left = Math.max(...yAxes.slice(1).map(({ depth }) => depth));
  const cell = cellFor(left);
  const xAxes = spans.slice(0, side).map((span, i) => layOutX({ label: variables[i] }, span, cell));

  const panels = range(1, side + 1).flatMap((j) =>
    range(j).map((i) => {
      const frame = createFrame(spans[i], spans[j], cell, cell);
      const layers = layersOf(i, j);
      layers.forEach(checkLayer);
      const data = definitions.clip(frame.outline, drawGridLines(frame, xAxes[i], yAxes[j]), drawLayers(frame, layers));
      const axes = (j === side ? drawXAxis(frame, xAxes[i]) : "") + (i === 0 ? drawYAxis(frame, yAxes[j], left) : "");
      return translate(left + i * (cell + GAP), TOP + (j - 1) * (cell + GAP), data, drawBorder(frame), axes);
    }),
  );
  const length = side * (cell + GAP) - GAP;
  const height = TOP + length + Math.max(...xAxes.map(({ depth }) => depth));
  const note = side + 1 < variables.length ? `The first ${side + 1} of ${variables.length} variables` : "";
  const keys = [
    drawLegend(sets.length > 1 ? legendOf(layersOf(0, 1)) : [], width),
    paragraph(note, width, { size: FONT_SIZE.tick }),
  ];
  return stack([{ width: left + length + RIGHT, height, body: panels.join("") }, ...keys]);
}
