import { mkdir, rename, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { ClimodesError } from "../error";
import { removedIfInterrupted } from "./interruption";

let staged = 0;

/** Lets `write` fill a temporary path beside `path`, then renames it: the result appears whole or not at all. */
export async function writeWhole(path: string, write: (temporaryPath: string) => Promise<void>): Promise<void> {
  const unique = `${process.pid}-${staged++}-${Math.random().toString(36).slice(2, 8)}`;
  const temporaryPath = join(dirname(path), `.${basename(path).slice(0, 100)}.${unique}.part`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await removedIfInterrupted(temporaryPath, () => write(temporaryPath));
    await rename(temporaryPath, path);
  } catch (cause) {
    // The first failure is the one to report, even if its cause also stops the clean-up.
    await rm(temporaryPath, { recursive: true, force: true }).catch(() => undefined);
    throw writeFailure(path, cause);
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EISDIR: "a folder has that name",
  ENOTEMPTY: "a folder has that name",
  EEXIST: "a file stands where a folder is needed",
  ENOTDIR: "a file stands where a folder is needed",
};

/** A failure of the file system as an error for the user. Any other error is returned as it is. */
export function writeFailure(path: string, cause: unknown): unknown {
  if (!(cause instanceof Error && "syscall" in cause)) return cause;
  const why = CAUSES[(cause as NodeJS.ErrnoException).code ?? ""] ?? cause.message;
  return new ClimodesError("WRITE_FAILED", `${path} cannot be written: ${why}. Choose another place.`, { cause });
}
