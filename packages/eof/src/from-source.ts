import { findByName, type DataSource, type Field, type ProgressOptions, type Selection } from "@climodes/core";
import { sampleDimension } from "./data/input";
import { memoryOf } from "./data/memory";
import { choose, readWhole, streamed } from "./data/source-samples";
import { runWaiting } from "./data/work";
import { checkEofOptions, fitEof, type EofOptions } from "./eof";
import type { EofModel, PcOptions, Projection } from "./model/interface";
import { stateOf } from "./model/model";
import { project } from "./model/project";
import { blockSizeWithin, planReading } from "./solve/plan-reading";
import { matchVariables, newSampleDimension } from "./stacking/conform";
import { checkStackOptions } from "./stacking/options";

export interface SourceOptions extends Selection {
  /** The variables to take; all unless given. */
  readonly var?: readonly string[];
  /**
   * The most memory to use for data and work, in GiB. Unless given, data is streamed where it would
   * take more than 1.5, and only what the machine cannot hold is refused.
   */
  readonly memory?: number;
}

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
  const { blockValues, memory } = await planReading(chosen, options, memoryOf(options.memory));
  const samples = blockValues === undefined ? await readWhole(chosen) : streamed(chosen, blockValues);
  return runWaiting(fitEof(samples, options, memory));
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
