const MIX_ROTATIONS = [4, 6, 8, 16, 19, 4];
const FINAL_ROTATIONS = [14, 11, 25, 16, 4, 14, 24];

/** Jenkins's lookup3 hash with a seed of 0, which guards HDF5's newer structures. */
export function lookup3(bytes: Uint8Array): number {
  const state = new Int32Array(3).fill(0xdeadbeef + bytes.length);
  const rotate = (value: number, bits: number): number => (value << bits) | (value >>> (32 - bits));
  for (let at = 0; at < bytes.length; at += 12) {
    const count = Math.min(12, bytes.length - at);
    for (let i = 0; i < count; i++) state[i >> 2] += bytes[at + i] << (8 * (i & 3));
    if (at + 12 >= bytes.length) break;
    for (let step = 0; step < 6; step++) {
      const [own, next, last] = [step % 3, (step + 1) % 3, (step + 2) % 3];
      state[own] = (state[own] - state[last]) ^ rotate(state[last], MIX_ROTATIONS[step]);
      state[last] += state[next];
    }
  }
  for (let step = 0; step < 7 && bytes.length > 0; step++) {
    const [own, last] = [(step + 2) % 3, (step + 1) % 3];
    state[own] = (state[own] ^ state[last]) - rotate(state[last], FINAL_ROTATIONS[step]);
  }
  return state[2] >>> 0;
}

/** Whether the last four bytes are the Fletcher sums of the big-endian 16-bit words before them. */
export function passesFletcher32(bytes: Uint8Array): boolean {
  const end = bytes.length - 4;
  let [low, high] = [0, 0];
  for (let at = 0; at < end; at += 2) {
    low += (bytes[at] << 8) | (at + 1 < end ? bytes[at + 1] : 0);
    high += low;
    if ((at & 0xff) === 0) [low, high] = [low % 65535, high % 65535];
  }
  const matches = (sum: number, at: number): boolean => sum % 65535 === (bytes[at] | (bytes[at + 1] << 8)) % 65535;
  return matches(low, end) && matches(high, end + 2);
}
