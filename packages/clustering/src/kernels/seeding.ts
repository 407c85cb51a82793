import type { Random } from "@climodes/core";
import { rowOf, type Matrix } from "@climodes/linalg";
import { kernels, reserveTile, type Pieces } from "./load";

/**
 * Greedy k-means++ (Arthur and Vassilvitskii 2007): each centre is the best of a few rows, drawn with
 * odds in proportion to their squared distance from the centres so far. Returns k rows, one after another.
 */
export function seedCentres(points: Matrix, pieces: Pieces, k: number, random: Random): Float64Array {
  const { run, reserve, f64, scratch } = kernels();
  const { rows, cols } = points;
  const trials = 2 + Math.floor(Math.log(k));
  const tiles = Math.ceil(rows / 8);
  const centres = new Float64Array(k * cols);

  return scratch(() => {
    const [nearest, totals, tile] = [reserve(64 * tiles), reserve(8 * tiles), reserveTile(cols)];
    const [candidates, scores] = [reserve(8 * trials * cols), reserve(16 * trials)];
    const [candidateValues, lanes] = [f64(candidates, trials * cols), f64(scores, 2 * trials)];
    f64(nearest, 8 * tiles)
      .fill(Infinity, 0, rows)
      .fill(0, rows);

    let row = random.integer(rows);
    for (let centre = 0; ; centre++) {
      centres.set(rowOf(points, row), centre * cols);
      if (centre === k - 1) return centres;
      let total = 0;
      candidateValues.set(rowOf(points, row));
      pieces((at, count, start) => {
        total = run.shortenDistances(at, count, cols, nearest + 8 * start, tile, candidates, totals + start, total);
      });

      const drawn = Array.from({ length: trials }, () =>
        run.drawWeighted(nearest, totals, tiles, total * random.uniform()),
      );
      drawn.forEach((candidate, trial) => candidateValues.set(rowOf(points, candidate), trial * cols));
      lanes.fill(0);
      pieces((at, count, start) =>
        run.scoreCandidates(at, count, cols, nearest + 8 * start, tile, candidates, trials, scores),
      );
      const inertias = drawn.map((_, trial) => lanes[2 * trial] + lanes[2 * trial + 1]);
      row = drawn[inertias.indexOf(Math.min(...inertias))];
    }
  });
}
