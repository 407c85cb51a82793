import { mkdir, readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Progress } from "@climodes/core";
import type { Logger } from "pino";
import type { WorkerSettings } from "../settings";
import { forgetAttempt, isAlive, lastAttempt, startAttempt, updateAttempt, type Attempt } from "../store/attempts";
import { absent, isId, linkOrCopy } from "../store/disk";
import { finishJob, readOutcome, readRequest, retireJob } from "../store/jobs";
import type { JobRequest } from "../store/records";
import type { Store } from "../store/store";
import { OUTPUTS } from "./inputs";
import { Runners, type RunReport } from "./runner";

const MOST_ATTEMPTS = 3;
const HEARTBEAT_MS = 250;
/** A marker is written a moment before its job appears. One still alone after this long was cut off by a crash. */
const ORPHAN_AFTER_MS = 60_000;

/** Takes jobs from the store to their outcome. The server and the workers both use it. */
export class Executor {
  private readonly runners: Runners;
  private readonly closing = new AbortController();
  private readonly active = new Set<Promise<void>>();

  constructor(
    private readonly store: Store,
    settings: WorkerSettings,
    private readonly log: Logger,
  ) {
    this.runners = new Runners(settings);
  }

  /** Never fails: a job that stays unfinished is offered again. */
  readonly handle = (id: string): Promise<void> => {
    const work = this.attempt(id).catch((error: unknown) =>
      this.log.error({ job: id, err: error }, "the job could not be run"),
    );
    this.active.add(work);
    return work.finally(() => this.active.delete(work));
  };

  /** Stops the running jobs, and leaves them for the next start or another worker. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all(this.active);
    this.runners.close();
  }

  private async attempt(id: string): Promise<void> {
    const { store } = this;
    if (this.closing.signal.aborted || !isId("job", id)) return;
    const request = await readRequest(store, id);
    if (!request) return this.dropOrphan(id);
    if (await readOutcome(store, id)) return retireJob(store, id);
    const last = await lastAttempt(store, id);
    if (last && isAlive(last)) return;
    if (last && last.number >= MOST_ATTEMPTS) {
      const message = `The job's process died ${last.number} times, most likely for lack of memory. Select less data.`;
      return void (await finishJob(store, id, { status: "failed", error: { code: "WORKER_FAILED", message } }));
    }
    const attempt = await startAttempt(store, id, (last?.number ?? 0) + 1);
    if (attempt) await this.runAttempt(request, attempt);
  }

  private async runAttempt(request: JobRequest, attempt: Attempt): Promise<void> {
    const { store, log } = this;
    const { id } = request;
    const folder = store.path("jobs", id, "work", String(attempt.number));
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const live: { progress?: Progress; isOver?: boolean } = {};
    this.closing.signal.addEventListener("abort", abort);
    if (this.closing.signal.aborted) abort();
    const heartbeat = this.beat(id, attempt, live, stop).catch(abort);
    log.info({ job: id, analysis: request.analysis, attempt: attempt.number }, "job started");
    try {
      await linkInputs(store.path("jobs", id, "inputs"), folder);
      const order = {
        folder,
        analysis: request.analysis,
        options: request.runOptions,
        out: OUTPUTS,
        report: request.report,
      };
      await this.publish(
        id,
        folder,
        await this.runners.run(order, { signal: stop.signal, onProgress: (now) => (live.progress = now) }),
      );
    } finally {
      live.isOver = true;
      abort();
      this.closing.signal.removeEventListener("abort", abort);
      await heartbeat;
      await rm(folder, { recursive: true, force: true });
      if (this.closing.signal.aborted) await forgetAttempt(store, id, attempt);
      else await updateAttempt(store, id, { ...attempt, heartbeat: 0 });
    }
  }

  /** Renews the lease with the latest progress, and stops the run once the job has been cancelled or finished elsewhere. */
  private async beat(
    id: string,
    attempt: Attempt,
    live: { progress?: Progress; isOver?: boolean },
    stop: AbortController,
  ): Promise<void> {
    while (!live.isOver) {
      await sleep(HEARTBEAT_MS, undefined, { signal: stop.signal });
      await updateAttempt(this.store, id, { ...attempt, heartbeat: Date.now(), progress: live.progress });
      if ((await readOutcome(this.store, id)) || !(await readRequest(this.store, id))) stop.abort();
    }
  }

  private async publish(id: string, folder: string, report: RunReport): Promise<void> {
    if ("crash" in report) return this.log.warn({ job: id, cause: report.crash }, "the job's process died");
    if ("aborted" in report) return this.log.info({ job: id }, "job stopped");
    if ("failure" in report) {
      const published = await finishJob(this.store, id, { status: "failed", error: report.failure });
      return this.log.warn({ job: id, published, ...report.failure, stack: report.stack }, "job failed");
    }
    const published = await finishJob(
      this.store,
      id,
      { status: "succeeded", headline: report.result.headline },
      join(folder, OUTPUTS),
    );
    this.log.info({ job: id, published }, "job succeeded");
  }

  private async dropOrphan(id: string): Promise<void> {
    const marker = await stat(this.store.path("pending", id)).catch(absent);
    if (marker && Date.now() - marker.mtimeMs > ORPHAN_AFTER_MS) await retireJob(this.store, id);
  }
}

async function linkInputs(inputs: string, folder: string): Promise<void> {
  const names = (await readdir(inputs).catch(absent)) ?? [];
  await mkdir(folder, { recursive: true });
  for (const name of names) await linkOrCopy(join(inputs, name), join(folder, name));
}
