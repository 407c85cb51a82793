import { fork, type ChildProcess } from "node:child_process";
import { constants, setPriority } from "node:os";
import type { Progress } from "@climodes/core";
import type { WorkerSettings } from "../settings";
import { MEMORY_ALARM_FD, type RunEnd, type RunnerMessage, type RunnerSetup, type RunOrder } from "./runner-process";

/** `crash` says how a runner died, where no limit or `signal` explains it. */
export type RunReport = RunEnd | { crash: string } | { aborted: true };

export interface RunHooks {
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A runner that a job has left this large is replaced, so that its memory is not counted against the next. */
const LARGEST_IDLE_BYTES = 512 * 2 ** 20;

/** Runs analyses in child processes, within the limits on time and memory. Processes are kept for the next job. */
export class Runners {
  private readonly idle = new Set<ChildProcess>();

  constructor(private readonly settings: WorkerSettings) {}

  run(order: RunOrder, { signal, onProgress }: RunHooks): Promise<RunReport> {
    if (signal.aborted) return Promise.resolve({ aborted: true });
    const [child = this.start()] = this.idle;
    this.idle.delete(child);
    const { jobTimeoutSeconds, jobMemoryMiB } = this.settings;

    return new Promise((resolve) => {
      let verdict: RunReport | undefined;
      const stopWith = (report: RunReport): void => {
        verdict ??= report;
        child.kill("SIGKILL");
      };
      const overLimit = (code: "JOB_TIMEOUT" | "TOO_LARGE", limit: string): void =>
        stopWith({ failure: { code, message: `The job passed this service's limit of ${limit}. Select less data.` } });
      const onAbort = (): void => stopWith({ aborted: true });
      const onAlarm = (): void => overLimit("TOO_LARGE", `${jobMemoryMiB} MiB of memory`);
      const timer = setTimeout(() => overLimit("JOB_TIMEOUT", `${jobTimeoutSeconds} s`), jobTimeoutSeconds * 1000);
      const settle = (report: RunReport): void => {
        clearTimeout(timer);
        signal.removeEventListener("abort", onAbort);
        child.off("message", onMessage).off("close", onClose).stdio?.[MEMORY_ALARM_FD]?.off("data", onAlarm);
        resolve(report);
      };
      const onClose = (code: number | null, killedBy: string | null): void =>
        settle(verdict ?? { crash: killedBy ?? `exit code ${code}` });
      const onMessage = (message: RunnerMessage): void => {
        if ("progress" in message) return onProgress?.(message.progress);
        if (verdict) return;
        const isReusable =
          message.residentBytes < Math.min(LARGEST_IDLE_BYTES, jobMemoryMiB * 2 ** 19) && !("stack" in message);
        if (isReusable) this.idle.add(child);
        else child.kill("SIGKILL");
        settle(message);
      };
      signal.addEventListener("abort", onAbort);
      child.on("message", onMessage).on("close", onClose).stdio?.[MEMORY_ALARM_FD]?.on("data", onAlarm);
      child.send?.(order);
    });
  }

  close(): void {
    for (const child of this.idle) child.kill("SIGKILL");
  }

  private start(): ChildProcess {
    const { runnerCommand, compute, jobMemoryMiB } = this.settings;
    const setup: RunnerSetup = { compute, memoryBytes: jobMemoryMiB * 2 ** 20, parent: process.pid };
    const [script, ...args] = runnerCommand;
    const child = fork(script, [...args, JSON.stringify(setup)], {
      stdio: ["ignore", "ignore", "inherit", "ipc", "pipe"],
    });
    // A failure to start or to send also ends in "close", which is where it is handled.
    child.on("error", () => child.kill("SIGKILL")).on("exit", () => this.idle.delete(child));
    try {
      // Analyses take every core, and must leave the server its turn.
      if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // The service already runs at a lower priority than that.
    }
    return child;
  }
}
