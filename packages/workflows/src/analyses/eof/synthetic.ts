import { createField, createRandom, timeOf, type Field, type Random } from "@climodes/core";

/** A centre of action: latitude, longitude, half-widths in both, and amplitude. */
type Centre = readonly [lat: number, lon: number, height: number, width: number, amplitude: number];

/** Shaped like the North Atlantic Oscillation, the East Atlantic pattern and the Scandinavian pattern. In hPa and K. */
const MODES: readonly { pressure: Centre[]; temperature: Centre[] }[] = [
  {
    pressure: [
      [66, -22, 11, 38, -6.5],
      [41, -18, 10, 42, 4],
    ],
    temperature: [
      [60, 20, 11, 26, 1.8],
      [64, -55, 10, 20, -2],
      [28, 10, 8, 30, -0.7],
    ],
  },
  {
    pressure: [[53, -27, 11, 24, 5]],
    temperature: [
      [55, -45, 10, 18, 1.1],
      [47, 0, 10, 18, -1],
    ],
  },
  {
    pressure: [
      [63, 22, 10, 24, 4],
      [45, -8, 9, 18, -1.5],
    ],
    temperature: [
      [70, -5, 8, 22, 0.9],
      [48, 28, 9, 18, -1],
    ],
  },
];

const LATITUDES = Array.from({ length: 25 }, (_, i) => 20 + 2.5 * i);
const LONGITUDES = Array.from({ length: 49 }, (_, i) => -80 + 2.5 * i);
const MONTHS = 240;
const EDDIES = 30;

/** Twenty years of monthly sea-level pressure and air temperature that share three modes, with seasons and weather. */
export function syntheticAtlantic(seed: number): { pressure: Field; temperature: Field } {
  const random = createRandom(seed);
  const indices = MODES.map(() => redNoise(random, 0.4));
  const season = Array.from({ length: MONTHS }, (_, month) => Math.cos((2 * Math.PI * month) / 12));
  const steady = season.map(() => 1);
  const weather = (size: number): [number[], Centre[]][] =>
    Array.from({ length: EDDIES }, () => [
      redNoise(random, 0.1),
      [[20 + 60 * random.uniform(), -80 + 120 * random.uniform(), 8, 15, size]],
    ]);
  const modes = (key: "pressure" | "temperature"): [number[], Centre[]][] =>
    MODES.map((mode, i) => [indices[i], mode[key]]);
  return {
    pressure: fieldOf("slp", "sea-level pressure", "hPa", 1013, [
      [
        steady,
        [
          [62, -30, 12, 30, -9],
          [34, -30, 12, 40, 8],
        ],
      ],
      [season, [[62, -30, 14, 35, -6]]],
      ...modes("pressure"),
      ...weather(1.3),
    ]),
    temperature: fieldOf("tas", "air temperature", "K", 298, [
      [steady, [[90, -40, 42, 300, -40]]],
      [season, [[75, -20, 45, 300, -11]]],
      ...modes("temperature"),
      ...weather(0.6),
    ]),
  };
}

function redNoise(random: Random, memory: number): number[] {
  let value = random.normal();
  return Array.from({ length: MONTHS }, () => (value = memory * value + Math.sqrt(1 - memory ** 2) * random.normal()));
}

function fieldOf(name: string, meaning: string, units: string, level: number, terms: [number[], Centre[]][]): Field {
  const cells = LATITUDES.length * LONGITUDES.length;
  const sums = new Float64Array(MONTHS * cells).fill(level);
  for (const [series, centres] of terms) {
    const map = Float64Array.from(LATITUDES.flatMap((y) => LONGITUDES.map((x) => heightAt(y, x, centres))));
    series.forEach((value, month) => {
      for (let cell = 0; cell < cells; cell++) sums[month * cells + cell] += value * map[cell];
    });
  }
  const values = new Float64Array(MONTHS).map((_, i) =>
    timeOf({ year: 2001 + Math.floor(i / 12), month: (i % 12) + 1, day: 1 }, "standard"),
  );
  const degrees = (dim: string, positions: number[], direction: string): Field["coords"][string] => ({
    dims: [dim],
    values: Float64Array.from(positions),
    attrs: { units: `degrees_${direction}` },
  });
  return createField({
    name,
    dims: ["time", "lat", "lon"],
    coords: {
      time: { values, calendar: "standard" },
      lat: degrees("lat", LATITUDES, "north"),
      lon: degrees("lon", LONGITUDES, "east"),
    },
    attrs: { long_name: `synthetic ${meaning}`, units },
    data: Float32Array.from(sums),
  });
}

function heightAt(y: number, x: number, centres: readonly Centre[]): number {
  return centres.reduce(
    (total, [lat, lon, height, width, amplitude]) =>
      total + amplitude * Math.exp(-(((y - lat) / height) ** 2) - ((x - lon) / width) ** 2),
    0,
  );
}
