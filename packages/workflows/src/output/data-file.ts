import { ClimodesError, type Dataset, type Table } from "@climodes/core";

export interface DataFileOptions {
  readonly netcdf4?: boolean;
}

/** Writes a Dataset or a Table, whole or not at all, in the format that the path's ending names. */
export async function writeDataFile(path: string, data: Dataset | Table, options: DataFileOptions = {}): Promise<void> {
  throw new ClimodesError("FORMAT_UNSUPPORTED", `No writer yet for ${path} ${data} ${options}`);
}
