/** A coefficient's flags: which of its neighbours are significant, the signs of the nearest four, and its own state. */
export const [NORTH, SOUTH, WEST, EAST] = [1, 2, 4, 8];
export const [NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST] = [16, 32, 64, 128];
export const NEIGHBOURS = 255;
/** A neighbour's flag, shifted by this, says that it is negative. */
export const SIGN_SHIFT = 8;
export const [SIGNIFICANT, VISITED, REFINED, NEGATIVE] = [1 << 12, 1 << 13, 1 << 14, 1 << 15];

const count = (flags: number, ...sides: number[]): number => sides.filter((side) => flags & side).length;

/** Table D.1 of T.800, by the band (highX + 2 highY) and the neighbours' flags. */
export const SIGNIFICANCE_CONTEXTS: readonly Uint8Array[] = [0, 1, 2, 3].map((band) =>
  Uint8Array.from({ length: 256 }, (_, flags) => {
    const [across, down] = [count(flags, WEST, EAST), count(flags, NORTH, SOUTH)];
    const diagonal = count(flags, NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST);
    if (band === 3) return diagonal > 2 ? 8 : 3 * diagonal + Math.min(across + down, diagonal === 2 ? 1 : 2);
    const [main, other] = band === 1 ? [down, across] : [across, down];
    if (main === 2) return 8;
    if (main === 1) return other > 0 ? 7 : 5 + Math.min(diagonal, 1);
    return other > 0 ? 2 + other : Math.min(diagonal, 2);
  }),
);

/** Tables D.2 and D.3, by the nearest four's flags and then their signs: twice the context, plus 1 to flip the sign. */
export const SIGN_CONTEXTS: Uint8Array = Uint8Array.from({ length: 256 }, (_, flags) => {
  const sign = (side: number): number => count(flags, side) * (flags & (side << 4) ? -1 : 1);
  const pattern = 3 * Math.sign(sign(WEST) + sign(EAST)) + Math.sign(sign(NORTH) + sign(SOUTH));
  return 2 * (9 + Math.abs(pattern)) + Number(pattern < 0);
});
