import type { MapPanel } from "../figure/map";
import { element, round } from "../svg/markup";
import { cellSize, meshOver, nearestValue, type Surface } from "../surface/sample";
import { eastOf } from "./extent";
import { densify, geoLinesPath } from "./geo-lines";
import type { View } from "./view";

/** Evenly spaced on the page, so that the dots neither crowd at the poles nor blacken a fine grid. */
export function drawStippling(surface: Surface): string {
  const mesh = meshOver(surface, cellSize(surface) < 4 || surface.width < 400 ? 2.8 : 3.5);
  const { row, column } = surface.positions(mesh);
  let d = "";
  for (let j = 0; j < mesh.rows; j++) {
    for (let i = j % 2; i < mesh.columns; i += 2) {
      const k = j * mesh.columns + i;
      if (!nearestValue(surface.grid, row[k], column[k])) continue;
      d += `M${round(mesh.left + (i + 0.5) * mesh.step)} ${round(mesh.top + (j + 0.5) * mesh.step)}h.01`;
    }
  }
  return d && element("path", { d, stroke: "#111111", "stroke-width": 1.1, "stroke-linecap": "round" });
}

export function drawBoxes(view: View, boxes: NonNullable<MapPanel["boxes"]>): string {
  const lines = boxes.flatMap(({ lat: [south, north], lon: [west, given] }) => {
    const east = given > west ? given : eastOf(west, given);
    const parallels = [south, north].map((lat) => densify([west, lat], [east, lat]));
    const meridians = [west, east].map((lon) => densify([lon, south], [lon, north]));
    return east - west >= 360 ? parallels : [...parallels, ...meridians];
  });
  const stroke = { stroke: "#000000", "stroke-width": 1.5, "stroke-linecap": "square" };
  return element("path", { d: geoLinesPath(view, lines), fill: "none", ...stroke });
}
