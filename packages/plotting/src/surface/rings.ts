import { contours } from "d3-contour";
import type { Point } from "../svg/path";
import type { Mesh } from "./sample";

/** The closed lines, in pixels, round the places where values reach the level. Fill them by the even-odd rule. */
export function ringsAbove(values: Float64Array | Float32Array, mesh: Mesh, level: number): Point[][] {
  const { left, top, step, columns, rows } = mesh;
  const { coordinates } = contours()
    .size([columns, rows])
    .contour(values as unknown as number[], level);
  return coordinates.flat().map((ring) => ring.map(([x, y]) => ({ x: left + x * step, y: top + y * step })));
}
