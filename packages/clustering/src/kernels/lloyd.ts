import type { Matrix } from "@climodes/linalg";
import { copyIn, kernels, reserveTile, type Pieces } from "./load";

export interface LloydResult {
  readonly centres: Float64Array;
  readonly sizes: Int32Array;
  readonly inertia: number;
  readonly converged: boolean;
}

/** Many clusters need long pieces, or the rows of one cluster would not fill a tile. */
export function pieceRowsFor(k: number): number {
  return Math.min(Math.max(2048, 512 * k), 1 << 17);
}

/** Lloyd's iteration from the given centres, until no row changes cluster. */
export function lloyd(points: Matrix, pieces: Pieces, start: Float64Array, maxIterations: number): LloydResult {
  const { run, reserve, f64, i32, scratch } = kernels();
  const { rows, cols } = points;
  const k = start.length / cols;
  // Lists of neighbours cost k² a step, and repay that only where they can rule out most centres.
  const listsNeighbours = k >= 16 && k <= 2048 && k * k <= 4 * rows;

  return scratch(() => {
    const [centres, sums, sizes] = [copyIn(start), reserve(8 * k * cols), reserve(4 * k)];
    // Rows start with the label −1, so the drifts have one more place before them.
    const drift = reserve(8 * (k + 1)) + 8;
    const [labels, slack] = [reserve(4 * rows), reserve(8 * rows)];
    const neighbours = listsNeighbours ? reserve(8 * k * k) : 0;
    run.bindLloyd(
      cols,
      k,
      centres,
      sums,
      sizes,
      drift,
      reserveTile(cols),
      reserve(8 * k),
      reserve(8 * pieceRowsFor(k)),
    );
    const [labelOf, slackOf, sizeOf] = [i32(labels, rows).fill(-1), f64(slack, rows).fill(-1), i32(sizes, k).fill(0)];
    const sumOf = f64(sums, k * cols).fill(0);
    f64(drift - 8, k + 1).fill(0);

    /** Sums the clusters afresh, and leaves each row's squared distance in place of its slack. */
    const recount = (): number => {
      let inertia = 0;
      sumOf.fill(0);
      sizeOf.fill(0);
      pieces((at, count, first) => run.accumulate(at, count, labels + 4 * first));
      run.moveCentres();
      pieces((at, count, first) => (inertia += run.ownDistances(at, count, labels + 4 * first, slack + 8 * first)));
      return inertia;
    };

    const refill = (empty: number): void => {
      recount();
      let farthest = -1;
      for (let row = 0; row < rows; row++) {
        if (sizeOf[labelOf[row]] > 1 && (farthest < 0 || slackOf[row] > slackOf[farthest])) farthest = row;
      }
      labelOf[farthest] = empty;
      recount();
      slackOf.fill(-1);
    };

    let changed = rows;
    for (let iteration = 0; changed > 0 && iteration < maxIterations; iteration++) {
      const lists = iteration > 0 ? neighbours : 0;
      for (let c = 0; lists && c < k; c++) run.orderNeighbours(lists + 8 * c * k, c, Number(iteration === 1));
      changed = 0;
      pieces((at, count, first) => (changed += run.reassign(at, count, labels + 4 * first, slack + 8 * first, lists)));
      for (let empty: number; (empty = sizeOf.indexOf(0)) >= 0;) refill(empty);
      run.moveCentres();
    }
    const inertia = recount();
    return { centres: f64(centres, k * cols).slice(), sizes: sizeOf.slice(), inertia, converged: changed === 0 };
  });
}
