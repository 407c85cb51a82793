import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { ClimodesError, type DataSource } from "@climodes/core";
import { openFileSource, readFailure } from "@climodes/core/node";
import { openZarr as openStore } from "../open-zarr";
import type { ZarrStore } from "../store";

const METADATA_FILES = ["zarr.json", ".zgroup", ".zarray", ".zmetadata"];

/** Opens the Zarr store in a folder. */
export async function openZarr(folder: string, { name = folder }: { name?: string } = {}): Promise<DataSource> {
  await stat(folder).catch((cause: unknown) => Promise.reject(readFailure(folder, cause)));
  return openStore(folderStore(folder), { name });
}

/** Whether this is the folder of a Zarr group or array. */
export async function isZarrStore(folder: string): Promise<boolean> {
  const found = await Promise.all(METADATA_FILES.map((file) => stat(join(folder, file)).catch(() => undefined)));
  return found.some((status) => status?.isFile());
}

function folderStore(folder: string): ZarrStore {
  const unlessAbsent = (path: string, cause: unknown): undefined => {
    const failure = cause instanceof ClimodesError ? cause : readFailure(path, cause);
    if (failure.code !== "FILE_NOT_FOUND") throw failure;
    return undefined;
  };
  return {
    async get(key) {
      const bytes = await readFile(join(folder, key)).catch((cause: unknown) => unlessAbsent(join(folder, key), cause));
      // A Buffer's `slice` does not copy, and zarrita counts on a copy.
      return bytes && new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    },
    async getRange(key, range) {
      const file = await openFileSource(join(folder, key)).catch((cause: unknown) =>
        unlessAbsent(join(folder, key), cause),
      );
      try {
        if ("offset" in range) return await file?.read(range.offset, range.length);
        return await file?.read(Math.max(0, file.size - range.suffixLength), range.suffixLength);
      } finally {
        await file?.close?.();
      }
    },
    async list(key) {
      const path = join(folder, key);
      const entries = await readdir(path, { withFileTypes: true }).catch((cause: unknown) => unlessAbsent(path, cause));
      return (entries ?? []).filter((entry) => !entry.isFile()).map(({ name }) => name);
    },
  };
}
