import { mesh } from "topojson-client";
import coarse from "world-atlas/land-110m.json";
import fine from "world-atlas/land-50m.json";
import { element } from "../svg/markup";
import { geoLinesPath } from "./geo-lines";
import type { View } from "./view";

/** In pixels for each radian: beyond about four for each degree, the coarse coast looks angular. */
const FINE_FROM_SCALE = 260;

const decoded = new Map<object, number[][][]>();

/** The coasts of Natural Earth. */
export function drawCoastlines(view: View): string {
  const isFine = view.projection.scale() * (view.name === "polar-stereographic" ? 0.6 : 1) > FINE_FROM_SCALE;
  const atlas = isFine ? fine : coarse;
  const lines = decoded.get(atlas) ?? mesh(atlas as never).coordinates.flatMap(withoutCuts);
  decoded.set(atlas, lines);
  const stroke = { stroke: "#000000", "stroke-width": view.width > 400 ? 0.7 : 0.55 };
  const d = geoLinesPath(view, lines, 0.25);
  // A pale casing keeps the coast visible over the darkest colours.
  const casing = element("path", { d, stroke: "#ffffff", "stroke-width": 1.7, "stroke-opacity": 0.25 });
  return element("g", { fill: "none", "stroke-linejoin": "round" }, casing, element("path", { d, ...stroke }));
}

/** Land is cut open along the date line and round the South Pole, and those cuts are no coasts. */
function withoutCuts(line: number[][]): number[][][] {
  const isOnCut = ([lon, lat]: number[]): boolean => Math.abs(lon) > 179.99 || lat < -89;
  const parts: number[][][] = [];
  line.forEach((point, i) => {
    if (i === 0 || (isOnCut(point) && isOnCut(line[i - 1]))) parts.push([]);
    parts[parts.length - 1].push(point);
  });
  return parts.filter((part) => part.length > 1);
}
