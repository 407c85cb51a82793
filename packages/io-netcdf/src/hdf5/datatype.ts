import { decodeText, RAW_ARRAYS, type NumberType } from "@climodes/core";
import type { Cursor } from "./cursor";
import type { HeapReader } from "./global-heap";
import { parseNarrowing, type WordDecoder } from "./narrow-numbers";

export type Datatype = { readonly size: number } & (
  | { readonly kind: "number"; readonly type: NumberType; readonly bigEndian: boolean; readonly narrow?: WordDecoder }
  /** Text of fixed length, text in the heap, lists of objects' addresses in the heap, and all else. */
  | { readonly kind: "text" | "heapText" | "references" | "other" }
);

const CLASS = { integer: 0, float: 1, text: 3, reference: 7, enumeration: 8, variableLength: 9 } as const;
const MOST_DIMENSIONS = 32;

export function parseDatatype(cursor: Cursor): Datatype {
  const [kind, bits, size] = [cursor.uint(1) & 15, cursor.uint(3), cursor.uint(4)];
  if (size === 0) throw cursor.damage("one of its types has no size");
  const nextKind = cursor.bytes[cursor.at] & 15;
  if (kind === CLASS.enumeration && nextKind === CLASS.integer) return parseDatatype(cursor);
  if (kind === CLASS.text) return { kind: "text", size };
  if (kind === CLASS.variableLength && (bits & 15) === 1) return { kind: "heapText", size };
  if (kind === CLASS.variableLength && nextKind === CLASS.reference) return { kind: "references", size };
  const family = kind === CLASS.float ? "float" : `${bits & 8 ? "" : "u"}int`;
  const type = `${family}${8 * size}`;
  if (kind > CLASS.float || !(type in RAW_ARRAYS)) return { kind: "other", size };
  const narrow = parseNarrowing(cursor, type as NumberType, size, (bits >> 8) & 255);
  return { kind: "number", type: type as NumberType, bigEndian: (bits & 1) === 1, size, narrow };
}

/** A scalar has no dimensions, and a space with no values at all the shape [0]. */
export function parseShape(cursor: Cursor): number[] {
  const [version, rank, flags, kind] = cursor.take(4);
  if (version > 1 && kind === 2) return [0];
  cursor.skip(version === 1 ? 4 : 0);
  const shape = Array.from({ length: rank }, () => cursor.length());
  const isWithinLimits = !(flags & 1) || shape.every((length) => length <= cursor.length());
  if (rank <= MOST_DIMENSIONS && shape.every(Number.isSafeInteger) && isWithinLimits) return shape;
  throw cursor.damage("a variable has an impossible shape");
}

/** The texts that these stored values hold or point to. */
export async function decodeTexts(
  { kind, size }: Datatype,
  bytes: Uint8Array,
  readHeap: HeapReader,
): Promise<string[]> {
  const texts: string[] = [];
  for (let at = 0; at < bytes.length; at += size) {
    const stored = bytes.subarray(at, at + size);
    texts.push(decodeText(kind === "heapText" ? await readHeap(stored) : stored));
  }
  return texts;
}
