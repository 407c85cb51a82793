import { checkInteger, ClimodesError } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import task from "../generated/weights.task";
import { BLOCK_COLUMNS } from "../kernels/block";
import { toRecord, type Like, type Series } from "../record";
import { filterAcrossGaps } from "./across-gaps";
import { resolveBand, type Band, type BandOptions } from "./band";

export interface LanczosOptions extends BandOptions {
  /** How many weights; an odd number. By default they span twice the slowest edge, or more for a narrow band. */
  readonly weights?: number;
}

/**
 * The Lanczos filter of Duchon (1979), whose response is one half at the band's edges. The result is NaN wherever
 * the weights reach beyond the record or touch a missing value.
 */
export function lanczosFilter<Data extends Series>(data: Data, options: LanczosOptions): Like<Data> {
  const record = toRecord(data, options);
  const band = resolveBand(record, options);
  const count = checkInteger("The number of weights", options.weights ?? usualCount(band), 3);
  if (count % 2 === 0) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `A Lanczos filter has an odd number of weights. Use ${count + 1}, not ${count}.`,
    );
  }
  const filtered = filterAcrossGaps(record, band, options, ({ rows, cols, data: input }, output) => {
    if (rows < count) {
      const cause = `has ${rows} time steps, but the Lanczos filter has ${count} weights and needs as many`;
      throw new ClimodesError("TOO_FEW_VALUES", `${record.field.name} ${cause}. Use fewer weights or a longer record.`);
    }
    const ends = (count >> 1) * cols;
    output.fill(NaN, 0, ends).fill(NaN, output.length - ends);
    const job = { input, output, rows, cols, blockColumns: BLOCK_COLUMNS, weights: lanczosWeights(band, count) };
    const [chunks, milliseconds] = [Math.ceil(cols / BLOCK_COLUMNS), rows * cols * count * 2e-7];
    parallelFor(task, job, { ...options, stage: "Filtering", chunks, milliseconds, writes: ["output"] });
    return [];
  });
  return record.restore(filtered);
}

/** Duchon's rule gives a band-pass its full response at the centre. */
function usualCount({ low, high }: Band): number {
  const half = Math.max(1 / (low || high), low > 0 && high < 0.5 ? 1.3 / (high - low) : 0);
  return 2 * Math.max(Math.ceil(half - 1e-9), 2) + 1;
}

/** The difference of two low-passes, each scaled to keep the mean, so that a band-pass removes it exactly. */
function lanczosWeights({ low, high }: Band, count: number): Float64Array {
  const half = count >> 1;
  const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));
  const lowPass = (cutoff: number): Float64Array => {
    const weights = Float64Array.from(
      { length: count },
      (_, i) => sinc(2 * cutoff * (i - half)) * sinc((i - half) / (half + 1)),
    );
    const sum = weights.reduce((a, b) => a + b);
    return weights.map((weight) => (cutoff > 0 ? weight / sum : 0));
  };
  const slow = lowPass(low);
  return lowPass(Math.min(high, 0.5)).map((weight, i) => weight - slow[i]);
}
