import { findByName, type DataSource, type Field, type ProgressOptions, type Selection } from "@climodes/core";
import { sampleDimension } from "./data/input";
import { memoryOf, reserve, type Memory } from "./data/memory";
import { bytesPerStep, choose, readWhole, streamed } from "./data/source-samples";
import { runWaiting } from "./data/work";
import { checkEofOptions, fitEof, type EofOptions } from "./eof";
import type { EofModel, PcOptions, Projection } from "./model/interface";
import { stateOf } from "./model/model";
import { project } from "./model/project";
import { choosePlan } from "./solve/choose-method";
import { DEFAULT_MODES } from "./solve/decompose";
import { matchVariables, newSampleDimension } from "./stacking/conform";
import { counted } from "./stacking/gaps";
import { checkStackOptions, settingFor } from "./stacking/options";

export interface SourceOptions extends Selection {
  /** The variables to take; all unless given. */
  readonly var?: readonly string[];
  /**
   * The most memory to use for data and work, in GiB. Unless given, data is streamed where it would
   * take more than 1.5, and only what the machine cannot hold is refused.
   */
  readonly memory?: number;
}

/** A block is held as read, as shared and as anomalies, and some earlier ones wait to be collected. */
const BYTES_PER_BLOCK_VALUE = 40;
const LARGEST_BLOCK = 1 << 23;
/** Means, moments, scales, weights and their like. */
const ARRAYS_PER_COLUMN = 16;

/** `eof` on an open file. Data beyond the memory budget is read block by block in each pass, with the same result. */
export async function eofFromSource(source: DataSource, options: EofOptions & SourceOptions = {}): Promise<EofModel> {
  checkEofOptions(options);
  const whole = options.var?.map((name) => findByName(source.variables, name, source.name)) ?? source.variables;
  checkStackOptions(
    options,
    whole.map(({ name }) => name),
  );
  const chosen = choose(source, [...new Set(whole)], options, (variable) =>
    sampleDimension(variable, options.sampleDim),
  );
  const { steps, widths, variables } = chosen;
  const lags = variables.map(({ name }) => [...new Set([0, ...(settingFor(options.lags, name) ?? [])])]);
  const [cells, cols] = [
    widths.reduce((a, b) => a + b),
    widths.reduce((total, width, i) => total + width * lags[i].length, 0),
  ];
  const most = Math.min(steps, cols);
  const count = options.modes === "all" ? most : Math.min(most, options.modes ?? DEFAULT_MODES);
  const job = `Finding ${counted(count, "mode")} of ${steps} × ${cols} values`;

  const memory = memoryOf(options.memory);
  const copies = Number(!!options.anomalies) + Number(!!options.detrend) + (options.missing === "fill" ? 3 : 0);
  const arrays = 8 * cols * (ARRAYS_PER_COLUMN + (options.anomalies ? 24 : 0));
  const workspace = (inMemory: boolean): number =>
    choosePlan({ rows: steps, cols, inMemory }, count, 0, options.method).bytes;
  const held = (stepBytes: number): number => steps * (stepBytes + 8 * (cols + copies * cells)) + arrays;
  const fits = (bytes: number): boolean => bytes + workspace(true) <= memory.budget;
  const wholeBytes = fits(held(8 * cells)) ? held(8 * cells) : held(await bytesPerStep(chosen));

  const blockValues = (blockSizeWithin(memory, copies) * cells) / cols;
  const longestLag = Math.max(...lags.flat());
  const streamBytes =
    (BYTES_PER_BLOCK_VALUE + 16 * copies) * (Math.max(blockValues * (cols / cells), cols) + longestLag * cells) +
    arrays;
  const streams =
    !fits(wholeBytes) && options.missing !== "fill" && streamBytes + workspace(false) < wholeBytes + workspace(true);
  const wayOut = `${options.missing === "fill" ? "Use --missing mean, which streams, or ask" : "Ask"} for fewer modes or a smaller region`;
  const taken = streams ? streamBytes : wholeBytes;
  reserve(memory, taken + workspace(!streams), job, wayOut);
  const samples = streams ? streamed(chosen, blockValues) : await readWhole(chosen);
  return runWaiting(fitEof(samples, options, { ...memory, taken }));
}

/** `model.project` on an open file, block by block where it is large. */
export async function projectSource(
  model: EofModel,
  source: DataSource,
  options: PcOptions & SourceOptions & ProgressOptions = {},
): Promise<Projection> {
  const state = stateOf(model);
  const { stacking, sampleDim, baselines } = state.preparation;
  const offered = options.var?.map((name) => findByName(source.variables, name, source.name)) ?? source.variables;
  const whole = matchVariables(offered, stacking.parts);
  const dims = whole.map((variable, i) => newSampleDimension(variable, stacking.parts[i].grid, sampleDim));
  if (dims.includes(undefined)) {
    const { lat, lon, level, time, months, indices } = options;
    const maps: Field[] = [];
    for (const { name } of whole) maps.push(await source.read(name, { lat, lon, level, time, months, indices }));
    return model.project(maps, options);
  }
  const chosen = choose(source, whole, options, ({ name }) => dims[whole.findIndex((own) => own.name === name)] ?? "");
  const blockValues = blockSizeWithin(memoryOf(options.memory), 1 + 2 * baselines.length);
  const isSmall = chosen.steps * Math.max(stacking.mean.length, ...chosen.widths) <= blockValues;
  return runWaiting(project(state, isSmall ? await readWhole(chosen) : streamed(chosen, blockValues), options));
}

function blockSizeWithin({ budget }: Memory, copies: number): number {
  return Math.min(LARGEST_BLOCK, budget / 3 / (BYTES_PER_BLOCK_VALUE + 16 * copies));
}
