import type { ColumnJob } from "./block";

export interface SectionsJob extends ColumnJob {
  /** b0, b1, b2, a1 and a2 of each second-order section. */
  readonly sections: Float64Array;
  /** How many rows to mirror, upside down, beyond each end. */
  readonly padding: number;
}

/** Runs the sections forwards and then backwards in time, each from the steady state of its first value. */
export default function filterBothWays(job: SectionsJob, chunk: number): void {
  const { input, output, rows, cols, blockColumns, padding, sections } = job;
  const first = chunk * blockColumns;
  const [width, length] = [Math.min(blockColumns, cols - first), rows + 2 * padding];
  const work = new Float64Array(length * width);
  for (let row = 0; row < length; row++) {
    const end = Math.max(0, Math.min(row - padding, rows - 1));
    const [edge, mirror] = [end * cols + first, (2 * end - row + padding) * cols + first];
    for (let i = 0; i < width; i++) work[row * width + i] = 2 * input[edge + i] - input[mirror + i];
  }
  for (const step of [width, -width]) {
    for (let at = 0; at < sections.length; at += 5) runSection(sections.subarray(at, at + 5), work, step);
  }
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < width; i++) output[row * cols + first + i] = work[(row + padding) * width + i];
  }
}

/** The transposed direct form II, on a whole row at a time. */
function runSection([b0, b1, b2, a1, a2]: Float64Array, work: Float64Array, step: number): void {
  const width = Math.abs(step);
  const start = step > 0 ? 0 : work.length - width;
  const gain = (b0 + b1 + b2) / (1 + a1 + a2);
  const near = work.slice(start, start + width).map((x) => (gain - b0) * x);
  const far = work.slice(start, start + width).map((x) => (b2 - a2 * gain) * x);
  for (let at = start; at >= 0 && at < work.length; at += step) {
    for (let i = 0; i < width; i++) {
      const x = work[at + i];
      const y = b0 * x + near[i];
      near[i] = b1 * x - a1 * y + far[i];
      far[i] = b2 * x - a2 * y;
      work[at + i] = y;
    }
  }
}
