import { ClimodesError, messageOf, sizeOf } from "@climodes/core";
import { open, root, UnknownCodecError, type AsyncReadable } from "zarrita";
import { halfFloat, type DataType } from "./data-type";
import { asObject } from "./json";
import type { ZarrNode } from "./nodes";
import type { ZarrStore } from "./store";

export interface Chunk {
  readonly values: ArrayLike<number | bigint | string>;
  readonly stride: readonly number[];
}

/** An array's chunks; in a sharded array, the small ones within the shards. */
export interface Chunks {
  readonly shape: readonly number[];
  /** A chunk that was never written is full of the fill value. */
  get(position: number[]): Promise<Chunk>;
}

const MOST_CHUNK_VALUES = 2 ** 29;
const MOST_DIMENSIONS = 32;

/** Decodes with zarrita, and checks what zarrita takes on trust. `where` names the array in messages. */
export async function openChunks(
  store: ZarrStore,
  node: ZarrNode,
  dataType: DataType,
  fill: number | undefined,
  where: string,
): Promise<Chunks> {
  if (codecNames(node).includes("sharding_indexed") && codecNames(node).length > 1) {
    const message = `${where} applies further codecs to whole shards. Write it with its codecs inside the shards.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  const view = root(arrayView(store, node, dataType, fill));
  const array = await (node.version === 2 ? open.v2(view, { kind: "array" }) : open.v3(view, { kind: "array" })).catch(
    (cause: unknown) => {
      throw explain(cause, `The metadata of ${where}`);
    },
  );
  const { shape, chunks } = array;
  const isValid = (lengths: unknown, least: number): boolean =>
    Array.isArray(lengths) &&
    lengths.length === shape.length &&
    lengths.every((length) => Number.isSafeInteger(length) && length >= least);
  if (!Array.isArray(shape) || shape.length > MOST_DIMENSIONS || !isValid(shape, 0) || !isValid(chunks, 1)) {
    throw explain(new Error("its shape and chunks do not fit"), `The metadata of ${where}`);
  }
  if (sizeOf(chunks) > MOST_CHUNK_VALUES) {
    throw new ClimodesError(
      "TOO_LARGE",
      `${where} has chunks of more than ${MOST_CHUNK_VALUES} values. Write it with smaller ones.`,
    );
  }
  return {
    shape: chunks,
    async get(position) {
      try {
        const { data, stride } = await array.getChunk(position);
        if (data.length !== sizeOf(chunks)) throw new Error(`it has ${data.length} values, not ${sizeOf(chunks)}`);
        if (dataType.type === "string") return { values: Array.from(data as Iterable<unknown>, String), stride };
        return {
          values: dataType.isHalf ? Float32Array.from(data as Uint16Array, halfFloat) : (data as Float64Array),
          stride,
        };
      } catch (cause) {
        throw explain(cause, `Chunk ${position.join(".") || 0} of ${where}`);
      }
    },
  };
}

/** The array as a store of its own, with its metadata in the form that zarrita takes. */
function arrayView(store: ZarrStore, node: ZarrNode, dataType: DataType, fill: number | undefined): AsyncReadable {
  const metadata = {
    ...node.array,
    attributes: {},
    dtype: dataType.stored,
    data_type: dataType.stored,
    fill_value: storedFill(dataType, fill),
  };
  const full = (key: string): `/${string}` => `/${node.path}${key}`.replace("//", "/") as `/${string}`;
  return {
    async get(key) {
      if (key === "/.zarray" || key === "/zarr.json") return new TextEncoder().encode(JSON.stringify(metadata));
      const bytes = key === "/.zattrs" ? undefined : await store.get(full(key));
      // The Blosc library reads on past the end of a truncated chunk, and returns what it finds there.
      if (bytes && codecNames(node).at(-1) === "blosc" && bloscSize(bytes) > bytes.length)
        throw new Error("it is truncated");
      return bytes;
    },
    async getRange(key, range) {
      const [start, length] =
        "offset" in range ? [range.offset, range.length] : [-range.suffixLength, range.suffixLength];
      const bytes = await (store.getRange ? store.getRange(full(key), range) : store.get(full(key)));
      const part = store.getRange ? bytes : bytes?.subarray(start).subarray(0, length);
      if (part && part.length !== length) throw new Error("its shard is truncated");
      return part;
    },
  };
}

function codecNames({ array = {}, version }: ZarrNode): string[] {
  const codecs = version === 2 ? [array.compressor] : [array.codecs].flat();
  return codecs.map((codec) => String(asObject(codec).id ?? asObject(codec).name).replace("numcodecs.", ""));
}

/** The length that a Blosc chunk states in its header. */
function bloscSize({ buffer, byteOffset, length }: Uint8Array): number {
  return length < 16 ? Infinity : new DataView(buffer, byteOffset).getUint32(12, true);
}

function storedFill({ type, isHalf }: DataType, fill: number | undefined): number | string {
  if (type === "string") return "";
  const value = fill ?? (type.startsWith("float") ? NaN : 0);
  if (isHalf)
    return Math.max(
      0,
      Array.from({ length: 65536 }, (_, bits) => halfFloat(bits)).findIndex((half) => Object.is(half, value)),
    );
  if (Number.isFinite(value)) return value;
  return type.startsWith("float") ? String(value) : 0;
}

function explain(cause: unknown, what: string): ClimodesError {
  if (cause instanceof ClimodesError) return cause;
  if (cause instanceof UnknownCodecError) {
    const codec = String(cause.codec).replace("numcodecs.", "");
    const message = `${what} needs the codec "${codec}", which is not supported. Write the store with Blosc, Zstandard or gzip.`;
    return new ClimodesError("FORMAT_UNSUPPORTED", message, { cause });
  }
  const reason = messageOf(cause instanceof Error && cause.cause ? cause.cause : cause).slice(0, 100);
  return new ClimodesError("FILE_DAMAGED", `${what} is damaged (${reason}). Download or copy the store again.`, {
    cause,
  });
}
