import { blur2, range } from "d3-array";
import type { ContoursLayer, DensityLayer, SurfaceLayer } from "../figure/chart";
import { clamp } from "../scale/extent";
import { linePath } from "../svg/path";
import { ringsAbove } from "../surface/rings";
import { positionAmong, type Positions, type Surface } from "../surface/sample";
import type { Frame } from "./frame";

export function chartSurface(frame: Frame, { x, y, values }: SurfaceLayer | ContoursLayer): Surface {
  const { width, height } = frame;
  return {
    grid: { rows: y.length, columns: x.length, values },
    width,
    height,
    positions({ left, top, step, rows, columns }): Positions {
      const across = range(columns).map((i) =>
        positionAmong(x, frame.x.invert(clamp(left + (i + 0.5) * step, 0, width))),
      );
      const [row, column] = [new Float32Array(rows * columns), new Float32Array(rows * columns)];
      for (let j = 0; j < rows; j++) {
        const position = positionAmong(y, frame.y.invert(clamp(top + (j + 0.5) * step, 0, height)));
        row.fill(position, j * columns, (j + 1) * columns);
        column.set(across, j * columns);
      }
      return { row, column };
    },
  };
}

/** The shares of the sample that lie inside each contour of its density. */
const ENCLOSED = [0.25, 0.5, 0.75, 0.9, 0.98];

/** Path data for contours of a kernel estimate of the density. */
export function densityPath(frame: Frame, { x, y }: DensityLayer): string {
  if (x.length === 0) return "";
  const [step, margin] = [3, 10];
  const [columns, rows] = [frame.width, frame.height].map((length) => Math.ceil(length / step) + 2 * margin);
  const mesh = { left: -margin * step, top: -margin * step, step, columns, rows };
  const density = new Float64Array(columns * rows);
  for (let point = 0; point < x.length; point++) {
    const [i, j] = [frame.x(x[point]), frame.y(y[point])].map((pixel) => Math.floor(pixel / step) + margin);
    if (i >= 0 && i < columns && j >= 0 && j < rows) density[j * columns + i]++;
  }
  blur2({ data: density, width: columns, height: rows }, (Math.min(columns, rows) / 11) * x.length ** (-1 / 6));

  const descending = density.slice().sort().reverse();
  let total = 0;
  const enclosed = descending.map((value) => (total += value));
  const levels = ENCLOSED.map((share) => descending[enclosed.findIndex((sum) => sum >= share * total)]);
  const rings = levels.filter((level) => level > 0).flatMap((level) => ringsAbove(density, mesh, level));
  return rings.map((ring) => linePath(ring)).join("");
}
