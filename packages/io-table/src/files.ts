import { writeFile } from "node:fs/promises";
import type { Dataset, DataSource, Field, Table } from "@climodes/core";
import { openFileSource, writeWhole } from "@climodes/core/node";
import { datasetArrays } from "./numpy/dataset-arrays";
import { npyPieces } from "./numpy/format-npy";
import { npzPieces, type NpzOptions } from "./numpy/npz";
import { openNumpy as openNumpyBytes } from "./numpy/open-numpy";
import { checkTextSize } from "./text/decode";
import { csvPieces } from "./text/format-csv";
import type { TableOptions } from "./text/options";
import { parseTable, type ParsedTable } from "./text/parse-table";

/** Reads a file of CSV, TSV or aligned text, as `parseTable` does. */
export async function readTable(path: string, options: TableOptions = {}): Promise<ParsedTable> {
  const name = options.name ?? path;
  const source = await openFileSource(path);
  try {
    checkTextSize(source.size, name);
    return parseTable(await source.read(0, source.size), { ...options, name });
  } finally {
    await source.close?.();
  }
}

/** Writes what `formatCsv` gives, whole or not at all. */
export async function writeCsv(path: string, table: Table): Promise<void> {
  await writeWhole(path, (temporary) => writeFile(temporary, csvPieces(table)));
}

/** Opens a .npy or .npz file. Close it when done. */
export async function openNumpy(path: string, { name = path }: { name?: string } = {}): Promise<DataSource> {
  const source = await openFileSource(path);
  try {
    return await openNumpyBytes({ ...source, name });
  } catch (cause) {
    await source.close?.();
    throw cause;
  }
}

/** Writes a Field's values, without its coordinates, whole or not at all. */
export async function writeNpy(path: string, { shape, data }: Pick<Field, "shape" | "data">): Promise<void> {
  await writeWhole(path, (temporary) => writeFile(temporary, npyPieces({ shape, values: data })));
}

/** Writes each Field and coordinate as an array of its name, whole or not at all. `openNumpy` gives them back. */
export async function writeNpz(path: string, dataset: Dataset, options: NpzOptions = {}): Promise<void> {
  await writeWhole(path, (temporary) => writeFile(temporary, npzPieces(datasetArrays(dataset), options)));
}
