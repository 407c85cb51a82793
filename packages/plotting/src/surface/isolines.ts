import { ticks } from "d3-array";
import type { Numbers } from "../figure/scales";
import { extentOf } from "../scale/extent";
import { formatValue } from "../scale/format";
import { element } from "../svg/markup";
import { linePath, type Point } from "../svg/path";
import { createPlacement, type Claim } from "../svg/placement";
import { FONT_SIZE, INK, text, textBox } from "../svg/text";
import { ringsAbove } from "./rings";
import { meshOver, sampleSurface, type Sample, type Surface } from "./sample";

export interface IsolineStyle {
  readonly color?: string;
  readonly width?: number;
  /** Whether a label at this point would be seen. */
  isVisible?(point: Point): boolean;
}

const STEP = 2;
/** In points of a line, which are about one step apart. */
const SHORTEST_LABELLED = 55;

/** Round levels. The zero line of an anomaly wanders through noise, so it is left out. */
export function roundLevels(data: readonly Numbers[]): number[] {
  const [low, high] = extentOf(data) ?? [0, 0];
  return low < high ? ticks(low, high, 8).filter((level) => level !== 0) : [];
}

export function drawIsolines(surface: Surface, levels: readonly number[], style: IsolineStyle = {}): string {
  const { color = INK, width = 0.8 } = style;
  const sample = sampleSurface(surface, meshOver(surface, STEP));
  const claim = createPlacement({ left: 0, top: 0, width: surface.width, height: surface.height }, 10);
  const labels: string[] = [];
  const paths = levels.map((level) => {
    const lines = ringsAbove(sample.values, sample.mesh, level).flatMap((ring) => coveredParts(ring, sample));
    for (const line of lines) labels.push(labelLine(line, formatValue(level, 7), claim, style));
    const d = lines.map((line) => linePath(line)).join("");
    return d && element("path", { d, "stroke-dasharray": level < 0 && "4 2.5" });
  });
  return element("g", { fill: "none", stroke: color, "stroke-width": width }, ...paths) + labels.join("");
}

/** A ring also runs along the edges of the mesh and of gaps, where it is no contour. */
function coveredParts(ring: readonly Point[], { mesh, values, coverage }: Sample): Point[][] {
  const parts: Point[][] = [[]];
  for (const point of ring) {
    const i = Math.floor((point.x - mesh.left) / mesh.step);
    const j = Math.floor((point.y - mesh.top) / mesh.step);
    const k = j * mesh.columns + i;
    const isInside = i > 0 && i < mesh.columns - 1 && j > 0 && j < mesh.rows - 1;
    const neighbours = values[k - 1] + values[k + 1] + values[k - mesh.columns] + values[k + mesh.columns];
    if (isInside && coverage[k] >= 0.5 && !Number.isNaN(neighbours)) parts[parts.length - 1].push(point);
    else if (parts[parts.length - 1].length > 0) parts.push([]);
  }
  return parts;
}

/** Labels a long line once, where it runs most nearly level. */
function labelLine(line: readonly Point[], label: string, claim: Claim, { color, isVisible }: IsolineStyle): string {
  if (line.length < SHORTEST_LABELLED) return "";
  const style = { size: FONT_SIZE.small, color, halo: true };
  const places = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9].map((share) => Math.round(share * (line.length - 1)));
  const steepness = (k: number): number => Math.round(Math.abs(line[k + 5].y - line[k - 5].y) / 4);
  for (const k of places.sort((a, b) => steepness(a) - steepness(b))) {
    const { x, y } = line[k];
    const box = textBox(label, x, y, style);
    const corners = [-1, 1].flatMap((side) => [-7, 7].map((dy) => ({ x: x + (side * box.width) / 2, y: y + dy })));
    if ((!isVisible || corners.every(isVisible)) && claim(box)) return text(label, x, y, style);
  }
  return "";
}
