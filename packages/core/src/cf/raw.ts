import type { Attributes } from "../field";

/** The typed array that holds each stored kind of number. */
export const RAW_ARRAYS = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
} as const;

export type NumberType = keyof typeof RAW_ARRAYS;
/** A `char` variable holds the bytes of its texts along its last dimension; a `string` variable holds whole texts. */
export type RawType = NumberType | "char" | "string";
export type RawNumbers = (typeof RAW_ARRAYS)[NumberType]["prototype"];

/** Lends memory of at least this size. It is not cleared, and the next loan may be the same memory. */
export type Scratch = (bytes: number) => Uint8Array;

/** A variable as a file stores it, before CF decoding. */
export interface RawVariable {
  readonly name: string;
  readonly dims: readonly string[];
  readonly shape: readonly number[];
  readonly type: RawType;
  readonly attrs: Attributes;
  /** Where the format types its attributes. The types decide how packing and valid ranges are meant. */
  readonly attributeTypes?: Readonly<Record<string, RawType>>;
  /** The shape of the pieces that are stored, and decompressed, as one. */
  readonly chunks?: readonly number[];
  /** The stored values in a box, last dimension fastest, in the machine's byte order. They may lie in `scratch`. */
  read(start: readonly number[], count: readonly number[], scratch: Scratch): Promise<RawNumbers | readonly string[]>;
}

/** What a format's reader hands over for CF decoding. */
export interface RawDataset {
  readonly name: string;
  readonly format: string;
  readonly attrs: Attributes;
  readonly variables: readonly RawVariable[];
  /** Whether NetCDF's default fill values count as missing in variables that have no `_FillValue`. */
  readonly defaultFill?: boolean;
  /** The file's length in bytes, which bounds how many coordinates its header can honestly promise. */
  readonly size?: number;
  close?(): Promise<void>;
}

/** A buffer that grows on demand. Each request reuses the memory of the one before. */
export function createScratch(): Scratch {
  let memory = new Uint8Array(0);
  return (bytes) => {
    if (bytes > memory.length) memory = new Uint8Array(bytes);
    return memory.subarray(0, bytes);
  };
}

export function isText({ type }: RawVariable): boolean {
  return type === "char" || type === "string";
}

/** Text as files hold it: UTF-8 or else Latin-1, up to the first NUL. */
export function decodeText(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  try {
    return strictUtf8.decode(text);
  } catch {
    return Array.from(text, (code) => String.fromCharCode(code)).join("");
  }
}

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
