import { blockOf, loadRows, reserveRows, rowsAt, storeRows, type Block, type ColumnJob } from "./block";
import { kernels, place } from "./load";
import { reservePlan } from "./transform";

/** See `spectral/decimation.ts` for why a coarse series gives the same numbers as the whole one. */
export interface BandJob extends ColumnJob {
  readonly factor: number;
  /** The weights that make one coarse row; a whole number of times `factor`. */
  readonly smoother: Float64Array;
  /** The same weights by phase, for the way back; empty to write the coarse rows themselves. */
  readonly phases: Float64Array;
  readonly coarseRows: number;
  /** The factors of the first rows. */
  readonly taper: Float64Array;
  /** For each coarse row, the factors of Σx and of Σtx that give its share of the fitted line; empty to keep the line. */
  readonly lineFactors: Float64Array;
  readonly timeRoots: Float64Array;
  /** Empty unless a block is a circle of latitude, to be filtered by wavenumber. */
  readonly zonalRoots: Float64Array;
  /** Complex responses, one after another. */
  readonly responses: Float64Array;
  /** The response of each wavenumber from 0 on, or the one for all columns. Response 0 passes nothing. */
  readonly responseOf: Int32Array;
  /** Set to 1 for each column with a value that is not finite. Such a column counts as zeros and comes back NaN. */
  readonly gaps: Uint8Array;
}

const TILE_ROWS = 192;

export default function filterBlock(job: BandJob, chunk: number): void {
  const block = blockOf(job, chunk);
  const { run, scratch } = kernels();
  scratch(() => {
    const [coarse, moments] = [reserveRows(block, job.coarseRows + 1), reserveRows(block, 2)];
    decimate(job, block, coarse, moments);
    if (job.lineFactors.length > 0) {
      run.subtractLines(coarse, job.coarseRows, moments, place(job.lineFactors), block.stride, block.width);
    }
    const sums = rowsAt(moments, 1, block);
    const gaps = Array.from({ length: block.columns }, (_, i) => i).filter((i) => !Number.isFinite(sums[i]));
    for (const column of gaps) job.gaps[block.first + column] = 1;
    const setGaps = (value: number): void => {
      const values = rowsAt(coarse, job.coarseRows, block);
      for (let at = 0; at < values.length; at += block.stride / 8) for (const i of gaps) values[at + i] = value;
    };
    setGaps(0);
    if (job.zonalRoots.length > 0) filterByWavenumber(job, block, coarse);
    else filterStrips(job, block, coarse, block.width / 16);
    setGaps(NaN);
    if (job.phases.length > 0) interpolate(job, block, coarse);
    else storeRows(job, block, 0, job.coarseRows, coarse);
  });
}

function decimate(job: BandJob, block: Block, coarse: number, moments: number): void {
  const { factor, smoother, coarseRows, taper, rows } = job;
  const [{ run }, { stride, width }] = [kernels(), block];
  const [halo, perTile] = [smoother.length - factor, Math.ceil(TILE_ROWS / factor)];
  const [weights, tile] = [place(smoother), reserveRows(block, halo + perTile * factor)];
  const fresh = tile + halo * stride;
  for (let done = 0; done < coarseRows; done += perTile) {
    const count = Math.min(perTile, coarseRows - done);
    const [start, length] = [done * factor, count * factor];
    loadRows(job, block, start, length, fresh);
    run.addMoments(moments, fresh, length, start - (rows - 1) / 2, stride, width);
    for (let t = start; t < Math.min(taper.length, start + length); t++) {
      const row = rowsAt(fresh + (t - start) * stride, 1, block);
      for (let i = 0; i < row.length; i++) row[i] *= taper[t];
    }
    run.combineRows(
      coarse + done * stride,
      stride,
      tile,
      factor * stride,
      count,
      weights,
      smoother.length,
      stride,
      width,
    );
    rowsAt(tile, halo + length, block).copyWithin(0, (length * stride) / 8);
  }
}

function filterByWavenumber(job: BandJob, block: Block, coarse: number): void {
  const [{ run }, { stride }] = [kernels(), block];
  const plan = reservePlan(job.zonalRoots);
  const end = coarse + job.coarseRows * stride;
  for (let row = coarse; row < end; row += 2 * stride) run.toWavenumbers(row, row + stride, ...plan);
  filterStrips(job, block, coarse, job.responseOf.length);
  for (let row = coarse; row < end; row += 2 * stride) run.fromWavenumbers(row, row + stride, ...plan);
}

/** Filters so many complex series, two to a strip. */
function filterStrips(job: BandJob, block: Block, coarse: number, series: number): void {
  const { coarseRows, responseOf } = job;
  const [plan, responses] = [reservePlan(job.timeRoots), place(job.responses)];
  for (let k = 0; k < series; k += 2) {
    const pair = [k, k + 1].map((each) => responseOf[Math.min(each, responseOf.length - 1)]);
    if (pair.some(Boolean)) {
      const [first, second] = pair.map((response) => responses + 16 * plan[0] * response);
      kernels().run.convolveStrip(coarse + 16 * k, coarseRows, block.stride, first, second, ...plan);
      continue;
    }
    const values = rowsAt(coarse, coarseRows, block);
    for (let at = 2 * k; at < values.length; at += block.stride / 8) {
      values[at] = values[at + 1] = values[at + 2] = values[at + 3] = 0;
    }
  }
}

/** The transpose of `decimate`: each phase within a coarse step has its own weights. */
function interpolate(job: BandJob, block: Block, coarse: number): void {
  const { factor, phases, rows } = job;
  const [{ run }, { stride, width }] = [kernels(), block];
  const [taps, perTile] = [phases.length / factor, Math.ceil(TILE_ROWS / factor)];
  const [weights, tile] = [place(phases), reserveRows(block, perTile * factor)];
  for (let start = 0; start < rows; start += perTile * factor) {
    const length = Math.min(perTile * factor, rows - start);
    const [source, count] = [coarse + (start / factor) * stride, Math.ceil(length / factor)];
    for (let phase = 0; phase < factor; phase++) {
      const own = weights + 8 * taps * phase;
      run.combineRows(tile + phase * stride, factor * stride, source, stride, count, own, taps, stride, width);
    }
    storeRows(job, block, start, length, tile);
  }
}
