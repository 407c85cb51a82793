import { ClimodesError } from "./error";

export interface Progress {
  /** What is being done, in a few words: "Filtering". */
  readonly stage: string;
  readonly done: number;
  readonly total: number;
}

/** Options of every long call. */
export interface ProgressOptions {
  readonly onProgress?: (progress: Progress) => void;
  /** Checked at each report. Numerical calls block the thread, so abort from `onProgress`. */
  readonly signal?: AbortSignal;
}

/** Reports progress, then throws `CANCELLED` if the caller has aborted. */
export function reportProgress(options: ProgressOptions, stage: string, done: number, total: number): void {
  options.onProgress?.({ stage, done, total });
  if (options.signal?.aborted) throw new ClimodesError("CANCELLED", `The work was cancelled at the stage "${stage}".`);
}
