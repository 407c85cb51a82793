import { createField, createRandom, createTable, type Field, type Table } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { linearSystem } from "@climodes/lim";
import { multiply, toMatrix } from "@climodes/linalg";

/** A recharge oscillator of about four years, and an Indian Ocean that follows it. */
export function syntheticEnso(seed: number): Table {
  const L = [
    [-0.07, 0.016, 0],
    [-1.2, -0.03, 0],
    [0.06, 0, -0.3],
  ];
  const Q = [
    [0.04, 0.05, 0],
    [0.05, 2.5, 0],
    [0, 0, 0.015],
  ];
  const { data, rows } = linearSystem({ L, Q }).simulate({ steps: 720, seed });
  const column = (state: number): Float64Array => data.filter((_, i) => i % 3 === state);
  const time = timeRange("1961-01-01", rows, { step: "1M" });
  return createTable({ nino34: column(0), thermocline: column(1), indian: column(2) }, time);
}

const LAT = Array.from({ length: 11 }, (_, i) => 25 + 5 * i);
const LON = Array.from({ length: 21 }, (_, i) => -70 + 5 * i);
const DAYS = 4383;

type Shape = (lat: number, lon: number) => number;

const bump = (value: number, centre: number, width: number): number => Math.exp(-(((value - centre) / width) ** 2));
const seesaw: Shape = (lat, lon) => (bump(lat, 42, 11) - 1.3 * bump(lat, 66, 11)) * bump(lon, -22, 42);
const block: Shape = (lat, lon) => bump(lat, 60, 13) * bump(lon, 12, 22);
const wave =
  (length: number, phase: number): Shape =>
  (lat, lon) =>
    bump(lat, 50, 15) * Math.cos(2 * Math.PI * (lon / length - phase));
/** It is warm where the wind of a pattern comes from the south-west. */
const warmth =
  (height: Shape): Shape =>
  (lat, lon) =>
    0.5 * height(lat, lon) + height(lat - 5, lon + 8) - height(lat + 5, lon - 8);

/** A slow seesaw, a block, a slow wave that moves east, and a quick one. In metres for one unit of each. */
const HEIGHTS: readonly (readonly [number, Shape])[] = [
  [55, seesaw],
  [50, block],
  [35, wave(110, 0)],
  [35, wave(110, 0.25)],
  [35, wave(55, 0)],
  [35, wave(55, 0.25)],
];

/** Twelve years of daily height and temperature over the North Atlantic, with seasons, and their loading patterns. */
export function syntheticWeather(seed: number): { height: Field; temperature: Field; patterns: Field[] } {
  const L = [
    [-1 / 22, 0, 0.025, 0, 0, 0],
    [-0.02, -1 / 12, 0, 0, 0, 0],
    [0, 0, -1 / 25, -0.14, 0, 0],
    [0, 0, 0.14, -1 / 25, 0, 0],
    [0, 0, 0, 0, -1 / 5, -0.4],
    [0, 0, 0, 0, 0.4, -1 / 5],
  ];
  const Q = L.map((row, i) => row.map((rate, j) => (i === j ? -2 * rate : 0)));
  const states = linearSystem({ L, Q }).simulate({ steps: DAYS, seed });
  const { normal } = createRandom(seed, 1);
  const sample = (shape: Shape): number[] => LAT.flatMap((lat) => LON.map((lon) => shape(lat, lon)));
  const coords = { time: timeRange("2009-01-01", DAYS), lat: LAT, lon: LON };
  const field = (name: string, units: string, maps: number[][], mean: Shape, season: number, noise: number): Field => {
    const [{ data: anomalies }, means] = [multiply(states, toMatrix(maps)), sample(mean)];
    const summer = coords.time.values.map((_, day) => Math.cos((2 * Math.PI * (day - 200)) / 365.25));
    const data = new Float32Array(anomalies).map(
      (value, i) => value + means[i % means.length] + season * summer[Math.floor(i / means.length)] + noise * normal(),
    );
    return createField({ name, dims: ["time", "lat", "lon"], coords, attrs: { units }, data });
  };
  const heights = HEIGHTS.map(([size, shape]) => sample(shape).map((value) => size * value));
  const temperatures = HEIGHTS.map(([size, shape]) => sample(warmth(shape)).map((value) => (size * value) / 40));
  return {
    height: field("z500", "m", heights, (lat) => 6150 - 12 * lat, 120, 15),
    temperature: field("t2m", "K", temperatures, (lat) => 312 - 0.6 * lat, 7, 0.6),
    patterns: Object.entries({ seesaw, block }).map(([name, shape]) =>
      createField({ name, dims: ["lat", "lon"], coords: { lat: LAT, lon: LON }, data: sample(shape) }),
    ),
  };
}
