import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Refusal } from "../problem";
import { isAlive, lastAttempt } from "./attempts";
import { flush, isId, linkOrCopy, listFiles, placeOnce, readJson, writeJson } from "./disk";
import type { Job, JobOutcome, JobRequest } from "./records";
import type { Store } from "./store";

/** A file of the store, and the name under which a job sees it. */
export interface JobInput {
  readonly path: string;
  readonly name: string;
}

/** The job takes its own links to its inputs, so deleting a data set afterwards does it no harm. */
export function createJob(store: Store, request: JobRequest, inputs: readonly JobInput[]): Promise<void> {
  return store.staging(async (staged) => {
    await mkdir(join(staged, "inputs"), { recursive: true });
    for (const { path, name } of inputs) await linkOrCopy(path, join(staged, "inputs", name));
    await writeJson(join(staged, "job.json"), request);
    // The marker comes first: a job without one would never run.
    await writeFile(store.path("pending", request.id), "");
    await placeOnce(staged, store.path("jobs", request.id));
  });
}

export async function readRequest(store: Store, id: string): Promise<JobRequest | undefined> {
  return isId("job", id) ? readJson(store.path("jobs", id, "job.json")) : undefined;
}

export function readOutcome(store: Store, id: string): Promise<JobOutcome | undefined> {
  return readJson(store.path("jobs", id, "outcome", "outcome.json"));
}

export async function findJob(store: Store, id: string): Promise<Job | undefined> {
  const request = await readRequest(store, id);
  if (!request) return undefined;
  const { analysis, options, batch, createdAt } = request;
  const known = { id, analysis, options, batch, createdAt };
  const outcome = await readOutcome(store, id);
  if (outcome) return { ...known, ...outcome };
  const attempt = await lastAttempt(store, id);
  if (!attempt || !isAlive(attempt)) return { ...known, status: "queued", attempts: attempt?.number ?? 0 };
  return {
    ...known,
    status: "running",
    attempts: attempt.number,
    startedAt: attempt.startedAt,
    progress: attempt.progress,
  };
}

export async function getJob(store: Store, id: string): Promise<Job> {
  const job = await findJob(store, id);
  if (job) return job;
  throw new Refusal("NOT_FOUND", `There is no job ${JSON.stringify(id)}. GET /v1/jobs lists them.`);
}

/** Where one of a job's output files lies. Only a name that the job lists ever becomes a path. */
export async function jobFile(store: Store, id: string, name: string): Promise<{ path: string; bytes: number }> {
  const { status, files } = await getJob(store, id);
  if (!files) throw new Refusal("CONFLICT", `The job ${id} has no files: its status is ${status}, not succeeded.`);
  const file = files.find((candidate) => candidate.name === name);
  if (file) return { path: store.path("jobs", id, "outcome", "files", file.name), bytes: file.bytes };
  throw new Refusal(
    "NOT_FOUND",
    `The job ${id} has no file ${JSON.stringify(name)}. GET /v1/jobs/${id} lists its files.`,
  );
}

/**
 * Ends a job, and says whether this call did. The outcome and its files arrive in one rename that only the
 * first caller can make, be it a worker, a second worker on the same job, or a cancellation.
 */
export async function finishJob(
  store: Store,
  id: string,
  result: Pick<JobOutcome, "status" | "headline" | "error">,
  outputs?: string,
): Promise<boolean> {
  const isFirst = await store.staging(async (staged) => {
    await mkdir(staged);
    const files = outputs === undefined ? undefined : await listFiles(outputs);
    if (outputs !== undefined) await rename(outputs, join(staged, "files"));
    await Promise.all((files ?? []).map(({ name }) => flush(join(staged, "files", name))));
    const attempt = await lastAttempt(store, id);
    const times = { startedAt: attempt?.startedAt, finishedAt: new Date().toISOString() };
    await writeJson(join(staged, "outcome.json"), { ...result, attempts: attempt?.number ?? 0, ...times, files });
    return placeOnce(staged, store.path("jobs", id, "outcome"));
  });
  await retireJob(store, id);
  return isFirst;
}

/** Drops what only an unfinished job needs. */
export async function retireJob(store: Store, id: string): Promise<void> {
  for (const folder of ["inputs", "work", "attempts"]) await store.remove(store.path("jobs", id, folder));
  await rm(store.path("pending", id), { force: true });
}
