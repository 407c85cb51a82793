import { checkInteger } from "./checks";

/** The seed where none is given, so that a run repeats. */
export const DEFAULT_SEED = 1;

export interface Random {
  /** Uniform on the open interval (0, 1). */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
  /** A whole number from 0 to `count` − 1. */
  integer(count: number): number;
  /** 0 to `count` − 1 in random order. */
  permutation(count: number): Int32Array;
}

/**
 * Seeded random numbers (xoshiro128**, Blackman and Vigna 2021). Each `stream` of a seed is its own
 * sequence: give every restart or member one, and the result does not depend on which thread ran it.
 */
export function createRandom(seed: number = DEFAULT_SEED, stream: number = 0): Random {
  checkInteger("The seed", seed, 0, Number.MAX_SAFE_INTEGER);
  const word = (lane: number): number => scramble(scramble(scramble(seed + lane) + seed / 2 ** 32) + stream);
  let [a, b, c, d] = [word(0x243f6a88), word(0x13198a2e), word(0x299f31d0), word(0x452821e6) | 1];
  let spareNormal = NaN;

  function nextWord(): number {
    const result = Math.imul(rotate(Math.imul(b, 5), 7), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotate(d, 11);
    return result >>> 0;
  }

  const uniform = (): number => ((nextWord() >>> 6) * 2 ** 26 + (nextWord() >>> 6) + 0.5) / 2 ** 52;
  const integer = (count: number): number => Math.floor(uniform() * count);

  function normal(): number {
    const spare = spareNormal;
    spareNormal = NaN;
    if (!Number.isNaN(spare)) return spare;
    const radius = Math.sqrt(-2 * Math.log(uniform()));
    const angle = 2 * Math.PI * uniform();
    spareNormal = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  }

  function permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      const place = integer(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
    return order;
  }

  return { uniform, normal, integer, permutation };
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function scramble(value: number): number {
  let word = value | 0;
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}
