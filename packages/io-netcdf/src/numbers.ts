import { RAW_ARRAYS, type AttributeValue, type NumberType, type RawNumbers } from "@climodes/core";

/** Reverses each group of `size` bytes, in place. */
export function swapBytes(bytes: Uint8Array, size: number): void {
  if (size === 1) return;
  if (typeof Buffer === "function") {
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)[`swap${(size * 8) as 16 | 32 | 64}`]();
    return;
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = bytes.length;
  if (size === 2) for (let at = 0; at < end; at += 2) view.setUint16(at, view.getUint16(at), true);
  if (size === 4) for (let at = 0; at < end; at += 4) view.setInt32(at, view.getInt32(at), true);
  if (size === 8) for (let at = 0; at < end; at += 8) view.setBigInt64(at, view.getBigInt64(at), true);
}

/** Views aligned bytes as numbers. Big-endian bytes are swapped in place. */
export function toNumbers(bytes: Uint8Array, type: NumberType, bigEndian: boolean): RawNumbers {
  const Numbers = RAW_ARRAYS[type];
  if (bigEndian) swapBytes(bytes, Numbers.BYTES_PER_ELEMENT);
  return new Numbers(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / Numbers.BYTES_PER_ELEMENT);
}

/** One number stands alone, and any other count is a list. */
export function numericAttribute(bytes: Uint8Array, type: NumberType, bigEndian: boolean): AttributeValue {
  const values = Array.from(toNumbers(new Uint8Array(bytes), type, bigEndian) as ArrayLike<number | bigint>, Number);
  return values.length === 1 ? values[0] : values;
}

/** How an attribute's numbers are stored. A fill value must have its variable's type. */
export function attributeType(
  name: string,
  values: readonly number[],
  ownType: string,
): "int32" | "float32" | "float64" {
  if (name === "_FillValue") return ownType === "float32" ? ownType : "float64";
  return values.every((value) => Object.is(value | 0, value)) ? "int32" : "float64";
}
