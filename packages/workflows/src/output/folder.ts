import { mkdirSync, renameSync } from "node:fs";
import { access, constants, mkdir, readdir, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { ClimodesError } from "@climodes/core";
import { removedIfInterrupted, writeFailure, writeWhole } from "@climodes/core/node";
import type { OutputFiles } from "../workflow";
import { writeDataFile } from "./data-file";

/** Fails before the work, not after it, where the folder could not be written. */
export async function checkWritable(folder: string): Promise<void> {
  for (let path = resolve(folder); ; path = dirname(path)) {
    const status = await stat(path).catch(() => undefined);
    if (!status && path !== dirname(path)) continue;
    if (status?.isDirectory())
      return access(path, constants.W_OK).catch((cause) => Promise.reject(writeFailure(folder, cause)));
    throw new ClimodesError(
      "WRITE_FAILED",
      `${folder} cannot be a folder, because ${path} is a file. Choose another --out.`,
    );
  }
}

/** Writes every file aside first, and only then moves them into the folder, in the order given. */
export async function writeFolder(folder: string, files: OutputFiles): Promise<void> {
  const existing = await readdir(folder, { withFileTypes: true }).catch(() => undefined);
  if (!existing) return writeWhole(resolve(folder), (staging) => writeFiles(staging, files));

  const obstacle = existing.find((entry) => entry.isDirectory() && Object.hasOwn(files, entry.name));
  if (obstacle) {
    throw new ClimodesError(
      "WRITE_FAILED",
      `${join(folder, obstacle.name)} is a folder. Move it, or choose another --out.`,
    );
  }
  const staging = join(folder, `.climodes-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
  try {
    await removedIfInterrupted(staging, () => writeFiles(staging, files));
    // Synchronous, so that no signal is handled between two files.
    for (const name of Object.keys(files)) mkdirSync(dirname(join(folder, name)), { recursive: true });
    for (const name of Object.keys(files)) renameSync(join(staging, name), join(folder, name));
  } catch (cause) {
    throw writeFailure(folder, cause);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

async function writeFiles(folder: string, files: OutputFiles): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    await mkdir(dirname(path), { recursive: true });
    if (typeof content === "string" || content instanceof Uint8Array) await writeFile(path, content);
    else await writeDataFile(path, content);
  }
}
