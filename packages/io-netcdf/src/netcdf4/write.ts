import { RAW_ARRAYS, sizeOf, type Attributes, type EncodedDataset, type EncodedVariable } from "@climodes/core";
import type * as H5 from "h5wasm";
import { attributeType } from "../numbers";
import type { Library } from "../runtime";
import { DIMENSION_ONLY } from "./dimensions";

const CHUNK_VALUES = 1 << 18;
/** Higher levels take several times as long on floating-point data, and save a few per cent. */
const DEFLATE_LEVEL = 1;

/** Writes compressed NetCDF-4 through the HDF5 library, to a path of the library's file system. */
export async function writeNetcdf4(
  library: Library,
  path: string,
  { attrs, dims, variables }: EncodedDataset,
): Promise<void> {
  (await library.ready).activate_throwing_error_handler();
  const file = new library.File(path, "w", { track_order: true, libver: ["v108", "v108"] });
  try {
    writeAttributes(file, attrs, "float64");
    for (const [name, length] of dims) {
      const own = variables.find((variable) => variable.name === name);
      const scale = own ? await writeVariable(file, own) : createNumbers(file, name, [length], "float32");
      scale.make_scale(own ? name : DIMENSION_ONLY + String(length).padStart(10));
    }
    for (const variable of variables.filter(({ name }) => !dims.has(name))) {
      const dataset = await writeVariable(file, variable);
      variable.dims.forEach((dim, axis) => dataset.attach_scale(axis, `/${dim}`));
    }
  } finally {
    file.close();
  }
}

async function writeVariable(file: H5.File, variable: EncodedVariable): Promise<H5.Dataset> {
  const { name, shape, attrs } = variable;
  let dataset: H5.Dataset;
  if (variable.type === "string") {
    const growing = sizeOf(shape) === 0 && { maxshape: shape.map((length) => length || null), chunks: chunksOf(shape) };
    dataset = file.create_dataset({
      name,
      data: [...variable.texts],
      shape: [...shape],
      dtype: "S",
      track_order: true,
      ...growing,
    });
  } else if (shape.length === 0) {
    let data = new RAW_ARRAYS[variable.type](1);
    for await (const { values } of variable.blocks()) data = new RAW_ARRAYS[variable.type](values);
    dataset = file.create_dataset({ name, data, shape: [], track_order: true });
  } else {
    dataset = createNumbers(file, name, shape, variable.type);
    for await (const { start, count, values } of variable.blocks()) writeBlock(dataset, start, count, values);
  }
  writeAttributes(dataset, attrs, variable.type);
  return dataset;
}

/** The library wants a dataset's values on creation, so it starts empty and is then grown. */
function createNumbers(file: H5.File, name: string, shape: readonly number[], type: "float32" | "float64"): H5.Dataset {
  const dataset = file.create_dataset({
    name,
    data: new RAW_ARRAYS[type](0),
    shape: shape.map(() => 0),
    maxshape: shape.map((length) => length || null),
    chunks: chunksOf(shape),
    compression: "gzip",
    compression_opts: DEFLATE_LEVEL,
    track_order: true,
  });
  dataset.resize([...shape]);
  return dataset;
}

/** Whole rows, and then whole maps, up to about a megabyte. */
function chunksOf(shape: readonly number[]): number[] {
  return shape.map((length, axis) => {
    const most = Math.max(1, Math.floor(CHUNK_VALUES / Math.max(1, sizeOf(shape.slice(axis + 1)))));
    return Math.ceil(length / Math.ceil(length / most)) || 1;
  });
}

/** The library copies what it is given into its own memory, so it gets a few chunks at a time. */
function writeBlock(
  dataset: H5.Dataset,
  start: readonly number[],
  count: readonly number[],
  values: Float32Array | Float64Array,
): void {
  if (values.length === 0) return;
  const axis = count.findIndex((length) => length > 1);
  if (values.length <= 8 * CHUNK_VALUES) {
    dataset.write_slice(
      start.map((first, i) => [first, first + count[i]]),
      values,
    );
    return;
  }
  const stride = values.length / count[axis];
  const step = Math.max(1, Math.floor((8 * CHUNK_VALUES) / stride));
  for (let first = 0; first < count[axis]; first += step) {
    const length = Math.min(step, count[axis] - first);
    const part = values.subarray(first * stride, (first + length) * stride);
    writeBlock(dataset, start.with(axis, start[axis] + first), count.with(axis, length), part);
  }
}

function writeAttributes(owner: H5.File | H5.Dataset, attrs: Attributes, ownType: string): void {
  for (const [name, value] of Object.entries(attrs)) {
    if (typeof value === "string") {
      // Text of fixed length is what NetCDF calls char, which every program reads.
      owner.create_attribute(name, value, [], `S${Math.max(1, new TextEncoder().encode(value).length)}`);
    } else {
      const numbers = [value].flat() as number[];
      owner.create_attribute(name, new RAW_ARRAYS[attributeType(name, numbers, ownType)](numbers));
    }
  }
}
