import type { Matrix } from "@climodes/linalg";

const ROWS_PER_CELL = 24;
const MOST_BITS = 20;
const SAMPLED_ROWS = 2048;

/**
 * Each row's place in an order that keeps near rows together: a counting sort along a Z-order curve.
 * Only speed depends on it, so the cells may come from the ranges of a sample.
 */
export function spatialPlaces(points: Matrix): Int32Array {
  const { rows, cols, data } = points;
  const { lows, spans } = sampledRanges(points);
  const bitCount = Math.min(Math.max(Math.round(Math.log2(rows / ROWS_PER_CELL)), 0), MOST_BITS);

  // Each bit of the key, from the highest, halves the variable along which the cells are longest.
  const bitsOf = Array.from({ length: cols }, (): number[] => []);
  const lengths = Array.from(spans);
  for (let bit = bitCount - 1; bit >= 0; bit--) {
    const longest = lengths.reduce((best, length, j) => (length > lengths[best] ? j : best), 0);
    bitsOf[longest].unshift(bit);
    lengths[longest] /= 2;
  }

  const keys = new Int32Array(rows);
  bitsOf.forEach((bits, j) => {
    if (bits.length === 0 || spans[j] === 0) return;
    const keyOf = Int32Array.from({ length: 1 << bits.length }, (_, cell) =>
      bits.reduce((key, bit, i) => key | (((cell >> i) & 1) << bit), 0),
    );
    addCellKeys(keys, data.subarray(j), cols, lows[j], keyOf.length / spans[j], keyOf);
  });
  return placesByKey(keys, 1 << bitCount);
}

function addCellKeys(
  keys: Int32Array,
  values: Float64Array,
  stride: number,
  low: number,
  scale: number,
  keyOf: Int32Array,
): void {
  const last = keyOf.length - 1;
  for (let i = 0; i < keys.length; i++) {
    keys[i] |= keyOf[Math.max(0, Math.min(last, ((values[i * stride] - low) * scale) | 0))];
  }
}

/** Replaces each key by its row's place in a stable sort. */
function placesByKey(keys: Int32Array, keyCount: number): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) next[keys[i] + 1]++;
  for (let key = 1; key < keyCount; key++) next[key] += next[key - 1];
  for (let i = 0; i < keys.length; i++) keys[i] = next[keys[i]]++;
  return keys;
}

function sampledRanges({ rows, cols, data }: Matrix): { lows: Float64Array; spans: Float64Array } {
  const [lows, highs] = [new Float64Array(cols).fill(Infinity), new Float64Array(cols).fill(-Infinity)];
  for (let i = 0; i < rows; i += Math.ceil(rows / SAMPLED_ROWS)) {
    for (let j = 0; j < cols; j++) {
      lows[j] = Math.min(lows[j], data[i * cols + j]);
      highs[j] = Math.max(highs[j], data[i * cols + j]);
    }
  }
  return { lows, spans: highs.map((high, j) => high - lows[j]) };
}
