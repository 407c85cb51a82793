import { checkInteger, ClimodesError, type Field } from "@climodes/core";
import type { MapFigure, MapPanel } from "../figure/map";
import { drawColorKey } from "../key/color-bar";
import { drawLegend } from "../key/legend";
import { colorBands } from "../scale/color-bands";
import { variableLabel } from "../scale/format";
import type { Definitions } from "../svg/definitions";
import { alignedWith, panelTitles, stack, tile, type Drawing } from "../svg/drawing";
import { element, translate } from "../svg/markup";
import { polygonPath, type Point } from "../svg/path";
import { INK } from "../svg/text";
import { drawIsolines, roundLevels } from "../surface/isolines";
import type { Surface } from "../surface/sample";
import { shadeSurface } from "../surface/shade";
import { drawCoastlines } from "./coastlines";
import { unionOf, type Extent } from "./extent";
import { createGridReader, type GeoGrid } from "./geo-grid";
import { drawGraticule, type Graticule } from "./graticule";
import { playInTurn, stillFrames } from "./loop";
import { createSurfaceMaker } from "./map-surface";
import { drawBoxes, drawStippling } from "./overlays";
import { drawVectors, referenceSpeed, vectorKey } from "./vectors";
import { createView, isOnMap, type View } from "./view";

const GAP = 12;

export function drawMap(figure: MapFigure, width: number, definitions: Definitions, animate: boolean): Drawing {
  if (figure.panels.length === 0) throw new ClimodesError("INVALID_OPTION", "A map needs at least one panel.");
  checkInteger("columns", figure.columns ?? 1, 1);
  const plays = Boolean(figure.loop) && animate && figure.panels.length > 1;
  const panels = figure.loop && !plays ? stillFrames(figure.panels) : figure.panels;
  const readGrid = createGridReader();
  const grids = panels.map((panel) => readGrid(panel.field));
  const style = figure.color?.categories || grids[0].geometry.isScattered ? "cells" : (figure.style ?? styleFor(grids));
  const geometries = [...new Set(grids.map((grid) => grid.geometry))];
  const extent = unionOf(
    geometries.map(({ centres, edges }) => (style === "cells" || isFlat(centres) ? edges : centres)),
  );

  const columns = plays
    ? 1
    : Math.min(panels.length, figure.columns ?? columnsFor(extent, figure, panels.length, width));
  const panelWidth = (width - GAP * (columns - 1)) / columns;
  const { view, graticule } = fitView(extent, figure, panelWidth);
  const toSurface = createSurfaceMaker(view);
  const surfaceOf = (field: Field): Surface => toSurface(readGrid(field));

  const values = figure.panels.map((panel) => panel.field.data);
  const bands = colorBands(figure.color ?? {}, values, variableLabel(panels[0].field));
  const levels = figure.contourLevels ?? roundLevels(figure.panels.flatMap((panel) => panel.contours?.data ?? []));
  const winds = figure.panels.flatMap((panel) => panel.vectors ?? []);
  const reference = winds.length > 0 ? referenceSpeed(winds) : 1;
  const outline = polygonPath(view.outline);
  const geography = definitions.reuse(graticule.lines + drawCoastlines(view));
  const border = element("path", { d: outline, fill: "none", stroke: INK, "stroke-width": 0.9 }) + graticule.labels;
  const names = panels.map((panel) => panel.title);
  const titles = panelTitles(names, panelWidth);

  const drawPanel = ({ contours, stippling, vectors, boxes }: MapPanel, i: number): Drawing => {
    const isVisible = (point: Point): boolean => isOnMap(view, point);
    const layers = [
      shadeSurface(toSurface(grids[i]), bands, style),
      geography,
      stippling ? drawStippling(surfaceOf(stippling)) : "",
      contours ? drawIsolines(surfaceOf(contours), levels, { isVisible }) : "",
      vectors ? drawVectors(view, surfaceOf(vectors.u), surfaceOf(vectors.v), reference) : "",
      boxes ? drawBoxes(view, boxes) : "",
    ];
    const { left, top, ...size } = graticule.bounds;
    const body = translate(-left, -top, definitions.clip(outline, ...layers), border);
    const map = { ...size, body, offset: (view.width - size.width) / 2 - left };
    return stack([alignedWith(map, titles[i]), map], 3);
  };
  const drawn = panels.map(drawPanel);
  const key = winds.length > 0 ? drawLegend([vectorKey(winds[0], reference)], width) : undefined;
  return stack([plays ? playInTurn(drawn) : tile(drawn, columns, GAP), drawColorKey(bands, width), key]);
}

function styleFor(grids: readonly GeoGrid[]): "contours" | "cells" {
  return grids.some(({ rows, columns }) => Math.min(rows, columns) < 4) ? "cells" : "contours";
}

function isFlat({ west, east, south, north }: Extent): boolean {
  return west === east || south === north;
}

/** The fewest columns that keep the whole figure about as high as it is wide. */
function columnsFor(extent: Extent, figure: MapFigure, count: number, width: number): number {
  const view = createView(extent, figure, { width, height: Infinity });
  const heightWith = (columns: number): number =>
    Math.ceil(count / columns) * (((width / columns - 50) * view.height) / view.width + 45);
  // A tropical belt is too thin to read at half the width.
  if (view.height / view.width < 0.18 && count <= 12) return 1;
  const most = Math.min(view.height / view.width < 0.3 ? 2 : 4, Math.max(1, Math.floor(width / 165)));
  const columns = [1, 2, 3, 4].find((tried) => tried >= most || heightWith(tried) <= 1.15 * width) ?? most;
  return Math.ceil(count / Math.ceil(count / columns));
}

/** Shrinks the map until its labels fit too. */
function fitView(extent: Extent, figure: MapFigure, width: number): { view: View; graticule: Graticule } {
  for (let room = width - 30; ; room -= 8) {
    const view = createView(extent, figure, { width: room, height: Math.min(460, 1.1 * width) });
    const graticule = drawGraticule(view);
    if (graticule.bounds.width <= width || room < 40) return { view, graticule };
  }
}
