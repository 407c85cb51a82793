import {
  encodeCf,
  sizeOf,
  type Dataset,
  type DataSource,
  type EncodedVariable,
  type ProgressOptions,
} from "@climodes/core";
import { registry } from "zarrita";
import { formatMetadata, type JsonObject } from "./json";

type ZarrFile = readonly [path: string, bytes: Uint8Array];

const CHUNK_VALUES = 1 << 20;
/** What zarr-python writes by default. */
const BLOSC = { cname: "lz4", clevel: 5, shuffle: 1, blocksize: 0 };

/**
 * The files of a Zarr 2 store with consolidated metadata, as xarray lays it out, each with its path.
 * A DataSource is read block by block, as the files are asked for.
 */
export async function* zarrFiles(data: Dataset | DataSource, options: ProgressOptions = {}): AsyncGenerator<ZarrFile> {
  const { attrs, variables } = await encodeCf(data, options);
  const metadata: Record<string, JsonObject> = { ".zgroup": { zarr_format: 2 }, ".zattrs": attrs };
  for (const variable of variables) {
    const { name, dims, shape } = variable;
    const { _FillValue: fill, ...visible } = variable.attrs;
    const layout = { zarr_format: 2, shape, order: "C", filters: null };
    metadata[`${name}/.zattrs`] = { ...visible, _ARRAY_DIMENSIONS: dims };
    if (variable.type === "string") {
      const { width, bytes } = fixedWidthTexts(variable.texts);
      const chunks = shape.map((length) => Math.max(1, length));
      metadata[`${name}/.zarray`] = { ...layout, chunks, dtype: `<U${width}`, compressor: null, fill_value: null };
      if (bytes.length > 0) yield [`${name}/${shape.map(() => 0).join(".") || 0}`, bytes];
    } else {
      const chunks = chunkShape(shape);
      const dtype = variable.type === "float32" ? "<f4" : "<f8";
      metadata[`${name}/.zarray`] = {
        ...layout,
        chunks,
        dtype,
        compressor: { id: "blosc", ...BLOSC },
        fill_value: fill === undefined ? null : "NaN",
      };
      yield* chunkFiles(variable, chunks);
    }
  }
  for (const [path, document] of Object.entries(metadata)) yield [path, formatMetadata(document)];
  yield [".zmetadata", formatMetadata({ metadata, zarr_consolidated_format: 1 })];
}

/** Chunks are whole along the last dimensions, so that each is one stretch of the values. */
function chunkShape(shape: readonly number[]): number[] {
  return shape.map((length, axis) => {
    const fitting = Math.floor(CHUNK_VALUES / Math.max(1, sizeOf(shape.slice(axis + 1))));
    return Math.max(1, Math.ceil(length / Math.ceil(length / Math.max(1, fitting))) || 1);
  });
}

async function* chunkFiles(
  variable: Exclude<EncodedVariable, { type: "string" }>,
  chunks: number[],
): AsyncGenerator<ZarrFile> {
  const { name, shape, type } = variable;
  const blosc = (await registry.get("blosc")?.())?.fromConfig(BLOSC, {
    dataType: type,
    shape: chunks,
    codecs: [],
    fillValue: null,
  });
  const encode = (blosc as unknown as { encode(bytes: Uint8Array): Promise<Uint8Array> }).encode.bind(blosc);
  const chunk = new (type === "float32" ? Float32Array : Float64Array)(sizeOf(chunks));
  const counts = shape.map((length, axis) => Math.ceil(length / chunks[axis]));
  const positionOf = (number: number): number[] =>
    counts.map((count, axis) => Math.floor(number / sizeOf(counts.slice(axis + 1))) % count);
  let [number, filled] = [0, 0];
  for await (const { values } of variable.blocks()) {
    for (let taken = 0; taken < values.length;) {
      const position = positionOf(number);
      const size = sizeOf(position.map((index, axis) => Math.min(chunks[axis], shape[axis] - index * chunks[axis])));
      const part = values.subarray(taken, taken + size - filled);
      chunk.set(part, filled);
      taken += part.length;
      filled += part.length;
      if (filled < size) break;
      yield [`${name}/${position.join(".") || 0}`, await encode(new Uint8Array(chunk.fill(NaN, size).buffer))];
      [number, filled] = [number + 1, 0];
    }
  }
}

function fixedWidthTexts(texts: readonly string[]): { width: number; bytes: Uint8Array } {
  const width = texts.reduce((widest, text) => Math.max(widest, [...text].length), 1);
  const codes = new Uint32Array(width * texts.length);
  texts.forEach((text, row) => [...text].forEach((letter, i) => (codes[row * width + i] = letter.codePointAt(0) ?? 0)));
  return { width, bytes: new Uint8Array(codes.buffer) };
}
