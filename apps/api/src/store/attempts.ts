import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import type { Progress } from "@climodes/core";
import { absent, readJson } from "./disk";
import type { Store } from "./store";

/** `attempts/N`: one worker's try at a job. While its heartbeat is fresh, no other worker starts the job. */
export interface Attempt {
  readonly number: number;
  readonly host: string;
  readonly pid: number;
  readonly startedAt: string;
  /** Milliseconds since 1970, and 0 once the try has ended without a result. */
  readonly heartbeat: number;
  readonly progress?: Progress;
}

const LEASE_MS = 15_000;

const pathOf = (store: Store, id: string, number: number): string => store.path("jobs", id, "attempts", String(number));

export async function lastAttempt(store: Store, id: string): Promise<Attempt | undefined> {
  const names = (await readdir(store.path("jobs", id, "attempts")).catch(absent)) ?? [];
  return names.length === 0 ? undefined : readJson(pathOf(store, id, Math.max(...names.map(Number))));
}

export function isAlive({ host, pid, heartbeat }: Attempt): boolean {
  if (Date.now() - heartbeat > LEASE_MS) return false;
  try {
    // On this machine a dead worker shows at once. Signal 0 only asks whether the process exists.
    return host !== hostname() || process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Undefined where another worker took this number first. */
export async function startAttempt(store: Store, id: string, number: number): Promise<Attempt | undefined> {
  // It may exist already, or the job may be gone. The next step finds out.
  await mkdir(store.path("jobs", id, "attempts")).catch(() => undefined);
  const attempt = {
    number,
    host: hostname(),
    pid: process.pid,
    startedAt: new Date().toISOString(),
    heartbeat: Date.now(),
  };
  return (await store.createOnce(pathOf(store, id, number), attempt)) ? attempt : undefined;
}

export function updateAttempt(store: Store, id: string, attempt: Attempt): Promise<void> {
  return store.staging(async (staged) => {
    await writeFile(staged, JSON.stringify(attempt));
    await rename(staged, pathOf(store, id, attempt.number)).catch(absent);
  });
}

/** A try that was stopped on purpose does not count against the job. */
export function forgetAttempt(store: Store, id: string, { number }: Attempt): Promise<void> {
  return rm(pathOf(store, id, number), { force: true });
}
