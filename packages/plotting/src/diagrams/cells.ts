import { ClimodesError } from "@climodes/core";
import { range } from "d3-array";
import type { Chart } from "../chart/draw-chart";
import type { Frame } from "../chart/frame";
import type { HeatMapFigure, LatticeFigure } from "../figure/diagrams";
import type { Numbers } from "../figure/scales";
import { drawColorKey } from "../key/color-bar";
import { bandOf, colorBands, type ColorBands } from "../scale/color-bands";
import { clamp, extentOf } from "../scale/extent";
import { formatValue } from "../scale/format";
import { MISSING_COLOR, textColorOn } from "../scale/palette";
import { stack, type Drawing } from "../svg/drawing";
import { element } from "../svg/markup";
import { polygonPath, type Point } from "../svg/path";
import { FONT_SIZE, text, widestText } from "../svg/text";

/** More cells than this are painted as an image. */
const MOST_SHAPES = 2500;

export function heatMapChart({ rows, columns, values, cellLabels, xLabel, yLabel, color }: HeatMapFigure): Chart {
  checkCells(values, rows.length, columns.length);
  const bands = colorBands(color ?? {}, [values]);
  const chart = {
    x: { label: xLabel, categories: columns },
    y: { label: yLabel, categories: rows, reverse: true },
    aspect: clamp((0.9 * rows.length) / columns.length, 0.25, 1.2),
    bands,
  };
  const [x, y] = [range(columns.length), range(rows.length)];
  if (values.length > MOST_SHAPES) return { ...chart, layers: [{ type: "surface", x, y, values, style: "cells" }] };

  const background = (frame: Frame): string => {
    const [width, height] = [frame.width / x.length, frame.height / y.length];
    const corners = [-1, 1].flatMap((dy) => [dy, -dy].map((dx) => ({ x: (dx * width) / 2, y: (dy * height) / 2 })));
    const centres = y.flatMap((j) => x.map((i) => ({ x: frame.x(i), y: frame.y(j) })));
    return drawCells(centres, corners, values, bands, cellLabels === false ? [] : (cellLabels ?? valueLabels(values)));
  };
  return { ...chart, background, layers: [] };
}

export function drawLattice(
  { topology, rows, columns, values, cellLabels, color }: LatticeFigure,
  width: number,
): Drawing {
  checkCells(values, rows, columns);
  const isHexagonal = topology === "hexagonal";
  const [sides, radius, pitch] = isHexagonal ? [6, 1 / Math.sqrt(3), Math.sqrt(3) / 2] : [4, Math.SQRT1_2, 1];
  const across = columns + (isHexagonal && rows > 1 ? 0.5 : 0);
  const cellHeight = isHexagonal ? 2 * radius : 1;
  const down = (rows - 1) * pitch + cellHeight;
  const unit = Math.min(80, (width - 8) / across, 440 / down);

  const corners = range(sides).map((k) => {
    const angle = ((2 * k + 1) * Math.PI) / sides;
    return { x: unit * radius * Math.cos(angle), y: unit * radius * Math.sin(angle) };
  });
  const centres = range(rows).flatMap((j) =>
    range(columns).map((i) => ({
      x: unit * (i + (isHexagonal && j % 2 ? 1 : 0.5)),
      y: unit * (j * pitch + cellHeight / 2),
    })),
  );
  const bands = colorBands(color ?? {}, [values]);
  const lattice = {
    width: unit * across,
    height: unit * down,
    body: drawCells(centres, corners, values, bands, cellLabels ?? []),
  };
  return stack([lattice, drawColorKey(bands, width)]);
}

function checkCells(values: Numbers, rows: number, columns: number): void {
  if (values.length > 0 && values.length === rows * columns) return;
  const message = `${rows} rows and ${columns} columns need one value for each cell, but there are ${values.length}.`;
  throw new ClimodesError("SHAPE_MISMATCH", message);
}

/** With the same decimals throughout, enough for three digits of the largest. */
function valueLabels(values: Numbers): string[] {
  const largest = Math.max(...(extentOf([values]) ?? [1]).map(Math.abs));
  const all = Array.from(values);
  if (largest >= 1e6 || largest < 1e-3) return all.map((value) => formatValue(value, 2));
  const isWhole = all.every((value) => Number.isInteger(value) || Number.isNaN(value));
  const decimals = isWhole ? 0 : Math.max(0, (largest < 1 ? 1 : 2) - Math.floor(Math.log10(largest)));
  const label = (value: number): string => (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace("-", "−");
  return all.map((value) => (Number.isFinite(value) ? label(value) : ""));
}

/** The same polygon round each centre. Labels shrink to fit, and are left out where they would be too small to read. */
function drawCells(
  centres: readonly Point[],
  corners: readonly Point[],
  values: Numbers,
  bands: ColorBands,
  labels: readonly string[],
): string {
  const [width, height] = (["x", "y"] as const).map((side) => 2 * Math.max(...corners.map((corner) => corner[side])));
  const size = Math.min(FONT_SIZE.label, 0.8 * height, (width - 4) / widestText(labels, { size: 1 }));
  const cells = centres.map(({ x, y }, k) => {
    const fill = Number.isFinite(values[k]) ? bands.colors[bandOf(bands, values[k])] : MISSING_COLOR;
    const d = polygonPath(corners.map((corner) => ({ x: x + corner.x, y: y + corner.y })));
    const label = labels[k] && size >= 7.5 ? text(labels[k], x, y, { size, color: textColorOn(fill) }) : "";
    return element("path", { d, fill, stroke: "#ffffff", "stroke-width": Math.min(1, width / 20) }) + label;
  });
  return cells.join("");
}
