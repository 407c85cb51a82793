import { createHash } from "node:crypto";
import { describeOptions, parseOptions, type Workflow } from "@climodes/workflows";
import * as z from "zod";
import { Refusal } from "../problem";
import { newId, readJson } from "../store/disk";
import { createJob, readRequest } from "../store/jobs";
import type { Store } from "../store/store";
import { inTurn } from "./in-turn";
import { resolveInputs } from "./inputs";
import type { JobQueue } from "./queue";

export interface Submission {
  readonly workflow: Workflow;
  /** The options of each job. */
  readonly each: readonly Readonly<Record<string, unknown>>[];
  readonly isBatch: boolean;
  readonly report: boolean;
  readonly idempotencyKey?: string;
}

/** The ids that a submission got. It is stored under its idempotency key, and as its batch. */
export interface Receipt {
  readonly fingerprint: string;
  readonly jobs: readonly string[];
  readonly batch?: string;
}

export type Submit = (submission: Submission) => Promise<Receipt & { isRepeat: boolean }>;

const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");

/** A workflow's options without those that concern the machine it runs on. */
export function clientSchema({ schema }: Workflow): z.ZodObject {
  const allowed = describeOptions(schema).filter(({ local }) => !local);
  return z.strictObject(Object.fromEntries(allowed.map((option) => [option.name, option.schema])));
}

/** Submissions take turns, so that the queue's limit holds however many arrive at once. */
export function createSubmit(store: Store, queue: JobQueue, maxQueue: number): Submit {
  return inTurn((submission) => submit(store, queue, maxQueue, submission));
}

async function submit(store: Store, queue: JobQueue, maxQueue: number, submission: Submission): ReturnType<Submit> {
  const { workflow, isBatch, report, idempotencyKey } = submission;
  const schema = clientSchema(workflow);
  const each = submission.each.map((options) => parseOptions(schema, options));
  // Of what the client sent: the defaults may differ in a later version, which must still know a repeat.
  const sent = submission.each.map((options) => Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1)));
  const fingerprint = sha256(JSON.stringify([workflow.name, sent, isBatch, report]));
  const keyPath = idempotencyKey === undefined ? undefined : store.path("keys", sha256(idempotencyKey));
  const earlier = keyPath === undefined ? undefined : await readJson<Receipt>(keyPath);
  if (earlier && earlier.fingerprint !== fingerprint) {
    throw new Refusal(
      "CONFLICT",
      "This Idempotency-Key was used for another request. Take a new key for each request.",
    );
  }
  const receipt = earlier ?? {
    fingerprint,
    jobs: each.map(() => newId("job")),
    batch: isBatch ? newId("batch") : undefined,
  };

  // A repeat also completes a submission that a crash cut short.
  const missing = [];
  for (const [i, id] of receipt.jobs.entries()) {
    if (!(await readRequest(store, id)))
      missing.push({ id, options: each[i], ...(await resolveInputs(store, workflow, each[i])) });
  }
  const waiting = (await store.ids("pending", "job")).length;
  if (missing.length > 0 && waiting + missing.length > maxQueue) {
    const cause = `${waiting} jobs are unfinished, and ${missing.length} more would pass the limit of ${maxQueue}`;
    throw new Refusal("QUEUE_FULL", `The queue is full: ${cause}. Try again when some have finished.`);
  }
  if (keyPath !== undefined && !earlier && !(await store.createOnce(keyPath, receipt)))
    return submit(store, queue, maxQueue, submission);

  for (const { inputs, ...job } of missing) {
    await createJob(
      store,
      { ...job, analysis: workflow.name, batch: receipt.batch, report, createdAt: new Date().toISOString() },
      inputs,
    );
  }
  if (receipt.batch) await store.createOnce(store.path("batches", receipt.batch), receipt);
  queue.add(missing.map(({ id }) => id));
  return { ...receipt, isRepeat: earlier !== undefined };
}
