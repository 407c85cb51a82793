import { PIECE, workspace } from "./workspace";

export interface QuickFit {
  readonly theta: Float64Array;
  readonly covariance: Float64Array;
  readonly logLikelihood: number;
  readonly mean: number;
}

/**
 * The maximum likelihood fit of ascending values with every parameter free, or nothing if it is not plain sailing.
 * It is WebAssembly because hundreds of fits are over before a JavaScript engine has compiled the general search.
 */
export function quickFit(sorted: Float64Array, peaks: boolean): QuickFit | undefined {
  if (sorted.length > PIECE) return undefined;
  const { run, values, result, valuesAddress, sumsAddress, resultAddress } = workspace();
  values.set(sorted);
  if (!run.quickFit(valuesAddress, sorted.length, Number(peaks), sumsAddress, resultAddress)) return undefined;
  return { theta: result.slice(0, 3), covariance: result.slice(3, 12), logLikelihood: result[12], mean: result[13] };
}
