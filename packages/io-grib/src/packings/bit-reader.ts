import { Damage } from "../faults";

const MOST_BITS = 53;

/** Reads integers of any width, most significant bit first. */
export class BitReader {
  private readonly bytes: Uint8Array;
  private byte = 0;
  private bit = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  unsigned(width: number): number {
    this.need(width, 1);
    return this.take(width);
  }

  /** A sign bit and a magnitude. */
  signed(width: number): number {
    return width > 0 && this.unsigned(1) ? -this.unsigned(width - 1) : this.unsigned(Math.max(0, width - 1));
  }

  /** Fills values[from..to) with integers of one width. */
  fill(values: Float64Array, from: number, to: number, width: number): void {
    this.need(width, to - from);
    const { bytes } = this;
    if (width === 16 && this.bit === 0) {
      for (let i = from, at = this.byte; i < to; i++, at += 2) values[i] = (bytes[at] << 8) | bytes[at + 1];
      this.byte += 2 * (to - from);
    } else if (width > 0 && width <= 24) {
      // `held` has `count` unread bits at its low end.
      let at = this.byte + 1;
      let count = 8 - this.bit;
      let held = bytes[this.byte];
      const mask = (1 << width) - 1;
      for (let i = from; i < to; i++) {
        for (; count < width; count += 8) held = (held << 8) | bytes[at++];
        count -= width;
        values[i] = (held >>> count) & mask;
      }
      this.byte = at - ((count + 7) >> 3);
      this.bit = -count & 7;
    } else for (let i = from; i < to; i++) values[i] = this.take(width);
  }

  /** A list that is padded to a whole octet. */
  list(count: number, width: number): Float64Array {
    this.need(width, count);
    const values = new Float64Array(count);
    this.fill(values, 0, count, width);
    this.align();
    return values;
  }

  /** The number of zeros before the next one. */
  zeros(): number {
    for (let count = 0; this.byte < this.bytes.length; this.byte++, this.bit = 0) {
      const rest = (this.bytes[this.byte] << this.bit) & 255;
      if (rest !== 0) {
        const leading = Math.clz32(rest) - 24;
        this.skip(leading + 1);
        return count + leading;
      }
      count += 8 - this.bit;
    }
    throw new Damage("its data ends too soon");
  }

  align(): void {
    this.skip(-this.bit & 7);
  }

  private need(width: number, count: number): void {
    if (width > MOST_BITS) throw new Damage(`it claims numbers of ${width} bits`);
    if (width * count > 8 * (this.bytes.length - this.byte) - this.bit) throw new Damage("its data ends too soon");
  }

  private take(width: number): number {
    let value = 0;
    for (let left = width; left > 0;) {
      const taken = Math.min(left, 8 - this.bit);
      value = value * (1 << taken) + ((this.bytes[this.byte] >> (8 - this.bit - taken)) & ((1 << taken) - 1));
      this.skip(taken);
      left -= taken;
    }
    return value;
  }

  private skip(bits: number): void {
    this.byte += (this.bit + bits) >> 3;
    this.bit = (this.bit + bits) & 7;
  }
}
