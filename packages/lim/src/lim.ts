import type { Dataset } from "@climodes/core";
import { createModel, type LimModel } from "./model/model";
import { loadModel } from "./model/storage";
import type { LimInput, LimOptions } from "./options";
import { inputsOf } from "./training/inputs";
import { train } from "./training/train";

/** Trains dx/dt = Lx + noise on raw fields, on a table of indices, or on plain rows. */
export function lim(data: LimInput, options: LimOptions = {}): LimModel {
  const { onProgress, signal } = options;
  return createModel(train(inputsOf(data, options), { onProgress, signal }));
}

/** The model that `toDataset` stored. */
export function limFromDataset(dataset: Dataset): LimModel {
  return createModel(loadModel(dataset));
}
