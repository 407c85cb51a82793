import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { ClimodesError, type Dataset, type DataSource, type ProgressOptions } from "@climodes/core";
import { writeWhole } from "@climodes/core/node";
import { zarrFiles } from "../zarr-files";
import { isZarrStore } from "./folder-store";

/** Writes a Zarr 2 store, whole or not at all. It replaces an earlier store, but no other folder that has files. */
export async function writeZarr(
  folder: string,
  data: Dataset | DataSource,
  options: ProgressOptions = {},
): Promise<void> {
  const target = resolve(folder);
  const replaces = await isZarrStore(target);
  if (!replaces && (await readdir(target).catch(() => [])).length > 0) {
    throw new ClimodesError(
      "WRITE_FAILED",
      `${folder} is a folder with other files in it, not a Zarr store. Choose another name.`,
    );
  }
  let earlier: string | undefined;
  try {
    await writeWhole(target, async (staging) => {
      for await (const [path, bytes] of zarrFiles(data, options)) {
        await mkdir(dirname(join(staging, path)), { recursive: true });
        await writeFile(join(staging, path), bytes);
      }
      // A folder cannot be renamed over another.
      if (replaces) await rename(target, `${staging}.old`).then(() => (earlier = `${staging}.old`));
    });
  } catch (cause) {
    if (earlier) await rename(earlier, target);
    throw cause;
  }
  if (earlier) await rm(earlier, { recursive: true, force: true });
}
