import simplify from "simplify-js";
import { round } from "./markup";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Path data, without the points that would move the line by less than `tolerance` pixels. */
export function linePath(points: readonly Point[], tolerance: number = 0.12): string {
  const tenths = simplify([...points], tolerance).map(({ x, y }) => [Math.round(x * 10), Math.round(y * 10)]);
  if (tenths.length < 2) return "";
  const steps = tenths.slice(1).map(([x, y], i) => `${(x - tenths[i][0]) / 10} ${(y - tenths[i][1]) / 10}`);
  return `M${tenths[0][0] / 10} ${tenths[0][1] / 10}l${steps.join(" ")}`.replace(/ (?=-)|\b0(?=\.)/g, "");
}

export function polygonPath(points: readonly Point[]): string {
  const line = linePath(points);
  return line && `${line}z`;
}

export function rectanglePath(left: number, top: number, width: number, height: number): string {
  return `M${round(left)} ${round(top)}h${round(width)}v${round(height)}h${round(-width)}z`;
}

/** A shaft and an open head, to be stroked. */
export function arrowPath(from: Point, to: Point): string {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const head = Math.min(5, 0.45 * Math.hypot(to.x - from.x, to.y - from.y));
  const barb = (turn: number): Point => ({
    x: to.x - head * Math.cos(angle + turn),
    y: to.y - head * Math.sin(angle + turn),
  });
  return linePath([from, to], 0) + linePath([barb(0.45), to, barb(-0.45)], 0);
}
