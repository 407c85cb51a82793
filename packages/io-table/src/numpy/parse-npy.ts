import { addMonths, allocate, ClimodesError, createField, sizeOf, transposeField } from "@climodes/core";
import type { FloatArray } from "@climodes/core";
import type { NumpyArray } from "./array";
import { dtypeName, parseDtype, SECONDS_IN, type Dtype } from "./dtype";

export interface NpyHeader {
  readonly dtype: Dtype;
  readonly shape: readonly number[];
  readonly fortranOrder: boolean;
  /** Where the values begin. */
  readonly offset: number;
}

export const NPY_MAGIC = "\x93NUMPY";
/** Enough of a file's start to hold its header. */
export const HEADER_BYTES = 1 << 14;
export const NOT_A_TIME = -(2n ** 63n);
const MOST_DIMENSIONS = 32;

/** Reads a .npy file of any version, byte order and memory order. Float32 stays so; other numbers become Float64. */
export function parseNpy(bytes: Uint8Array, { name = "The array" }: { name?: string } = {}): NumpyArray {
  const header = parseNpyHeader(bytes, bytes.length, name);
  return decodeNpy(bytes.subarray(header.offset), header);
}

export function isNpy(start: Uint8Array): boolean {
  return String.fromCharCode(...start.subarray(0, NPY_MAGIC.length)) === NPY_MAGIC;
}

export function parseNpyHeader(start: Uint8Array, fileSize: number, name: string): NpyHeader {
  const damaged = (cause: string): ClimodesError =>
    new ClimodesError("FILE_DAMAGED", `${name} ${cause}. Save, download or copy it again.`);
  if (!isNpy(start) || start.length < 12) throw damaged("does not begin as a .npy file does");
  const view = new DataView(start.buffer, start.byteOffset, start.length);
  const [textStart, length] = start[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const offset = textStart + length;
  const text = String.fromCharCode(...start.subarray(textStart, Math.min(offset, HEADER_BYTES)));
  const descr = /['"]descr['"]:\s*(?:['"]([^'"]*)['"]|(\[))/.exec(text);
  const order = /['"]fortran_order['"]:\s*(True|False)/.exec(text);
  const lengths = /['"]shape['"]:\s*\(([\dL, ]*)\)/.exec(text);
  const dtype = descr && parseDtype(descr[1] ?? descr[2], name);
  if (!dtype || !order || !lengths) throw damaged("has a damaged .npy header");
  const shape = (lengths[1].match(/\d+/g) ?? []).map(Number);
  if (shape.length > MOST_DIMENSIONS) throw damaged(`has ${shape.length} dimensions`);
  const needed = offset + sizeOf(shape) * Math.max(1, dtype.size);
  if (!(needed <= fileSize)) {
    throw damaged(`is truncated: it has ${fileSize} bytes, but its shape ${shape.join(" × ")} needs ${needed}`);
  }
  return { dtype, shape, fortranOrder: order[1] === "True", offset };
}

function decodeNpy(bytes: Uint8Array, { dtype, shape, fortranOrder }: NpyHeader): NumpyArray {
  const count = sizeOf(shape);
  const inOrder = (data: FloatArray): FloatArray => {
    if (!fortranOrder || count === 0) return data;
    const dims = shape.map((_, axis) => String(axis));
    return transposeField(createField({ dims: dims.toReversed(), shape: shape.toReversed(), data }), dims).data;
  };
  const view = new DataView(bytes.buffer, bytes.byteOffset, count * dtype.size);
  if ("US".includes(dtype.kind)) {
    const positions = inOrder(Float64Array.from({ length: count }, (_, i) => i * dtype.size));
    return { shape, dtype: "str", values: Array.from(positions, (at) => textAt(view, at, dtype)) };
  }
  const values = dtype.kind === "f" && dtype.size < 8 ? allocate(Float32Array, count) : allocate(Float64Array, count);
  if (dtype.kind === "f" && dtype.size > 2 && dtype.littleEndian) {
    new Uint8Array(values.buffer).set(bytes.subarray(0, values.byteLength));
  } else {
    const read = numberReader(view, dtype);
    for (let i = 0; i < count; i++) values[i] = read(i * dtype.size);
  }
  return { shape, dtype: dtypeName(dtype), values: inOrder(values) };
}

function numberReader(view: DataView, { kind, size, littleEndian, unit }: Dtype): (at: number) => number {
  if (unit) return (at) => toSeconds(view.getBigInt64(at, littleEndian), unit);
  if (kind === "f" && size === 2) return (at) => halfFloat(view.getUint16(at, littleEndian));
  if (kind === "f") return (at) => (size === 4 ? view.getFloat32(at, littleEndian) : view.getFloat64(at, littleEndian));
  const signed = { 1: view.getInt8, 2: view.getInt16, 4: view.getInt32, 8: view.getBigInt64 };
  const unsigned = { 1: view.getUint8, 2: view.getUint16, 4: view.getUint32, 8: view.getBigUint64 };
  const get: (at: number, little: boolean) => number | bigint = (kind === "i" ? signed : unsigned)[
    size as 1 | 2 | 4 | 8
  ];
  return (at) => Number(get.call(view, at, littleEndian));
}

function toSeconds(count: bigint, unit: string): number {
  if (count === NOT_A_TIME) return NaN;
  if (!(unit in SECONDS_IN)) return addMonths(0, Number(count) * (unit === "Y" ? 12 : 1), "proleptic_gregorian");
  if (SECONDS_IN[unit] >= 1) return Number(count) * SECONDS_IN[unit];
  // Nanoseconds since 1970 have more digits than a Float64.
  const perSecond = BigInt(Math.round(1 / SECONDS_IN[unit]));
  return Number(count / perSecond) + Number(count % perSecond) / Number(perSecond);
}

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? 1024 + fraction : 2 * fraction) * 2 ** (exponent - 25);
}

function textAt(view: DataView, start: number, { kind, size, littleEndian }: Dtype): string {
  let text = "";
  for (let at = start; at < start + size; at += kind === "U" ? 4 : 1) {
    const code = kind === "U" ? view.getUint32(at, littleEndian) : view.getUint8(at);
    if (code === 0) break;
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}
