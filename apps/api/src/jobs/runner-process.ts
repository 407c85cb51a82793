import { Worker } from "node:worker_threads";
import { ClimodesError, messageOf, type Progress } from "@climodes/core";
import { configureCompute, runWorkflow, type ComputeSettings, type RunResult } from "@climodes/workflows";
import type { Failure } from "../problem";

export interface RunnerSetup {
  readonly compute: ComputeSettings;
  readonly memoryBytes: number;
  readonly parent: number;
}

export interface RunOrder {
  readonly folder: string;
  readonly analysis: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly out?: string;
  readonly report: boolean;
}

export type RunEnd = { result: Pick<RunResult, "headline" | "summary"> } | { failure: Failure; stack?: string };
export type RunnerMessage = { progress: Progress } | (RunEnd & { residentBytes: number });

/** The pipe on which the runner says that it ended itself for using too much memory. */
export const MEMORY_ALARM_FD = 4;
const PROGRESS_INTERVAL_MS = 100;

/** An analysis blocks the main thread, so another watches the memory, and for the parent's death. */
const WATCHDOG = `
Promise.all([import("node:worker_threads"), import("node:fs")]).then(([{ workerData }, fs]) => setInterval(() => {
  const isTooLarge = process.memoryUsage.rss() > workerData.memoryBytes;
  if (isTooLarge) fs.writeSync(${MEMORY_ALARM_FD}, "!");
  if (isTooLarge || process.ppid !== workerData.parent) process.kill(process.pid, "SIGKILL");
}, 50));
`;

/** The body of a runner: a child process that runs one analysis after another, as its parent sends them. */
export function runJobsFromParent(setupJson: string): void {
  const setup = JSON.parse(setupJson) as RunnerSetup;
  new Worker(WATCHDOG, { eval: true, execArgv: [], workerData: setup }).unref();
  // Ctrl-C reaches the whole process group, and the parent decides what becomes of the job.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
  // Plugins are named relative to the folder in which the service started, so they load before any job.
  const configured = configureCompute(setup.compute);
  process.on("message", async (order: RunOrder) => {
    const end = await configured.then(() => run(order)).catch(toFailure);
    send({ ...end, residentBytes: process.memoryUsage.rss() });
  });
}

async function run({ folder, analysis, options, out, report }: RunOrder): Promise<RunEnd> {
  let lastSent = 0;
  const onProgress = (progress: Progress): void => {
    if (Date.now() - lastSent < PROGRESS_INTERVAL_MS) return;
    lastSent = Date.now();
    send({ progress });
  };
  // With relative names, no message, summary or report shows a path of the server.
  process.chdir(folder);
  const { headline, summary } = await runWorkflow(analysis, options, { out, report, onProgress });
  return { result: { headline, summary } };
}

function toFailure(error: unknown): RunEnd {
  if (error instanceof ClimodesError) return { failure: { code: error.code, message: error.message } };
  const failure = {
    code: "INTERNAL_ERROR",
    message: "The analysis failed in an unforeseen way. The service's log has the details.",
  } as const;
  return { failure, stack: error instanceof Error ? error.stack : messageOf(error) };
}

function send(message: RunnerMessage): void {
  process.send?.(message);
}
