import { existsSync } from "node:fs";
import { open, stat } from "node:fs/promises";
import { join } from "node:path";
import { createField, select } from "@climodes/core";
import { readFailure } from "@climodes/core/node";
import { readEofs, readPcs } from "@climodes/io-omi/node";
import { omiModelFromDataset, type OmiModel, type Pcs } from "@climodes/omi";
import { formatOf } from "../../input/format";
import { locateInputs } from "../../input/locate";
import type { InputFile } from "../../input/open";
import type { ReadingOptions } from "../../input/options";
import { readModel } from "../../input/read";
import type { RunContext } from "../../workflow";

/** A file or folder of EOFs or PCs on this machine, with what it holds. */
export interface SavedFile extends InputFile {
  readonly holds: "model" | "eofs" | "index";
}

/** Fetches a URL, and takes the output folder of a run for the file in it called `inFolder`, or else its model. */
export async function findSaved(
  given: string,
  inFolder: "model.nc" | "index.csv",
  options: Partial<ReadingOptions>,
  context: RunContext,
): Promise<SavedFile> {
  const local = [inFolder, "model.nc"].map((name) => join(given, name)).find(existsSync) ?? given;
  const [file] = /^https?:\/\//i.test(given)
    ? await locateInputs([given], options, { ...context, onFile: () => {} })
    : [{ name: local, path: local }];
  const status = await stat(file.path).catch((cause: unknown) => Promise.reject(readFailure(file.name, cause)));
  context.noteInput(file.path);
  if (status.isDirectory()) return { ...file, holds: "eofs" };
  const format = await formatOf(file);
  if (format === "netcdf" || format === "hdf5") return { ...file, holds: "model" };
  return { ...file, holds: format !== "text" || (await beginsWith(file.path, /^\W*lat\s*,/i)) ? "eofs" : "index" };
}

export async function readSavedEofs({ name, path, holds }: SavedFile, context: RunContext): Promise<OmiModel> {
  return holds === "model" ? omiModelFromDataset((await readModel(context, path)).model) : readEofs(path, { name });
}

/** The index within two dates, if any are given. */
export async function readSavedIndex({ name, path }: SavedFile, period?: readonly [string, string]): Promise<Pcs> {
  const { time, pc1, pc2 } = await readPcs(path, { name });
  const [first, second] = [pc1, pc2].map((data) =>
    select(createField({ name, dims: ["time"], coords: { time }, data }), { time: period }),
  );
  const values = first.coords.time.values;
  return { time: { ...time, values }, pc1: Float64Array.from(first.data), pc2: Float64Array.from(second.data) };
}

async function beginsWith(path: string, pattern: RegExp): Promise<boolean> {
  const file = await open(path);
  try {
    return pattern.test((await file.read({ buffer: Buffer.alloc(32) })).buffer.toString());
  } finally {
    await file.close();
  }
}
