import {
  sizeOf,
  type Attributes,
  type ByteSource,
  type RawDataset,
  type RawNumbers,
  type RawType,
  type RawVariable,
} from "@climodes/core";
import { damaged } from "../damaged";
import { decodeTexts, type Datatype } from "../hdf5/datatype";
import { createHeapReader } from "../hdf5/global-heap";
import { widen } from "../hdf5/narrow-numbers";
import { readObjects, type Hdf5Dataset } from "../hdf5/objects";
import { readSuperblock } from "../hdf5/superblock";
import { boxReader } from "../hdf5/values";
import { toNumbers } from "../numbers";
import type { Runtime } from "../runtime";
import { dimensionPaths, isDimensionOnly } from "./dimensions";
import { createLibraryReader } from "./library-reader";

const BOOKKEEPING = /^(CLASS|NAME|DIMENSION_LIST|DIMENSION_LABELS|_Netcdf4\w+|_NCProperties|_nc3_strict)$/;

/** Opens the HDF5 file whose signature lies at `base`, and sees its datasets as NetCDF's variables and dimensions. */
export async function openNetcdf4(source: ByteSource, base: number, runtime: Runtime): Promise<RawDataset> {
  const { file, root } = await readSuperblock(source, base);
  const readHeap = createHeapReader(file);
  const { attrs, datasets } = await readObjects(file, root, readHeap);
  const library = createLibraryReader(source, runtime);

  const stored = datasets.filter((dataset) => !isDimensionOnly(dataset) && rawType(dataset.datatype));
  const dimsOf = dimensionPaths(datasets);
  const [paths, dims] = [stored.map(({ path }) => path.replace("_nc4_non_coord_", "")), stored.map(dimsOf)];
  const nameOf = shortNames([...paths, ...dims.flat()]);
  // An unlimited dimension is as long as the longest variable along it; the others end in fill values.
  const lengths = new Map<string, number>();
  stored.forEach(({ shape }, i) =>
    dims[i].forEach((dim, axis) => lengths.set(dim, Math.max(shape[axis], lengths.get(dim) ?? 0))),
  );

  const reader = (dataset: Hdf5Dataset, shape: readonly number[]): RawVariable["read"] => {
    const { datatype, layout, path } = dataset;
    if (layout.kind !== "chunked" && sizeOf(shape) !== sizeOf(dataset.shape)) {
      return () => Promise.reject(damaged(source.name, `${path} is shorter than its dimensions`));
    }
    const readBox = boxReader(file, dataset, runtime);
    if (!readBox) return (start, count) => library.read(dataset, start, count);
    return async (start, count, scratch) => {
      const bytes = await readBox(start, count, scratch);
      if (datatype.kind === "number") return toNumbers(bytes, datatype.type, datatype.bigEndian);
      return rawType(datatype) === "char" ? bytes : decodeTexts(datatype, bytes, readHeap);
    };
  };
  const variables = stored.map((dataset, i): RawVariable => {
    const shape = dims[i].map((dim) => lengths.get(dim) ?? 0);
    const group = paths[i].slice(0, Math.max(0, paths[i].lastIndexOf("/")));
    return {
      name: nameOf(paths[i]),
      dims: dims[i].map(nameOf),
      shape,
      type: rawType(dataset.datatype) as RawType,
      attrs: { ...visible(dataset.attrs), ...(group && { group }) },
      attributeTypes: dataset.attributeTypes,
      chunks: "chunks" in dataset.layout ? dataset.layout.chunks : undefined,
      read: widening(reader(dataset, shape), dataset.datatype),
    };
  });
  return { name: source.name, format: "netcdf4", attrs: visible(attrs), variables, close: library.close };
}

function widening(read: RawVariable["read"], datatype: Datatype): RawVariable["read"] {
  const decode = datatype.kind === "number" && datatype.narrow;
  return decode ? async (...box) => widen((await read(...box)) as RawNumbers, decode) : read;
}

/** Undefined for compound and other types that hold neither numbers nor text. */
function rawType(datatype: Datatype): RawType | undefined {
  if (datatype.kind === "number") return datatype.type;
  if (datatype.kind === "text" && datatype.size === 1) return "char";
  return datatype.kind === "text" || datatype.kind === "heapText" ? "string" : undefined;
}

/** A thing in a group goes by its own name, unless another group has the same. */
function shortNames(paths: readonly string[]): (path: string) => string {
  const lastPart = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
  const uses = new Map<string, number>();
  for (const path of new Set(paths)) uses.set(lastPart(path), (uses.get(lastPart(path)) ?? 0) + 1);
  return (path) => (uses.get(lastPart(path)) === 1 ? lastPart(path) : path);
}

function visible(attrs: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attrs).filter(([name]) => !BOOKKEEPING.test(name)));
}
