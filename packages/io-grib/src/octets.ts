import { Damage } from "./faults";

/** A section of a message. Positions count from 1, as in the tables of the WMO's Manual on Codes (FM 92). */
export class Octets {
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get length(): number {
    return this.bytes.length;
  }

  unsigned(first: number, count: number = 1): number {
    if (first < 1 || first + count - 1 > this.length) throw new Damage("a section is too short for its contents");
    let value = 0;
    for (let i = 0; i < count; i++) value = value * 256 + this.bytes[first - 1 + i];
    return value;
  }

  /** GRIB writes a sign bit and a magnitude, not the two's complement. */
  signed(first: number, count: number = 1): number {
    const [value, sign] = [this.unsigned(first, count), 2 ** (8 * count - 1)];
    return value < sign ? value : sign - value;
  }

  /** All bits set means "missing". */
  isMissing(first: number, count: number = 1): boolean {
    return this.unsigned(first, count) === 256 ** count - 1;
  }

  /** A scale factor of one octet and a value of four. NaN where either is missing. */
  scaled(first: number): number {
    if (this.isMissing(first) || this.isMissing(first + 1, 4)) return NaN;
    return Number(`${this.signed(first + 1, 4)}e${-this.signed(first)}`);
  }

  ieeeFloat(first: number): number {
    return new Float32Array(Uint32Array.of(this.unsigned(first, 4)).buffer)[0];
  }

  /** The hexadecimal floating point of GRIB 1. */
  ibmFloat(first: number): number {
    const lead = this.unsigned(first);
    return (lead & 128 ? -1 : 1) * this.unsigned(first + 1, 3) * 16 ** ((lead & 127) - 70);
  }

  /** The bytes from this position to the end. */
  from(first: number): Uint8Array {
    return this.bytes.subarray(first - 1);
  }

  /** A text that is equal for equal sections. */
  key(): string {
    let key = "";
    for (let at = 0; at < this.length; at += 4096) {
      key += String.fromCharCode.apply(null, this.bytes.subarray(at, at + 4096) as unknown as number[]);
    }
    return key;
  }
}
