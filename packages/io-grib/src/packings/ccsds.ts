import { Damage, Unsupported } from "../faults";
import type { Octets } from "../octets";
import { BitReader } from "./bit-reader";
import { scaledPacking, scalingOf, type Packing } from "./packing";

const OPTIONS = { signed: 1, predicted: 8, restricted: 16, padded: 32 };
/** A run of zero blocks ends with its segment at the latest, and this code says that it does. */
const [SEGMENT_BLOCKS, REST_OF_SEGMENT] = [64, 5];

interface Coder {
  readonly bits: BitReader;
  readonly sampleBits: number;
  readonly optionBits: number;
  readonly blockSize: number;
}

/** Template 5.42: the adaptive Rice coding of CCSDS 121.0-B. */
export function ccsdsPacking(section: Octets): Packing {
  const scaling = scalingOf(section);
  const [options, blockSize, intervalBlocks] = [section.unsigned(22), section.unsigned(23), section.unsigned(24, 2)];
  if (options & OPTIONS.signed) throw new Unsupported("CCSDS packing of signed samples");
  const sampleBits = scaling.bits;
  const optionBits = Math.max(options & OPTIONS.restricted ? 1 : 3, Math.ceil(Math.log2(sampleBits)));

  return scaledPacking("ccsds", scaling, (data, values) => {
    if (blockSize < 2 || blockSize % 2 === 1 || intervalBlocks < 1 || intervalBlocks > 4096 || sampleBits > 32) {
      throw new Damage("its CCSDS settings are impossible");
    }
    const coder = { bits: new BitReader(data), sampleBits, optionBits, blockSize };
    const interval = new Float64Array(blockSize * intervalBlocks);
    const predicted = (options & OPTIONS.predicted) !== 0;
    for (let start = 0; start < values.length; start += interval.length) {
      const length = Math.min(interval.length, values.length - start);
      for (let at = 0; at < length;) at = decodeBlocks(coder, interval, at, predicted && at === 0);
      if (predicted) addPredictions(interval, length, 2 ** sampleBits - 1);
      values.set(interval.subarray(0, length), start);
      if (options & OPTIONS.padded) coder.bits.align();
    }
  });
}

/** Decodes one block, or a run of zero blocks, and returns where the next begins. */
function decodeBlocks(
  { bits, sampleBits, optionBits, blockSize }: Coder,
  samples: Float64Array,
  start: number,
  hasReference: boolean,
): number {
  const end = start + blockSize;
  const option = bits.unsigned(optionBits);
  if (option === (1 << optionBits) - 1) {
    bits.fill(samples, start, end, sampleBits);
    return end;
  }
  const isPaired = option === 0 && bits.unsigned(1) === 1;
  let at = start;
  if (hasReference) samples[at++] = bits.unsigned(sampleBits);

  if (option > 0) {
    // The high parts of all samples come first, in unary, and then their low bits.
    const lowBits = option - 1;
    const scale = 2 ** lowBits;
    for (let i = at; i < end; i++) highParts[i - at] = bits.zeros();
    bits.fill(samples, at, end, lowBits);
    for (let i = at; i < end; i++) samples[i] += highParts[i - at] * scale;
    return end;
  }
  if (isPaired) {
    while (at < end) {
      const code = bits.zeros();
      const sum = Math.floor((Math.sqrt(8 * code + 1) - 1) / 2);
      const second = code - (sum * (sum + 1)) / 2;
      if (at % 2 === 0) samples[at++] = sum - second;
      samples[at++] = second;
    }
    return end;
  }
  const code = bits.zeros() + 1;
  const rest = Math.min((samples.length - start) / blockSize, SEGMENT_BLOCKS - ((start / blockSize) % SEGMENT_BLOCKS));
  const runEnd = start + blockSize * (code === REST_OF_SEGMENT ? rest : code - Number(code > REST_OF_SEGMENT));
  if (runEnd > samples.length) throw new Damage("a run of zeros in its data is too long");
  samples.fill(0, at, runEnd);
  return runEnd;
}

const highParts = new Float64Array(256);

/** Each sample is coded by its difference from the one before, folded into the range that is left. */
function addPredictions(samples: Float64Array, length: number, largest: number): void {
  let before = samples[0];
  for (let i = 1; i < length; i++) {
    const code = samples[i];
    if (code > 2 * before && 2 * before < largest) before = code;
    else if (code > 2 * (largest - before)) before = largest - code;
    // Even codes step up and odd ones down; a branch here would be mispredicted half the time.
    else before += (code >>> 1) ^ -(code & 1);
    samples[i] = before;
  }
}
