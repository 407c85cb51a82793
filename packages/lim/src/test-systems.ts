import { createField, createRandom, type Field } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { toRows } from "@climodes/linalg";
import { linearSystem } from "./dynamics/known-system";

/** A damped rotation with a decay time of 10 and a period of 20, which drives a third state. */
export const L: number[][] = [
  [-0.1, -Math.PI / 10, 0],
  [Math.PI / 10, -0.1, 0],
  [0.3, 0, -0.4],
];
export const Q: number[][] = [
  [1, 0.3, 0],
  [0.3, 0.5, 0.1],
  [0, 0.1, 2],
];

export function knownRows(steps: number, seed: number = 1): number[][] {
  return toRows(linearSystem({ L, Q }).simulate({ steps, seed }));
}

export interface FieldRecipe {
  readonly name?: string;
  readonly lat?: number[];
  readonly lon?: number[];
  readonly noise?: number;
}

/** Daily maps from 2000 on: an annual cycle, and the states in patterns that bilinear regridding keeps exactly. */
export function fieldOf(rows: readonly number[][], recipe: FieldRecipe = {}): Field {
  const { name = "z", lat = [30, 40, 50, 60], lon = [-20, -10, 0, 10, 20], noise = 0 } = recipe;
  const { normal } = createRandom(7);
  const time = timeRange("2000-01-01", rows.length);
  const data = rows.flatMap(([a, b, c], day) => {
    const cycle = 500 + 20 * Math.cos((2 * Math.PI * day) / 365.2425);
    return lat.flatMap((y) => lon.map((x) => cycle + a + (b * x) / 20 + (c * (y - 45)) / 15 + noise * normal()));
  });
  return createField({ name, dims: ["time", "lat", "lon"], coords: { time, lat, lon }, attrs: { units: "m" }, data });
}
