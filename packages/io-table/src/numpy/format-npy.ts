import { ClimodesError, dateOf, sizeOf, type FloatArray } from "@climodes/core";
import { joinBytes } from "../join-bytes";
import type { NumpyArray } from "./array";
import { descrOf, parseDtype, SECONDS_IN, type Dtype } from "./dtype";
import { NOT_A_TIME, NPY_MAGIC } from "./parse-npy";

const ALIGNMENT = 64;

/** An array as a .npy file, in C order. */
export function formatNpy(array: NumpyArray): Uint8Array {
  return joinBytes(npyPieces(array));
}

/** The header and the values. Floats are not copied. */
export function npyPieces({ shape, values, dtype }: NumpyArray): Uint8Array[] {
  if (sizeOf(shape) !== values.length) {
    const message = `The array has ${values.length} values, but its shape ${shape.join(" × ")} needs ${sizeOf(shape)}.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const [descr, bytes] = ArrayBuffer.isView(values) ? encodeNumbers(values, dtype) : encodeText(values);
  const lengths = shape.length === 1 ? `${shape[0]},` : shape.join(", ");
  const entries = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${lengths}), }`;
  const length = Math.ceil((entries.length + 11) / ALIGNMENT) * ALIGNMENT - 10;
  const header = `${NPY_MAGIC}${String.fromCharCode(1, 0, length & 255, length >> 8)}${entries.padEnd(length - 1)}\n`;
  return [Uint8Array.from(header, (character) => character.charCodeAt(0)), bytes];
}

function encodeNumbers(
  values: FloatArray,
  name: string = `float${8 * values.BYTES_PER_ELEMENT}`,
): [string, Uint8Array] {
  const descr = descrOf(name);
  const dtype = parseDtype(descr, "The array");
  const bytesOf = (array: ArrayBufferView): Uint8Array =>
    new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  if (dtype.kind === "f") {
    const type = dtype.size === 4 ? Float32Array : Float64Array;
    return [descr, bytesOf(values instanceof type ? values : new type(values))];
  }
  const wide = bytesOf(BigInt64Array.from(values as ArrayLike<number>, (value) => toInteger(value, dtype, name)));
  return [descr, dtype.size === 8 ? wide : wide.filter((_, i) => i % 8 < dtype.size)];
}

function toInteger(value: number, { kind, size, unit }: Dtype, name: string): bigint {
  if (unit && Number.isNaN(value)) return NOT_A_TIME;
  const count = unit ? countOf(value, unit) : value;
  const limit = kind === "b" ? 2 : 2 ** (8 * size - (kind === "u" ? 0 : 1));
  if (Number.isInteger(count) && count < limit && count >= ("ub".includes(kind) ? 0 : -limit)) {
    return unit === "ns" ? BigInt(Math.round(value * 1e6)) * 1000n : BigInt(count);
  }
  throw new ClimodesError("INVALID_DATA", `${value} cannot be written as ${name}. Choose a type that holds it.`);
}

function countOf(seconds: number, unit: string): number {
  if (SECONDS_IN[unit] < 1) return Math.round(seconds / SECONDS_IN[unit]);
  if (unit in SECONDS_IN) return Math.floor(seconds / SECONDS_IN[unit]);
  const { year, month } = dateOf(seconds, "proleptic_gregorian");
  return unit === "Y" ? year - 1970 : 12 * (year - 1970) + month - 1;
}

function encodeText(values: readonly string[]): [string, Uint8Array] {
  const texts = values.map((text) => Array.from(text, (character) => character.codePointAt(0) ?? 0));
  const width = texts.reduce((longest, text) => Math.max(longest, text.length), 1);
  const codes = new Uint32Array(width * texts.length);
  texts.forEach((text, i) => codes.set(text, i * width));
  return [`<U${width}`, new Uint8Array(codes.buffer)];
}
