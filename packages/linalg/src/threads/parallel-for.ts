import { allocateShared, ClimodesError, reportProgress } from "@climodes/core";
import type { ErrorCode, FloatArray, ProgressOptions } from "@climodes/core";
import { nodeModule } from "../node-module";
import { runningPool, startPool, stopPool, type Pool } from "./pool";
import { CHUNKS_DONE, FAILED, NEXT_CHUNK } from "./scripts";

/** The default export of a `*.task.ts` file, with the same function as source text for the workers. */
export interface Task<Job> {
  readonly id: string;
  readonly run: (job: Job, chunk: number) => void;
  readonly source: string;
}

export interface ParallelOptions<Job> extends ProgressOptions {
  /** How many pieces the work has. Let it depend on the data alone, and so will the result. */
  readonly chunks: number;
  /** The job's typed arrays that the task writes to. No two chunks may write the same element. */
  readonly writes: readonly (keyof Job)[];
  /** A rough guess at the time on one thread, which decides whether threads repay their cost. */
  readonly milliseconds: number;
  /** The name under which progress is reported. */
  readonly stage?: string;
}

type TypedArray = FloatArray | Int32Array | Uint32Array | Int16Array | Uint16Array | Int8Array | Uint8Array;

const WORTH_STARTING_MS = 40;
const WORTH_SHARING_MS = 0.25;
const POLL_MS = 50;

let millisecondsAlone = 0;

/**
 * Runs every chunk of a task, on all threads, and returns when they are done. A job is plain data.
 * Its own typed arrays are shared: with no copy if they came from `allocate`, otherwise through one.
 */
export function parallelFor<Job extends object>(task: Task<Job>, job: Job, options: ParallelOptions<Job>): void {
  const { chunks, stage = "Computing", milliseconds } = options;
  const report = (done: number): void => reportProgress(options, stage, done, chunks);
  const pool = chunks > 1 && milliseconds >= WORTH_SHARING_MS ? poolFor(milliseconds) : undefined;
  if (!pool) {
    for (let chunk = 0; chunk < chunks; chunk++) {
      task.run(job, chunk);
      report(chunk + 1);
    }
    return;
  }
  const entries = Object.entries(job).map(([key, value]) => [key, isTypedArray(value) ? share(value) : value]);
  const shared = Object.fromEntries(entries) as Job;
  runOnPool(pool, task, shared, chunks, report);
  for (const key of options.writes)
    if (shared[key] !== job[key]) (job[key] as TypedArray).set(shared[key] as TypedArray);
}

/** The array itself if other threads can see it, or else a copy that they can. */
export function share<Values extends TypedArray>(values: Values): Values {
  if (typeof SharedArrayBuffer !== "function" || values.buffer instanceof SharedArrayBuffer) return values;
  const type = (values instanceof Uint8Array ? Uint8Array : values.constructor) as Uint8ArrayConstructor;
  const copy = allocateShared(type, values.length);
  copy.set(values);
  return copy as Values;
}

function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && "length" in value;
}

function poolFor(milliseconds: number): Pool | undefined {
  millisecondsAlone += milliseconds;
  return runningPool() ?? (millisecondsAlone >= WORTH_STARTING_MS ? startPool() : undefined);
}

function runOnPool<Job>(pool: Pool, task: Task<Job>, job: Job, chunks: number, report: (done: number) => void): void {
  const counters = new Int32Array(new SharedArrayBuffer(12));
  const source = pool.knownTasks.has(task.id) ? undefined : task.source;
  const collectsSoon = hasShownMuch(job);
  for (const port of pool.ports) port.postMessage({ id: task.id, source, job, chunks, counters, collectsSoon });
  pool.knownTasks.add(task.id);
  try {
    for (let chunk: number; (chunk = Atomics.add(counters, NEXT_CHUNK, 1)) < chunks;) {
      task.run(job, chunk);
      report(Atomics.add(counters, CHUNKS_DONE, 1) + 1);
      checkWorkers(pool, counters);
    }
    for (let done: number; (done = Atomics.load(counters, CHUNKS_DONE)) < chunks;) {
      checkWorkers(pool, counters);
      Atomics.wait(counters, CHUNKS_DONE, done, POLL_MS);
      report(Atomics.load(counters, CHUNKS_DONE));
    }
  } catch (error) {
    // Workers may still be busy with this job, or have errors queued that the next would read as its own.
    Atomics.store(counters, NEXT_CHUNK, chunks);
    stopPool();
    throw error;
  }
}

const COLLECT_AFTER_BYTES = 1 << 26;
const shownBuffers = new WeakSet<ArrayBufferLike>();
let shownBytes = 0;

/** Whether the workers have now been given enough new memory that they should let go of it. */
function hasShownMuch(job: unknown): boolean {
  for (const { buffer } of Object.values(job as object).filter(isTypedArray)) {
    if (!shownBuffers.has(buffer)) shownBytes += buffer.byteLength;
    shownBuffers.add(buffer);
  }
  if (shownBytes < COLLECT_AFTER_BYTES) return false;
  shownBytes = 0;
  return true;
}

function checkWorkers(pool: Pool, counters: Int32Array): void {
  if (Atomics.load(counters, FAILED) === 0 && Atomics.load(pool.deaths, 0) === 0) return;
  const receive = nodeModule("node:worker_threads")?.receiveMessageOnPort;
  const reports = pool.ports.map(
    (port) => receive?.(port)?.message as { code?: ErrorCode; message: string } | undefined,
  );
  const failure = reports.find(Boolean);
  if (failure?.code) throw new ClimodesError(failure.code, failure.message);
  const cause = failure ? `failed (${failure.message})` : "died, most likely for lack of memory";
  throw new ClimodesError("WORKER_FAILED", `A worker thread ${cause}. Try again with fewer threads or less data.`);
}
