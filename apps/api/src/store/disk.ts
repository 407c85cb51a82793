import { randomBytes } from "node:crypto";
import { copyFile, link, open, readdir, readFile, rename, stat } from "node:fs/promises";
import { join } from "node:path";

const hasCode = (error: unknown, ...codes: string[]): boolean =>
  codes.includes((error as NodeJS.ErrnoException).code ?? "");

/** For `.catch`: what is not there is undefined, and any other failure stays one. */
export function absent(error: unknown): undefined {
  if (hasCode(error, "ENOENT", "ENOTDIR")) return undefined;
  throw error;
}

export async function readJson<Contents>(path: string): Promise<Contents | undefined> {
  const text = await readFile(path, "utf8").catch(absent);
  return text === undefined ? undefined : (JSON.parse(text) as Contents);
}

/** Returns once the contents are on the disk. */
export async function writeJson(path: string, contents: unknown): Promise<void> {
  const file = await open(path, "w");
  try {
    await file.writeFile(JSON.stringify(contents));
    await file.sync();
  } finally {
    await file.close();
  }
}

export async function flush(path: string): Promise<void> {
  const file = await open(path, "r+");
  await file.sync().finally(() => file.close());
}

/** Moves a staged folder into place, unless another process was first. */
export function placeOnce(staged: string, target: string): Promise<boolean> {
  return rename(staged, target).then(
    () => true,
    (error) => (hasCode(error, "ENOTEMPTY", "EEXIST", "ENOENT") ? false : Promise.reject(error)),
  );
}

/** Gives a staged file its name, unless another process was first. */
export function linkOnce(staged: string, target: string): Promise<boolean> {
  return link(staged, target).then(
    () => true,
    (error) => (hasCode(error, "EEXIST", "ENOENT") ? false : Promise.reject(error)),
  );
}

/** A second name for a file, which outlives the first. A file can have only so many, and is then copied. */
export function linkOrCopy(source: string, target: string): Promise<void> {
  return link(source, target).catch((error) =>
    hasCode(error, "EMLINK") ? copyFile(source, target) : Promise.reject(error),
  );
}

export async function listFiles(folder: string): Promise<{ name: string; bytes: number }[]> {
  const names = ((await readdir(folder, { recursive: true }).catch(absent)) ?? []).sort();
  const found = await Promise.all(names.map(async (name) => ({ name, status: await stat(join(folder, name)) })));
  return found.flatMap(({ name, status }) =>
    status.isFile() ? [{ name: name.replaceAll("\\", "/"), bytes: status.size }] : [],
  );
}

export type IdKind = "ds" | "job" | "batch";

let lastTick = 0;

/** Ids sort by the time at which they were made, and cannot be guessed. */
export function newId(kind: IdKind): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 16);
  return `${kind}_${lastTick.toString(16).padStart(12, "0")}${randomBytes(10).toString("hex")}`;
}

export function isId(kind: IdKind, text: string): boolean {
  return new RegExp(`^${kind}_[0-9a-f]{32}$`).test(text);
}
