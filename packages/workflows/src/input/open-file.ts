import { datasetSource, refusalOf, tableToDataset, type ProgressOptions, type Table } from "@climodes/core";
import { formatOf } from "./format";
import type { InputFile, InputSource } from "./open";
import type { ReadingOptions } from "./options";

/** Names that promise a binary format. Text under such a name is a failed download, unless it makes a table. */
const BINARY_NAME = /\.(nc[34]?|cdf|h5|hdf5?|gri?b[12]?|np[yz]|zip)$/i;

/** Opens one file with the reader that its content calls for. Only that reader is loaded. */
export async function openFile(
  file: InputFile,
  options: Partial<ReadingOptions>,
  progress: ProgressOptions,
): Promise<InputSource> {
  const { path, name } = file;
  const format = await formatOf(file);
  switch (format) {
    case "netcdf":
    case "hdf5":
      return (await import("@climodes/io-netcdf/node")).openNetcdf(path, { name });
    case "grib":
      return (await import("@climodes/io-grib/node")).openGrib(path, {
        name,
        onProgress: progress.onProgress,
        signal: progress.signal,
      });
    case "zarr":
      return (await import("@climodes/io-zarr/node")).openZarr(path, { name });
    case "npy":
    case "npz":
      return (await import("@climodes/io-table/node")).openNumpy(path, { name });
    case "text":
      return openTable(file, options);
    default:
      throw refusalOf(name, format, "data");
  }
}

async function openTable({ path, name }: InputFile, options: Partial<ReadingOptions>): Promise<InputSource> {
  const { readTable } = await import("@climodes/io-table/node");
  const { dateOrder, encoding, delimiter, decimal, missingValues, timeColumn, calendar } = options;
  const reading = readTable(path, {
    name,
    dateOrder,
    encoding,
    delimiter,
    decimal,
    missingValues,
    timeColumn,
    calendar,
  });
  const promised = BINARY_NAME.exec(name)?.[0];
  const table = await (promised ? reading.catch(() => undefined) : reading);
  const source = table && tableSource(table, name, table.format);
  if (source && (!promised || source.variables.length > 0)) return { ...source, warnings: table.warnings };
  throw refusalOf(name, "text", `a ${promised} file`);
}

export function tableSource(table: Table, name: string, format: string): InputSource {
  return { ...datasetSource(tableToDataset(table), name, format), table };
}
