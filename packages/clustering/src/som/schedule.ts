/** The pull on a node, from its squared distance on the lattice to the winner, and the radius σ. */
export const NEIGHBOURHOODS = {
  gaussian: (squared: number, sigma: number): number => Math.exp(-squared / (2 * sigma * sigma)),
  /** It pushes beyond 2σ. With the usual zero at √2σ it would push as much as it pulls, and the map would not settle. */
  "mexican-hat": (squared: number, sigma: number): number => {
    const half = squared / (2 * sigma * sigma);
    return (1 - half / 2) * Math.exp(-half);
  },
  bubble: (squared: number, sigma: number): number => Number(squared <= sigma * sigma + 1e-9),
  triangle: (squared: number, sigma: number): number => Math.max(0, 1 - Math.sqrt(squared) / (2 * sigma)),
};

/** A value on its way from `start` to `end`, when the share `done` of the training is over. */
export const DECAYS = {
  linear: (start: number, end: number, done: number): number => start + (end - start) * done,
  /** It ends at a third of its start, wherever that is. */
  asymptotic: (start: number, _end: number, done: number): number => start / (1 + 2 * done),
  inverse: (start: number, end: number, done: number): number => end + (start - end) / (1 + 100 * done),
};

export type Neighbourhood = keyof typeof NEIGHBOURHOODS;
export type Decay = keyof typeof DECAYS;
