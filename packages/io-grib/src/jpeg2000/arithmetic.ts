/** Table C.2 of T.800: for each state, the rarer symbol's probability, and the state after either symbol. */
const PROBABILITY = new Uint16Array([
  0x5601, 0x3401, 0x1801, 0x0ac1, 0x0521, 0x0221, 0x5601, 0x5401, 0x4801, 0x3801, 0x3001, 0x2401, 0x1c01, 0x1601,
  0x5601, 0x5401, 0x5101, 0x4801, 0x3801, 0x3401, 0x3001, 0x2801, 0x2401, 0x2201, 0x1c01, 0x1801, 0x1601, 0x1401,
  0x1201, 0x1101, 0x0ac1, 0x09c1, 0x08a1, 0x0521, 0x0441, 0x02a1, 0x0221, 0x0141, 0x0111, 0x0085, 0x0049, 0x0025,
  0x0015, 0x0009, 0x0005, 0x0001, 0x5601,
]);
const AFTER_LIKELY = new Uint8Array([
  1, 2, 3, 4, 5, 38, 7, 8, 9, 10, 11, 12, 13, 29, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
  32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 45, 46,
]);
const AFTER_RARE = new Uint8Array([
  1, 6, 9, 12, 29, 33, 6, 14, 14, 14, 17, 18, 20, 21, 14, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 23, 24, 25, 26, 27,
  28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 46,
]);

export const [RUN_CONTEXT, UNIFORM_CONTEXT] = [17, 18];

/** The MQ decoder of annex C. */
export class ArithmeticDecoder {
  private readonly bytes: Uint8Array;
  /** For each context, twice its state plus its likely symbol. */
  private readonly contexts = new Uint8Array(19);
  private at = 0;
  private code = 0;
  private interval = 0x8000;
  private bitsLeft = 0;

  constructor(bytes: Uint8Array) {
    // The data goes on as if it ended in a marker.
    this.bytes = new Uint8Array(bytes.length + 2).fill(0xff);
    this.bytes.set(bytes);
    this.code = this.bytes[0] << 16;
    this.takeByte();
    this.code <<= 7;
    this.bitsLeft -= 7;
    this.resetContexts();
  }

  /** Table D.7. */
  resetContexts(): void {
    this.contexts.fill(0);
    this.contexts[0] = 2 * 4;
    this.contexts[RUN_CONTEXT] = 2 * 3;
    this.contexts[UNIFORM_CONTEXT] = 2 * 46;
  }

  decode(context: number): number {
    const state = this.contexts[context] >> 1;
    const likely = this.contexts[context] & 1;
    const probability = PROBABILITY[state];
    let interval = this.interval - probability;
    let isRare = interval < probability;
    if (this.code >>> 16 < probability) {
      isRare = !isRare;
      interval = probability;
    } else {
      this.code = (this.code - (probability << 16)) | 0;
      if (interval & 0x8000) {
        this.interval = interval;
        return likely;
      }
    }
    const swaps = state === 0 || state === 6 || state === 14 ? 1 : 0;
    this.contexts[context] = isRare ? 2 * AFTER_RARE[state] + (likely ^ swaps) : 2 * AFTER_LIKELY[state] + likely;
    do {
      if (this.bitsLeft === 0) this.takeByte();
      interval <<= 1;
      this.code <<= 1;
      this.bitsLeft--;
    } while (interval < 0x8000);
    this.interval = interval;
    return isRare ? 1 - likely : likely;
  }

  private takeByte(): void {
    const next = this.bytes[this.at + 1];
    const isStuffed = this.bytes[this.at] === 0xff;
    if (isStuffed && next > 0x8f) {
      this.code = (this.code + 0xff00) | 0;
      this.bitsLeft = 8;
    } else {
      this.at++;
      this.code = (this.code + (next << (isStuffed ? 9 : 8))) | 0;
      this.bitsLeft = isStuffed ? 7 : 8;
    }
  }
}
