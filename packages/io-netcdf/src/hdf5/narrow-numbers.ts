import type { NumberType, RawNumbers } from "@climodes/core";
import type { Cursor } from "./cursor";

/** The value that a stored word of bits stands for. */
export type WordDecoder = (word: bigint) => number | bigint;

/** Start and length of the exponent and of the mantissa, and the exponent's bias. */
const IEEE_LAYOUTS: Partial<Record<NumberType, string>> = { float32: "23,8,0,23,127", float64: "52,11,0,52,1023" };

/**
 * An HDF5 number may use only some of its bits, as those made for the N-bit filter do. Reads which ones from the
 * type's properties, and gives undefined for an ordinary number.
 */
export function parseNarrowing(
  cursor: Cursor,
  type: NumberType,
  size: number,
  signAt: number,
): WordDecoder | undefined {
  const [offset, precision] = [cursor.uint(2), cursor.uint(2)];
  if (precision === 0 || offset + precision > 8 * size) throw cursor.damage("one of its types has impossible bits");
  if (!(type in IEEE_LAYOUTS)) {
    if (precision === 8 * size) return undefined;
    return (word) => BigInt[type.startsWith("u") ? "asUintN" : "asIntN"](precision, word >> BigInt(offset));
  }
  const layout = [...cursor.take(4), cursor.uint(4)];
  if (String(layout) === IEEE_LAYOUTS[type]) return undefined;
  const [exponentAt, exponentBits, mantissaAt, mantissaBits, bias] = layout;
  return (word) => {
    const bitsAt = (at: number, count: number): number => Number(BigInt.asUintN(count, word >> BigInt(at)));
    const [sign, exponent] = [bitsAt(signAt, 1) ? -1 : 1, bitsAt(exponentAt, exponentBits)];
    const fraction = bitsAt(mantissaAt, mantissaBits) / 2 ** mantissaBits;
    if (exponent === 2 ** exponentBits - 1) return fraction === 0 ? sign * Infinity : NaN;
    return sign * (exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias));
  };
}

/** Replaces stored words by their values, in place. */
export function widen(numbers: RawNumbers, decode: WordDecoder): RawNumbers {
  const size = numbers.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);
  const cast = numbers instanceof BigInt64Array || numbers instanceof BigUint64Array ? BigInt : Number;
  for (let i = 0; i < numbers.length; i++) {
    let word = 0n;
    for (let byte = size - 1; byte >= 0; byte--) word = (word << 8n) | BigInt(bytes[i * size + byte]);
    numbers[i] = cast(decode(word));
  }
  return numbers;
}
