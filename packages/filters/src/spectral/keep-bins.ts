import { allocate, allocateShared, type FloatArray, type ProgressOptions } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import task from "../generated/band.task";
import { BLOCK_COLUMNS } from "../kernels/block";
import { rootsOfUnity } from "../kernels/transform";
import type { EvenRows } from "./band";
import {
  coarseResponses,
  decimateSeries,
  phaseWeights,
  planDecimation,
  type BinRange,
  type Decimation,
} from "./decimation";

export interface BinFilter {
  /** The length of the transform in time, padding included. */
  readonly period: number;
  /** The bins to keep: one set for all columns, or with `longitudes` one for each wavenumber from 0 to half of them. */
  readonly bins: readonly BinRange[][];
  /** Each run of so many columns is a circle of latitude. */
  readonly longitudes?: number;
  /** If given, each column loses its least-squares line, and then its first rows are multiplied by these. */
  readonly taper?: Float64Array;
}

/**
 * A band-passed record held in a fraction of its rows. With time first, and the other dimensions in the input's order,
 * row t is the sum over k < taps of weights[(t % factor) · taps + k] times row ⌊t / factor⌋ + k of the samples.
 */
export interface Thinned {
  /** Of the whole record. */
  readonly rows: number;
  readonly cols: number;
  /** It is 1, with one weight of 1, where the band is too wide or the record too short to thin out. */
  readonly factor: number;
  readonly taps: number;
  readonly weights: Float64Array;
  readonly samples: Float64Array;
}

/** The bins of the frequencies from `low` to `high`, in cycles per row, ends included; undefined if there are none. */
export function binsWithin(low: number, high: number, period: number): BinRange | undefined {
  const first = Math.max(0, Math.ceil(low * period - 1e-7));
  const last = Math.min(Math.floor(high * period + 1e-7), Math.floor(period / 2));
  return first <= last ? [first, last] : undefined;
}

/** Positive and negative frequencies together. Zero and the Nyquist frequency, which are both, count as positive. */
export function signedBins(positive: BinRange | undefined, negative: BinRange | undefined, period: number): BinRange[] {
  const [first, last] = negative
    ? [Math.max(negative[0], 1), Math.min(negative[1], Math.ceil(period / 2) - 1)]
    : [1, 0];
  return [...(positive ? [positive] : []), ...(first <= last ? [[-last, -first] as const] : [])];
}

/** Writes the filtered rows to `output`, and returns the columns that it could not filter for missing values. */
export function keepBins(input: EvenRows, output: FloatArray, filter: BinFilter, options: ProgressOptions): number[] {
  const plan = planFor(input, filter);
  return runFilter(input, filter, plan, { output, phases: phaseWeights(plan) }, options);
}

/** The same, but stopping at the coarse rows. */
export function keepBinsThinned(
  input: EvenRows,
  filter: BinFilter,
  options: ProgressOptions,
): { thinned: Thinned; lost: number[] } {
  const [{ rows, cols }, plan] = [input, planFor(input, filter)];
  const [samples, weights] = [allocate(Float64Array, plan.coarseRows * cols), phaseWeights(plan)];
  const lost = runFilter(input, filter, plan, { output: samples, phases: new Float64Array(0) }, options);
  return { thinned: { rows, cols, factor: plan.factor, taps: weights.length / plan.factor, weights, samples }, lost };
}

function planFor({ rows }: EvenRows, { bins, period }: BinFilter): Decimation {
  return planDecimation(rows, bins.flat(2).reduce((most, bin) => Math.max(most, Math.abs(bin)), 1) / period);
}

function runFilter(
  input: EvenRows,
  filter: BinFilter,
  plan: Decimation,
  target: { output: FloatArray; phases: Float64Array },
  options: ProgressOptions,
): number[] {
  const { rows, cols } = input;
  const { period, bins, longitudes, taper } = filter;
  const distinct = new Map([[], ...bins].map((set) => [String(set), set]));
  const keys = [...distinct.keys()];
  const blockColumns = longitudes ?? BLOCK_COLUMNS;
  const job = {
    input: input.data,
    ...target,
    rows,
    cols,
    blockColumns,
    factor: plan.factor,
    smoother: plan.smoother,
    coarseRows: plan.coarseRows,
    taper: taper ?? new Float64Array(0),
    lineFactors: taper ? lineFactors(plan, rows, taper) : new Float64Array(0),
    timeRoots: plan.roots,
    zonalRoots: longitudes ? rootsOfUnity(longitudes) : new Float64Array(0),
    responses: coarseResponses(plan, [...distinct.values()], period, 1 / (longitudes ?? 1)),
    responseOf: Int32Array.from(bins, (set) => keys.indexOf(String(set))),
    gaps: allocateShared(Uint8Array, cols),
  };
  parallelFor(task, job, {
    onProgress: options.onProgress,
    signal: options.signal,
    stage: "Filtering",
    chunks: Math.ceil(cols / blockColumns),
    writes: ["output", "gaps"],
    milliseconds: rows * cols * 1e-5,
  });
  return Array.from(job.gaps.keys()).filter((column) => job.gaps[column]);
}

/** The line is Σx/n + t·Σtx/Σt², with t from the middle. It is taken out after thinning, which saves a pass. */
function lineFactors(plan: Decimation, rows: number, taper: Float64Array): Float64Array {
  const tapered = new Float64Array(rows).fill(1);
  tapered.set(taper.subarray(0, rows));
  const squares = (rows * (rows * rows - 1)) / 12;
  const level = decimateSeries(
    plan,
    tapered.map((weight) => weight / rows),
  );
  const slope = decimateSeries(
    plan,
    tapered.map((weight, t) => (weight * (t - (rows - 1) / 2)) / squares),
  );
  return Float64Array.from({ length: 2 * plan.coarseRows }, (_, i) => (i % 2 ? slope : level)[i >> 1]);
}
