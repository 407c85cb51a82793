import type { MessagePort, Worker } from "node:worker_threads";
import { checkInteger } from "@climodes/core";
import { nodeModule } from "../node-module";
import { hasFusedMultiplyAdd } from "../wasm/load";
import { SUPERVISOR } from "./scripts";

export interface Pool {
  readonly supervisor: Worker;
  readonly ports: readonly MessagePort[];
  /** How many workers have died. */
  readonly deaths: Int32Array;
  /** The tasks whose source the workers have been sent. */
  readonly knownTasks: Set<string>;
  readonly ready: Promise<unknown>;
}

const MOST_THREADS = 256;
/** Beyond this the kernels are bound by memory, and each thread still costs start-up time. */
const MOST_BY_DEFAULT = 16;

let wantedThreads: number | undefined;
let threads: number | undefined;
let pool: Pool | undefined;

/** Sets how many threads compute, the caller included. The default is one for each core, up to 16. */
export function setThreads(count?: number): void {
  const before = threadCount();
  wantedThreads = count === undefined ? undefined : checkInteger("The number of threads", count, 1, MOST_THREADS);
  threads = undefined;
  if (threadCount() !== before) stopPool();
}

/** How many threads compute. It is 1 in a browser. */
export function threadCount(): number {
  if (threads !== undefined) return threads;
  const os = nodeModule("node:os");
  if (!os || typeof SharedArrayBuffer !== "function" || Symbol.for("climodes.worker") in globalThis)
    return (threads = 1);
  return (threads = wantedThreads ?? Math.min(os.availableParallelism(), MOST_BY_DEFAULT));
}

/** Starts the threads now, instead of when the work first repays them, and resolves once they are ready. */
export async function startThreads(): Promise<void> {
  const started = startPool();
  started?.supervisor.ref();
  await started?.ready;
  started?.supervisor.unref();
}

export function runningPool(): Pool | undefined {
  if (pool && Atomics.load(pool.deaths, 0) > 0) stopPool();
  return pool;
}

export function startPool(): Pool | undefined {
  const workerThreads = nodeModule("node:worker_threads");
  if (runningPool() || !workerThreads || threadCount() === 1) return pool;
  // The probe may set an engine flag, which has to happen before other threads read it.
  hasFusedMultiplyAdd();
  const channels = Array.from({ length: threadCount() - 1 }, () => new workerThreads.MessageChannel());
  const transferList = channels.map(({ port2 }) => port2);
  const deaths = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { ports: transferList, deaths };
  try {
    const supervisor = new workerThreads.Worker(SUPERVISOR, { eval: true, execArgv: [], workerData, transferList });
    const ready = new Promise((resolve) => supervisor.once("message", resolve).once("exit", resolve));
    supervisor.on("error", () => Atomics.add(deaths, 0, 1)).unref();
    pool = { supervisor, ports: channels.map(({ port1 }) => port1), deaths, knownTasks: new Set(), ready };
  } catch {
    // Node's permission model, or a limit on processes, may forbid threads. One thread gives the same results.
    threads = 1;
  }
  return pool;
}

export function stopPool(): void {
  pool?.ports.forEach((port) => port.close());
  void pool?.supervisor.terminate();
  pool = undefined;
}
