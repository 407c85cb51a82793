import { ClimodesError, type Scratch } from "@climodes/core";
import type { Runtime } from "../runtime";
import { passesFletcher32 } from "./checksums";
import type { Filter } from "./storage";
import { unshuffle } from "./unshuffle";

const [DEFLATE, SHUFFLE, FLETCHER32, SCALE_OFFSET, ZSTANDARD] = [1, 2, 3, 6, 32015];

const REGISTERED_NAMES: Readonly<Record<number, string>> = {
  305: "LZO",
  307: "bzip2",
  32000: "LZF",
  32001: "Blosc",
  32004: "LZ4",
  32008: "bitshuffle",
  32013: "ZFP",
  32017: "SZ",
  32026: "Blosc2",
};

export function canUndo({ id }: Filter): boolean {
  return [DEFLATE, SHUFFLE, FLETCHER32, ZSTANDARD].includes(id);
}

/** Refuses, by name, a filter beyond the six that the HDF5 library has built in. */
export function checkLibraryFilters(fileName: string, path: string, filters: readonly Filter[]): void {
  const lacking = filters.find(({ id }) => id < DEFLATE || id > SCALE_OFFSET);
  if (!lacking) return;
  const name = `${REGISTERED_NAMES[lacking.id] ?? (lacking.name || "a plugin")} (HDF5 filter ${lacking.id})`;
  const message = `${fileName} compresses ${path} with ${name}, which climodes cannot decode. Rewrite it with "nccopy -F none -d 1".`;
  throw new ClimodesError("FORMAT_UNSUPPORTED", message);
}

/** A chunk's `size` plain bytes, which may lie in `scratch`. Throws a plain Error where they do not come out. */
export async function undoFilters(
  stored: Uint8Array,
  filters: readonly Filter[],
  size: number,
  runtime: Runtime,
  scratch: Scratch,
): Promise<Uint8Array> {
  let bytes = stored;
  for (const [position, { id, parameters }] of [...filters.entries()].reverse()) {
    const expected = size + 4 * filters.slice(0, position).filter((filter) => filter.id === FLETCHER32).length;
    if (id === DEFLATE) bytes = await runtime.inflate(bytes, expected);
    if (id === ZSTANDARD) bytes = await unzstd(bytes, expected);
    if (id === SHUFFLE && parameters[0] > 1) {
      bytes = unshuffle(bytes, parameters[0], position === 0 ? scratch(bytes.length) : new Uint8Array(bytes.length));
    }
    if (id === FLETCHER32) {
      if (!passesFletcher32(bytes)) throw new Error("it fails its checksum");
      bytes = bytes.subarray(0, -4);
    }
  }
  if (bytes.length !== size) throw new Error(`it has ${bytes.length} bytes in place of ${size}`);
  return bytes;
}

async function unzstd(bytes: Uint8Array, most: number): Promise<Uint8Array> {
  const { Decompress } = await import("fzstd");
  const plain = new Uint8Array(most);
  let length = 0;
  new Decompress((piece) => {
    plain.set(piece, length);
    length += piece.length;
  }).push(bytes, true);
  return plain.subarray(0, length);
}
