import { extname } from "node:path";
import { ClimodesError, readDataset } from "@climodes/core";
import type { Dataset, DataSource, ProgressOptions, SplitUnit, Table } from "@climodes/core";
import { writeSplit } from "@climodes/core/node";
import { datasetOfTable, tableOfDataset } from "./tabulate";

export interface DataFileOptions extends ProgressOptions {
  readonly netcdf4?: boolean;
  /** One file for each day, month or year: sst.nc becomes sst_1979.nc and so on. */
  readonly split?: SplitUnit;
}

type Data = Dataset | DataSource | Table;
type Writer = (path: string, data: Data, options: DataFileOptions) => Promise<unknown>;

const gridded = (data: Data): Dataset | DataSource => ("columns" in data ? datasetOfTable(data) : data);

const WRITERS: Readonly<Record<string, Writer>> = {
  ".nc": async (path, data, options) =>
    (await import("@climodes/io-netcdf/node")).writeNetcdf(path, gridded(data), options),
  ".nc4": (path, data, options) => WRITERS[".nc"](path, data, { ...options, netcdf4: true }),
  ".csv": async (path, data) =>
    (await import("@climodes/io-table/node")).writeCsv(path, "columns" in data ? data : await tableOfDataset(data)),
  ".npz": async (path, data) => (await import("@climodes/io-table/node")).writeNpz(path, await inMemory(data)),
  ".npy": async (path, data) => {
    const { fields } = await inMemory(data);
    if (fields.length === 1) return (await import("@climodes/io-table/node")).writeNpy(path, fields[0]);
    throw new ClimodesError(
      "INVALID_OPTION",
      `${path} can hold one variable, not ${fields.length}. Choose one with --var, or write .npz.`,
    );
  },
  ".zarr": async (path, data, options) =>
    (await import("@climodes/io-zarr/node")).writeZarr(path, gridded(data), options),
};

/** Fails before the work, not after it, where the path's ending names no format. */
export function checkDataPath(path: string): void {
  if (Object.hasOwn(WRITERS, endingOf(path))) return;
  const message = `The ending of ${path} names no format that can be written. Use one of ${Object.keys(WRITERS).join(", ")}.`;
  throw new ClimodesError("FORMAT_UNSUPPORTED", message);
}

/**
 * Writes data, whole or not at all, in the format that the path's ending names, and returns the files' paths.
 * A DataSource goes to NetCDF and Zarr block by block.
 */
export async function writeDataFile(
  path: string,
  data: Data,
  { split, ...options }: DataFileOptions = {},
): Promise<string[]> {
  checkDataPath(path);
  const write = WRITERS[endingOf(path)];
  if (split)
    return writeSplit(path, gridded(data), { ...options, split }, (target, part) =>
      write(target, part, { netcdf4: options.netcdf4 }),
    );
  await write(path, data, options);
  return [path];
}

function endingOf(path: string): string {
  return extname(path).toLowerCase();
}

async function inMemory(data: Data): Promise<Dataset> {
  const grid = gridded(data);
  return "fields" in grid ? grid : readDataset(grid);
}
