import { counted } from "@climodes/core";
import { reserve, type Memory } from "../data/memory";
import { bytesPerStep, type Chosen } from "../data/source-samples";
import { sum } from "../kernels/columns";
import { copiesMade, lagsOf, type StackOptions } from "../stacking/options";
import { choosePlan } from "./choose-method";
import { DEFAULT_MODES, type SolveOptions } from "./decompose";

export interface Reading {
  /** How many values to read at once; all of them unless set. */
  readonly blockValues?: number;
  /** With the data's share taken. */
  readonly memory: Memory;
}

const LARGEST_BLOCK = 1 << 23;
/** Means, moments, scales, weights and their like. */
const ARRAYS_PER_COLUMN = 16;
const ARRAYS_PER_CLIMATOLOGY = 24;

/** A block is held as read, as shared and as anomalies, and some earlier ones wait to be collected. */
const bytesPerBlockValue = (copies: number): number => 40 + 16 * copies;

export function blockSizeWithin({ budget }: Memory, copies: number): number {
  return Math.min(LARGEST_BLOCK, budget / 3 / bytesPerBlockValue(copies));
}

/** Whether to hold the data or to stream it, from the headers alone. A job that fits neither way is refused. */
export async function planReading(
  chosen: Chosen,
  options: StackOptions & SolveOptions,
  memory: Memory,
): Promise<Reading> {
  const { steps, widths, variables } = chosen;
  const lags = variables.map(({ name }) => lagsOf(options, name));
  const cells = sum(widths);
  const cols = sum(widths.map((width, i) => width * lags[i].length));
  const count = Math.min(steps, cols, options.modes === "all" ? Infinity : (options.modes ?? DEFAULT_MODES));
  const copies = copiesMade(options);
  const arrays = 8 * cols * (ARRAYS_PER_COLUMN + (options.anomalies ? ARRAYS_PER_CLIMATOLOGY : 0));
  const workspace = (inMemory: boolean): number =>
    choosePlan({ rows: steps, cols, inMemory }, count, 0, options.method).bytes;
  const needs = (data: number, inMemory: boolean): number => data + workspace(inMemory);

  const heldWith = (stepBytes: number): number => steps * (stepBytes + 8 * (cols + copies * cells)) + arrays;
  const fitsAnyway = needs(heldWith(8 * cells), true) <= memory.budget;
  const held = heldWith(fitsAnyway ? 8 * cells : await bytesPerStep(chosen));
  const block = Math.max(blockSizeWithin(memory, copies), cols);
  const streamed = bytesPerBlockValue(copies) * (block + Math.max(...lags.flat()) * cells) + arrays;
  const canStream = options.missing !== "fill";
  const streams = canStream && needs(held, true) > Math.max(memory.budget, needs(streamed, false));

  const taken = streams ? streamed : held;
  const job = `Finding ${counted(count, "mode")} of ${steps} × ${cols} values`;
  const wayOut = `${canStream ? "Ask" : "Use --missing mean, which streams, or ask"} for fewer modes or a smaller region`;
  reserve(memory, needs(taken, !streams), job, wayOut);
  return { blockValues: streams ? (block * cells) / cols : undefined, memory: { ...memory, taken } };
}
