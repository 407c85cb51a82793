import { checkChoice, checkInteger, ClimodesError, type Dataset } from "@climodes/core";
import type { EofInput } from "./data/input";
import { memoryOf, reserve, type Memory } from "./data/memory";
import { samplesOf, type Samples } from "./data/samples";
import { runNow, type Work } from "./data/work";
import type { EofModel } from "./model/interface";
import { createModel } from "./model/model";
import { recordable } from "./model/state";
import { decompose, type SolveOptions } from "./solve/decompose";
import { rotateModes, type RotateOptions } from "./solve/rotate";
import { checkStackOptions, copiesMade, lagsOf, type StackOptions } from "./stacking/options";
import { prepare } from "./stacking/prepare";
import { loadEof } from "./storage/eof-dataset";

export interface EofOptions extends StackOptions, SolveOptions, RotateOptions {}

/** The leading EOFs and principal components of one variable or several, of a table, or of plain rows. */
export function eof(data: EofInput, options: EofOptions = {}): EofModel {
  checkEofOptions(options);
  const samples = samplesOf(data, options.sampleDim);
  checkStackOptions(
    options,
    samples.variables.map(({ name }) => name),
  );
  const bytes = (samples.fields ?? []).reduce((total, { name, data: values }) => {
    const copies = copiesMade(options) + (options.lags ? lagsOf(options, name).length : 0);
    return total + values.byteLength + 8 * copies * values.length;
  }, 0);
  const memory = reserve(memoryOf(), bytes, "Preparing this data", "Stream it with eofFromSource, or use less");
  return runNow(fitEof(samples, options, { ...memory, budget: memory.limit }));
}

/** The model that `toDataset` stored, under the same `prefix` if it had one. */
export function eofFromDataset(dataset: Dataset, options: { readonly prefix?: string } = {}): EofModel {
  return createModel(loadEof(dataset, options.prefix ?? ""));
}

export function* fitEof(samples: Samples, options: EofOptions, memory: Memory): Work<EofModel> {
  const prepared = yield* prepare(samples, options);
  const { preparation, times, totalVariance, gaps, warnings, matrix } = prepared;
  const modes = yield* decompose(prepared, options, memory);
  const rotated =
    (options.rotate ?? "none") === "none"
      ? undefined
      : { ...rotateModes(modes, matrix.factor, options), unrotatedEigenvalues: modes.eigenvalues };
  return createModel({
    ...modes,
    ...rotated,
    preparation,
    times,
    totalVariance,
    gaps,
    warnings,
    options: recordable(options),
  });
}

export function checkEofOptions({ modes, variance, method, tolerance, rotate, power }: EofOptions): void {
  const refuse = (message: string): never => {
    throw new ClimodesError("INVALID_OPTION", message);
  };
  if (modes !== undefined && modes !== "all") checkInteger("modes", modes, 1);
  if (modes !== undefined && variance !== undefined)
    refuse("--modes and --variance both set the number of modes. Give one of them.");
  if (variance !== undefined && !(variance > 0 && variance <= 1)) {
    refuse(`variance is ${variance}, but it must be a share above 0 and at most 1, such as 0.9.`);
  }
  if (tolerance !== undefined && !(tolerance > 0 && tolerance < 1))
    refuse(`tolerance is ${tolerance}, but it must lie between 0 and 1.`);
  if (power !== undefined && !(power >= 1 && power <= 10)) refuse(`power is ${power}, but it must be from 1 to 10.`);
  checkChoice("method", method ?? "auto", ["auto", "gram", "krylov", "svd"]);
  checkChoice("rotate", rotate ?? "none", ["varimax", "promax", "none"]);
}
