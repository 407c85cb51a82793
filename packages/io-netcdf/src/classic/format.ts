import { RAW_ARRAYS, type NumberType } from "@climodes/core";

export type ClassicType = NumberType | "char";

/** A type's code is its position here, plus one. The last five came with CDF-5. */
export const TYPES: readonly ClassicType[] = [
  "int8",
  "char",
  "int16",
  "int32",
  "float32",
  "float64",
  "uint8",
  "uint16",
  "uint32",
  "int64",
  "uint64",
];

export const TAGS = { dimensions: 10, variables: 11, attributes: 12 } as const;

export function sizeOfType(type: ClassicType): number {
  return type === "char" ? 1 : RAW_ARRAYS[type].BYTES_PER_ELEMENT;
}

export function padToFour(bytes: number): number {
  return Math.ceil(bytes / 4) * 4;
}
