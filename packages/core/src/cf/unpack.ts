import type { FloatArray } from "../allocate";
import { RAW_ARRAYS, type NumberType, type RawNumbers, type RawVariable } from "./raw";

/** Turns stored numbers into physical values, with NaN for the missing ones. */
export interface Unpacker {
  readonly precision: Float32ArrayConstructor | Float64ArrayConstructor;
  /** Returns what copies `length` of these stored values, from `from` on, to `values`, from `to` on. */
  bind(stored: RawNumbers, values: FloatArray): (from: number, to: number, length: number) => void;
}

interface Packing {
  readonly scale: number;
  readonly offset: number;
  /** In the stored type, as is the valid range. */
  readonly fills: readonly number[];
  readonly min: number;
  readonly max: number;
}

/** Bytes have none: all their 256 values may be data. */
const DEFAULT_FILL: Partial<Record<NumberType, number>> = {
  int16: -32767,
  uint16: 65535,
  int32: -2147483647,
  uint32: 4294967295,
  int64: -(2 ** 63),
  uint64: 2 ** 64,
  float32: 9.969209968386869e36,
  float64: 9.969209968386869e36,
};

export function createUnpacker(variable: RawVariable, defaultFill: boolean): Unpacker {
  const type = meantType(variable);
  const packing = packingOf(variable, type, defaultFill);
  const precision = isSinglePrecision(variable, type, packing) ? Float32Array : Float64Array;
  const size = RAW_ARRAYS[type].BYTES_PER_ELEMENT;
  if (size > 2) {
    const bind: Unpacker["bind"] = (stored, values) => {
      const numbers = asNumbers(viewAs(type, stored));
      const isInPlace = (from: number, to: number): boolean =>
        numbers.buffer === values.buffer && numbers.byteOffset + from * size === values.byteOffset + to * size;
      return (from, to, length) => {
        if (length <= 16) for (let i = 0; i < length; i++) values[to + i] = numbers[from + i];
        else if (!isInPlace(from, to)) values.set(numbers.subarray(from, from + length), to);
        unpackInPlace(values, to, to + length, packing);
      };
    };
    return { precision, bind };
  }

  // With at most 65,536 possible values, unpacking is one look-up.
  const codes = new (size === 1 ? Uint8Array : Uint16Array)(256 ** size);
  for (let i = 0; i < codes.length; i++) codes[i] = i;
  const table = new precision(asNumbers(viewAs(type, codes)));
  unpackInPlace(table, 0, table.length, packing);
  const bind: Unpacker["bind"] = (stored, values) => {
    const indices = viewAs(size === 1 ? "uint8" : "uint16", stored) as Uint8Array | Uint16Array;
    return (from, to, length) => lookUp(table, indices, from, values, to, length);
  };
  return { precision, bind };
}

function lookUp(
  table: FloatArray,
  indices: Uint8Array | Uint16Array,
  from: number,
  values: FloatArray,
  to: number,
  length: number,
): void {
  for (let i = 0; i < length; i++) values[to + i] = table[indices[from + i]];
}

function unpackInPlace(values: FloatArray, start: number, end: number, packing: Packing): void {
  const { scale, offset, fills, min, max } = packing;
  for (const fill of fills) for (let i = start; i < end; i++) if (values[i] === fill) values[i] = NaN;
  if (min > -Infinity || max < Infinity) {
    for (let i = start; i < end; i++) if (values[i] < min || values[i] > max) values[i] = NaN;
  }
  if (scale === 1 && offset === 0) return;
  // Two steps, so that Float32 data is rounded twice, as it is by every other reader.
  for (let i = start; i < end; i++) {
    values[i] *= scale;
    values[i] += offset;
  }
}

/** Classic NetCDF has no unsigned types, so `_Unsigned` tells how an integer's bits are meant. */
function meantType({ type, attrs }: RawVariable): NumberType {
  const unsigned = String(attrs._Unsigned).toLowerCase();
  if (unsigned === "true" && type.startsWith("int")) return `u${type}` as NumberType;
  return (unsigned === "false" && type.startsWith("uint") ? type.slice(1) : type) as NumberType;
}

function packingOf(variable: RawVariable, type: NumberType, defaultFill: boolean): Packing {
  const { attrs, attributeTypes } = variable;
  const numbersOf = (name: string): number[] =>
    [attrs[name] ?? []].flat().map((value) => (typeof value === "string" ? parseFloat(value) : value));
  const [scale = 1] = numbersOf("scale_factor").filter(Number.isFinite);
  const [offset = 0] = numbersOf("add_offset").filter(Number.isFinite);
  const turn = 256 ** RAW_ARRAYS[type].BYTES_PER_ELEMENT;
  const asStored = (value: number): number => {
    if (type === "float32") return Math.fround(value);
    if (type === variable.type) return value;
    if (type.startsWith("u")) return value < 0 ? value + turn : value;
    return value >= turn / 2 ? value - turn : value;
  };

  const fills = [...numbersOf("_FillValue"), ...numbersOf("missing_value")];
  if (defaultFill && !("_FillValue" in attrs) && type === variable.type) fills.push(DEFAULT_FILL[type] ?? NaN);
  // A Float32 attribute on Float64 data stands for the short decimal that was typed: -999.9, not -999.900024.
  if (type === "float64" && attributeTypes?.missing_value === "float32") {
    fills.push(...numbersOf("missing_value").map((value) => Number(value.toPrecision(7))));
  }

  const names = numbersOf("valid_range").length === 2 ? ["valid_range"] : ["valid_min", "valid_max"];
  const [least = -Infinity, most = Infinity] =
    names.length === 1 ? numbersOf(names[0]) : names.map((name) => numbersOf(name)[0]);
  // On packed integers, limits of a floating-point type are in physical units, unless no value could then be valid.
  const isFloat = attributeTypes
    ? names.some((name) => attributeTypes[name]?.startsWith("float"))
    : [least, most].some((limit) => Math.abs(limit % 1) > 0);
  const repacked = [least, most].map((limit) => Math.round((limit - offset) / scale)).sort((a, b) => a - b);
  const lowest = type.startsWith("u") ? 0 : -turn / 2;
  const isPacked = type.includes("int") && (scale !== 1 || offset !== 0);
  const isPhysical = isFloat && isPacked && repacked[1] >= lowest && repacked[0] < lowest + turn;
  const range = isPhysical ? repacked : [least, most].map(asStored);
  const [min, max] = range[0] <= range[1] ? range : [-Infinity, Infinity];
  return { scale, offset, fills: [...new Set(fills.map(asStored))].filter((fill) => !Number.isNaN(fill)), min, max };
}

/** CF gives unpacked values the type of the packing attributes. Wide integers always need Float64. */
function isSinglePrecision({ attributeTypes }: RawVariable, type: NumberType, { scale, offset }: Packing): boolean {
  if (type !== "float32" && RAW_ARRAYS[type].BYTES_PER_ELEMENT > 2) return false;
  const isSingle = (name: string): boolean => attributeTypes?.[name] === "float32";
  return (scale === 1 || isSingle("scale_factor")) && (offset === 0 || isSingle("add_offset"));
}

function viewAs(type: NumberType, stored: RawNumbers): RawNumbers {
  return new RAW_ARRAYS[type](stored.buffer as ArrayBuffer, stored.byteOffset, stored.length);
}

function asNumbers(stored: RawNumbers): Exclude<RawNumbers, BigInt64Array | BigUint64Array> {
  if (!(stored instanceof BigInt64Array || stored instanceof BigUint64Array)) return stored;
  const numbers = new Float64Array(stored.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = Number(stored[i]);
  return numbers;
}
