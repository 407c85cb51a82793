import { textAttribute } from "@climodes/core";
import { tickStep } from "d3-array";
import type { MapPanel } from "../figure/map";
import type { LegendEntry } from "../key/legend";
import { clamp, quantile, sortedSample } from "../scale/extent";
import { formatValue, typesetUnits } from "../scale/format";
import { element } from "../svg/markup";
import { arrowPath } from "../svg/path";
import { cellSize, meshOver, sampleSurface, type Surface } from "../surface/sample";
import { alongRow } from "./map-surface";
import { isOnMap, project, type View } from "./view";

type Vectors = NonNullable<MapPanel["vectors"]>;

/** The length, in pixels, of an arrow of the reference speed. */
const REFERENCE_LENGTH = 20;
const STROKE = { fill: "none", stroke: "#111111", "stroke-width": 0.85, "stroke-linejoin": "round" };

/** A round speed near the strongest, common to all panels. */
export function referenceSpeed(panels: readonly Vectors[]): number {
  const speeds = panels.map(({ u, v }) => u.data.map((east, k) => Math.hypot(east, v.data[k])));
  const sample = sortedSample(speeds);
  return tickStep(0, quantile(sample, 0.97) || sample.at(-1) || 1, 1);
}

export function vectorKey({ u }: Vectors, reference: number): LegendEntry {
  const units = typesetUnits(`(${textAttribute(u.attrs, "units") ?? ""})`).slice(1, -1);
  const d = arrowPath({ x: -REFERENCE_LENGTH / 2, y: 0 }, { x: REFERENCE_LENGTH / 2, y: 0 });
  return { name: `${formatValue(reference)} ${units}`.trim(), swatch: element("path", { d, ...STROKE }) };
}

/** Arrows evenly spaced on the page, turned as the projection turns east and north. */
export function drawVectors(view: View, u: Surface, v: Surface, reference: number): string {
  const mesh = meshOver(u, clamp(cellSize(u), view.width > 400 ? 23 : 18, 40));
  const [east, north] = [sampleSurface(u, mesh), sampleSurface(v, mesh)];
  const nudge = (view.extent.north - view.extent.south) * 1e-4;
  let d = "";
  for (let k = 0; k < east.values.length; k++) {
    const x = mesh.left + ((k % mesh.columns) + 0.5) * mesh.step;
    const y = mesh.top + (Math.floor(k / mesh.columns) + 0.5) * mesh.step;
    const speed = Math.hypot(east.values[k], north.values[k]);
    const half = (REFERENCE_LENGTH * speed) / reference / 2;
    if (!(half > 0.8) || Math.min(east.coverage[k], north.coverage[k]) < 0.5 || !isOnMap(view, { x, y })) continue;
    const [lon, lat] = alongRow(view, y)(x);
    const eastward = (nudge * east.values[k]) / speed / Math.cos((lat * Math.PI) / 180);
    const [from, to] = [
      project(view, lon, lat),
      project(view, lon + eastward, lat + (nudge * north.values[k]) / speed),
    ];
    const angle = Math.atan2(to.y - from.y, to.x - from.x);
    const [dx, dy] = [half * Math.cos(angle), half * Math.sin(angle)];
    d += arrowPath({ x: x - dx, y: y - dy }, { x: x + dx, y: y + dy });
  }
  const casing = { stroke: "#ffffff", "stroke-width": 2.2, "stroke-opacity": 0.55 };
  return element("path", { d, ...STROKE, ...casing }) + element("path", { d, ...STROKE });
}
