import { decodeText } from "@climodes/core";
import type { Cursor, Hdf5File } from "./cursor";
import { findMessage, MESSAGE, type Message } from "./object-header";

export type Layout =
  | { readonly kind: "compact"; readonly bytes: Uint8Array }
  | { readonly kind: "contiguous"; readonly address: number }
  /** `address` is the root of a version 1 B-tree: the index that the NetCDF library writes. */
  | { readonly kind: "chunked"; readonly address: number; readonly chunks: number[] }
  /** Very old layouts, and the newer indexes of chunks. */
  | { readonly kind: "other"; readonly chunks?: number[] }
  /** The values lie in other files. */
  | { readonly kind: "external" };

export interface Filter {
  readonly id: number;
  readonly name: string;
  readonly parameters: readonly number[];
}

/** How a dataset's values are stored. */
export interface Storage {
  readonly layout: Layout;
  /** In the order in which they were applied. */
  readonly filters: readonly Filter[];
  /** The bytes of a value that was never written; empty for zeros. */
  readonly fill: Uint8Array;
}

export async function readStorage(file: Hdf5File, messages: readonly Message[], layout: Cursor): Promise<Storage> {
  const find = (type: number): Promise<Cursor | undefined> => findMessage(file, messages, type);
  const filters = await find(MESSAGE.filters);
  return {
    layout: (await find(MESSAGE.externalFiles)) ? { kind: "external" } : parseLayout(layout),
    filters: filters ? parseFilters(filters) : [],
    fill: parseFill(await find(MESSAGE.fill), await find(MESSAGE.oldFill)),
  };
}

function parseLayout(cursor: Cursor): Layout {
  const [version, kind] = cursor.take(2);
  if (version < 3) return { kind: "other" };
  if (kind === 0) return { kind: "compact", bytes: cursor.take(cursor.uint(2)) };
  if (kind === 1) return { kind: "contiguous", address: cursor.address() };
  if (kind !== 2) return { kind: "external" };
  // The last of the stated dimensions is the size of a value.
  const rank = cursor.skip(version === 3 ? 0 : 1).uint(1) - 1;
  const chunksOf = (size: number): number[] => Array.from({ length: rank }, () => cursor.uint(size));
  if (version === 3) return { kind: "chunked", address: cursor.address(), chunks: chunksOf(4) };
  return { kind: "other", chunks: chunksOf(cursor.uint(1)) };
}

function parseFilters(cursor: Cursor): Filter[] {
  const [version, count] = cursor.take(2);
  cursor.skip(version === 1 ? 6 : 0);
  return Array.from({ length: count }, () => {
    const id = cursor.uint(2);
    const nameLength = version === 1 || id >= 256 ? cursor.uint(2) : 0;
    const length = cursor.skip(2).uint(2);
    const name = decodeText(cursor.take(nameLength));
    const parameters = Array.from({ length }, () => cursor.uint(4));
    cursor.skip(version === 1 ? 4 * (length % 2) : 0);
    return { id, name, parameters };
  });
}

function parseFill(fill: Cursor | undefined, oldFill: Cursor | undefined): Uint8Array {
  if (!fill) return oldFill?.take(oldFill.uint(4)) ?? new Uint8Array(0);
  const isDefined = fill.uint(1) < 3 ? fill.skip(2).uint(1) : fill.uint(1) & 32;
  return fill.take(isDefined ? fill.uint(4) : 0);
}
