import type { FloatArray } from "@climodes/core";
import type { Timeline } from "../selection/timeline";
import { fitCell, STATUSES, type CellSettings } from "./cell";

export interface CellsJob {
  /** Time × cell. */
  readonly data: FloatArray;
  readonly cells: number;
  readonly timeline: Timeline;
  readonly settings: CellSettings;
  /** Map after map: the status, and then each entry of a cell's row. */
  readonly maps: Float64Array;
}

/** A cache line of single-precision values. */
export const CELLS_PER_CHUNK = 16;

export default function fitCells({ data, cells, timeline, settings, maps }: CellsJob, chunk: number): void {
  const first = chunk * CELLS_PER_CHUNK;
  const count = Math.min(CELLS_PER_CHUNK, cells - first);
  const steps = data.length / cells;
  const series = new Float64Array(count * steps);
  for (let step = 0; step < steps; step++) {
    for (let i = 0; i < count; i++) series[i * steps + step] = data[step * cells + first + i];
  }
  for (let i = 0; i < count; i++) {
    const { status, row } = fitCell(series.subarray(i * steps, (i + 1) * steps), timeline, settings);
    maps[first + i] = STATUSES.indexOf(status);
    row.forEach((value, map) => (maps[(map + 1) * cells + first + i] = value));
  }
}
