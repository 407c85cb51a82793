import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { basename, dirname, join, parse } from "node:path";
import { splitByTime, type SplitUnit } from "../cf/view";
import type { Dataset } from "../dataset";
import { reportProgress, type ProgressOptions } from "../progress";
import { datasetSource, type DataSource } from "../source";
import { writeFailure } from "./write-whole";

/**
 * Lets `write` store each day, month or year in a file of its own: sst.nc becomes sst_1979.nc and so on.
 * No file appears until all are written. Returns their paths.
 */
export async function writeSplit(
  path: string,
  data: Dataset | DataSource,
  options: ProgressOptions & { readonly split: SplitUnit },
  write: (path: string, part: DataSource) => Promise<unknown>,
): Promise<string[]> {
  const parts = splitByTime("fields" in data ? datasetSource(data, "The data set") : data, options.split);
  const { dir, name, ext } = parse(path);
  const paths = [...parts.keys()].map((label) => join(dir, `${name}_${label}${ext}`));
  let staging: string | undefined;
  try {
    await mkdir(dirname(path), { recursive: true });
    staging = await mkdtemp(join(dirname(path), ".climodes-part-"));
    for (const [i, part] of [...parts.values()].entries()) {
      await write(join(staging, basename(paths[i])), part);
      reportProgress(options, "Writing files", i + 1, paths.length);
    }
    for (const target of paths) await rename(join(staging, basename(target)), target);
    return paths;
  } catch (cause) {
    throw writeFailure(path, cause);
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}
