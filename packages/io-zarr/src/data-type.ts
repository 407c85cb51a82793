import { RAW_ARRAYS, type Attributes, type RawType } from "@climodes/core";
import { asObject, type JsonObject } from "./json";

export interface DataType {
  readonly type: RawType;
  /** What zarrita is told, since it knows neither dates nor half floats. */
  readonly stored: string;
  /** The CF attributes that say what the type said. */
  readonly attrs?: Attributes;
  readonly isHalf?: boolean;
}

const TIME_UNITS: Readonly<Record<string, string>> = {
  Y: "years",
  M: "months",
  W: "weeks",
  D: "days",
  h: "hours",
  m: "minutes",
  s: "seconds",
  ms: "milliseconds",
  us: "microseconds",
  ns: "nanoseconds",
};
const KINDS: Readonly<Record<string, string>> = { i: "int", u: "uint", f: "float" };

/** Undefined for a type that has no place in a Field, such as complex numbers or records. */
export function dataTypeOf(array: JsonObject, version: 2 | 3): DataType | undefined {
  return version === 2
    ? fromNumpy(String(array.dtype), JSON.stringify(array.filters ?? ""))
    : fromName(array.data_type);
}

function fromNumpy(dtype: string, filters: string): DataType | undefined {
  const [, order, kind, size, unit] = /^([<>|])(\w)(\d*)(?:\[(\w+)\])?$/.exec(dtype) ?? [];
  if (kind === "U" || kind === "S" || (kind === "O" && /vlen-utf8/.test(filters)))
    return { type: "string", stored: dtype };
  if (kind === "M" || kind === "m") return timeType(kind === "M", unit, `${order}i8`);
  if (kind === "b") return { type: "uint8", stored: "|u1" };
  if (kind === "f" && size === "2") return { type: "float32", stored: `${order}u2`, isHalf: true };
  const type = `${KINDS[kind]}${8 * Number(size)}`;
  return Object.hasOwn(RAW_ARRAYS, type) ? { type: type as RawType, stored: dtype } : undefined;
}

function fromName(dataType: unknown): DataType | undefined {
  const name = typeof dataType === "string" ? dataType : String(asObject(dataType).name);
  const { unit, scale_factor: scale = 1, length_bytes: bytes } = asObject(asObject(dataType).configuration);
  if (Object.hasOwn(RAW_ARRAYS, name)) return { type: name as RawType, stored: name };
  if (name === "string") return { type: "string", stored: name };
  if (name === "fixed_length_utf32") return { type: "string", stored: `v2:U${Number(bytes) / 4}` };
  if (name === "null_terminated_bytes") return { type: "string", stored: `v2:S${Number(bytes)}` };
  if (name === "bool") return { type: "uint8", stored: "uint8" };
  if (name === "float16") return { type: "float32", stored: "uint16", isHalf: true };
  return /^numpy\.(datetime|timedelta)64$/.test(name) && scale === 1
    ? timeType(name.includes("date"), String(unit), "int64")
    : undefined;
}

function timeType(isDate: boolean, unit: string, stored: string): DataType | undefined {
  if (!Object.hasOwn(TIME_UNITS, unit)) return undefined;
  const units: Attributes = isDate
    ? { units: `${TIME_UNITS[unit]} since 1970-01-01`, calendar: "proleptic_gregorian" }
    : { units: TIME_UNITS[unit] };
  return { type: "int64", stored, attrs: { ...units, missing_value: -(2 ** 63) } };
}

/** A fill value as metadata writes it: a number, "NaN", or a float's bits in hexadecimal. */
export function fillNumber(fill: unknown): number | undefined {
  if (typeof fill === "number" || typeof fill === "boolean") return Number(fill);
  if (typeof fill !== "string") return undefined;
  if (!/^0x([\da-f]{4}|[\da-f]{8}|[\da-f]{16})$/i.test(fill)) return fill === "NaT" ? -(2 ** 63) : Number(fill);
  if (fill.length === 6) return halfFloat(Number(fill));
  const bits = BigUint64Array.of(BigInt(fill)).buffer;
  return (fill.length === 10 ? new Float32Array(bits) : new Float64Array(bits))[0];
}

/** The number that 16 bits of IEEE half precision stand for. */
export function halfFloat(bits: number): number {
  const magnitude = bits & 0x7fff;
  const sign = bits === magnitude ? 1 : -1;
  if (magnitude >= 0x7c00) return magnitude === 0x7c00 ? sign * Infinity : NaN;
  return (
    sign * (magnitude < 0x400 ? magnitude / 2 ** 24 : (0x400 + (magnitude % 0x400)) * 2 ** ((magnitude >> 10) - 25))
  );
}
