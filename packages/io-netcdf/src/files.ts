import { writeFile } from "node:fs/promises";
import {
  ClimodesError,
  encodeCf,
  messageOf,
  type Dataset,
  type DataSource,
  type EncodedDataset,
  type SplitUnit,
} from "@climodes/core";
import { openFileSource, writeSplit, writeWhole } from "@climodes/core/node";
import { classicPieces, fitsClassic } from "./classic/encode";
import { diskLibrary, nodeRuntime } from "./node-runtime";
import { openSource } from "./open";
import type { NetcdfWriteOptions } from "./write-options";

/** Opens a NetCDF file of any kind, reading only its header and coordinates. `name` is what messages call it. */
export async function openNetcdf(path: string, { name = path }: { readonly name?: string } = {}): Promise<DataSource> {
  return openSource(await openFileSource(path, name), nodeRuntime(path));
}

/**
 * Writes CF NetCDF, whole or not at all. A DataSource is copied block by block, so it may be larger than memory.
 * With `split`, sst.nc becomes sst_1979.nc and so on. Returns the paths written.
 */
export async function writeNetcdf(
  path: string,
  data: Dataset | DataSource,
  options: NetcdfWriteOptions & { readonly split?: SplitUnit } = {},
): Promise<string[]> {
  const { split, netcdf4 } = options;
  if (split)
    return writeSplit(path, data, { ...options, split }, (target, part) => writeNetcdf(target, part, { netcdf4 }));
  const dataset = await encodeCf(data, options);
  const isClassic = !options.netcdf4 && fitsClassic(dataset);
  await writeWhole(path, (temporary) =>
    isClassic ? writeFile(temporary, classicPieces(dataset)) : writeCompressed(path, temporary, dataset),
  );
  return [path];
}

async function writeCompressed(path: string, temporary: string, dataset: EncodedDataset): Promise<void> {
  // Node's own error says best why a file cannot be made.
  await writeFile(temporary, "");
  const [library, { writeNetcdf4 }] = await Promise.all([diskLibrary(), import("./netcdf4/write")]);
  try {
    await writeNetcdf4(library, temporary, dataset);
  } catch (cause) {
    if (cause instanceof ClimodesError) throw cause;
    const why = messageOf(cause).trim().split("\n").at(-1)?.trim();
    throw new ClimodesError(
      "WRITE_FAILED",
      `${path} cannot be written as NetCDF-4 (${why}). Check the free space on the disk.`,
      { cause },
    );
  }
}
