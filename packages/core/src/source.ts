import { findByName, type Dataset } from "./dataset";
import type { Attributes, Field, Variable } from "./field";
import { select, type Selection } from "./select";

/** An open file of any format. Opening reads the header and coordinates; `read` fetches only the selection. */
export interface DataSource {
  /** What messages call it: usually the file's name. */
  readonly name: string;
  /** Such as "netcdf4", "grib2" or "csv". */
  readonly format: string;
  readonly attrs: Attributes;
  /** The data variables, without coordinates and their bounds. */
  readonly variables: readonly Variable[];
  /** What the reader had to leave undecoded or guess. */
  readonly warnings?: readonly string[];
  read(variable: string, selection?: Selection): Promise<Field>;
  close(): Promise<void>;
}

/** A source over data that is already in memory. */
export function datasetSource(dataset: Dataset, name: string, format: string = "memory"): DataSource {
  return {
    name,
    format,
    attrs: dataset.attrs,
    variables: dataset.fields,
    read: async (variable, selection = {}) => select(findByName(dataset.fields, variable, name), selection),
    close: async () => {},
  };
}

/** Every variable of a source, whole. */
export async function readDataset(source: DataSource): Promise<Dataset> {
  const fields: Field[] = [];
  for (const { name } of source.variables) fields.push(await source.read(name));
  return { fields, attrs: source.attrs };
}
