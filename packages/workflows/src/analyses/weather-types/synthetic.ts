import { createField, createRandom, SECONDS_PER_DAY, timeOf, type Field } from "@climodes/core";

/** A high or a low: its latitude, its longitude and its strength in hPa. */
type Centre = readonly [lat: number, lon: number, strength: number];

/** Modelled on the two phases of the NAO, Scandinavian blocking and the Atlantic ridge. */
const REGIMES: readonly { readonly share: number; readonly centres: readonly Centre[] }[] = [
  {
    share: 0.34,
    centres: [
      [64, -18, -14],
      [40, -15, 7],
    ],
  },
  {
    share: 0.26,
    centres: [
      [60, 12, 15],
      [62, -50, -6],
    ],
  },
  {
    share: 0.22,
    centres: [
      [52, -28, 15],
      [62, 20, -7],
    ],
  },
  {
    share: 0.18,
    centres: [
      [67, -32, 16],
      [42, -22, -11],
    ],
  },
];

const DAYS_IN_WINTER = 90;
const RADIANS = Math.PI / 180;

export interface Climate {
  readonly seed: number;
  readonly winters: number;
  /** The grid's spacing in degrees. */
  readonly step: number;
  /** A model's errors: its regimes lie this many degrees too far east, and are this many times too strong. */
  readonly shift?: number;
  readonly gain?: number;
}

/** Daily winter pressure over the North Atlantic: spells of four regimes, under red noise in time and space. */
export function syntheticPressure({ seed, winters, step, shift = 0, gain = 1 }: Climate): Field {
  const random = createRandom(seed, step);
  const axis = (from: number, to: number): number[] =>
    Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);
  const [lat, lon] = [axis(25, 80), axis(-75, 35)];
  const mapOf = (centres: readonly Centre[], width: number): number[] =>
    lat.flatMap((y) =>
      lon.map((x) =>
        centres.reduce(
          (sum, [cy, cx, strength]) =>
            sum + strength * Math.exp(-(((y - cy) / width) ** 2) - ((x - cx - shift) / (2.2 * width)) ** 2),
          0,
        ),
      ),
    );
  const regimes = REGIMES.map(({ centres }) => mapOf(centres, 13));
  const eddies = [36, 48, 60, 72].flatMap((y) => [-60, -40, -20, 0, 20].map((x) => mapOf([[y, x, 4.5]], 10)));

  const cells = lat.length * lon.length;
  const data = new Float32Array(winters * DAYS_IN_WINTER * cells);
  const times = new Float64Array(winters * DAYS_IN_WINTER);
  let [regime, amplitudes] = [0, eddies.map(() => random.normal())];
  times.forEach((_, day) => {
    const winter = timeOf({ year: 2000 + Math.floor(day / DAYS_IN_WINTER), month: 12, day: 1 }, "standard");
    times[day] = winter + (day % DAYS_IN_WINTER) * SECONDS_PER_DAY;
    let draw = random.uniform();
    if (random.uniform() < 0.2)
      regime = Math.max(
        0,
        REGIMES.findIndex(({ share }) => (draw -= share) < 0),
      );
    amplitudes = amplitudes.map((amplitude) => 0.6 * amplitude + 0.8 * random.normal());
    for (let cell = 0; cell < cells; cell++) {
      const noise = amplitudes.reduce((sum, amplitude, i) => sum + amplitude * eddies[i][cell], 0);
      data[day * cells + cell] = 1012 + gain * regimes[regime][cell] + noise;
    }
  });
  const coords = {
    time: { values: times, calendar: "standard" as const },
    lat: { dims: ["lat"], values: Float64Array.from(lat), attrs: { units: "degrees_north" } },
    lon: { dims: ["lon"], values: Float64Array.from(lon), attrs: { units: "degrees_east" } },
  };
  return createField({
    name: "slp",
    dims: ["time", "lat", "lon"],
    coords,
    data,
    attrs: { long_name: "synthetic sea-level pressure", units: "hPa" },
  });
}

/** The geostrophic wind of that pressure, and a temperature that is mild where the wind has come from the south-west. */
export function syntheticSurface(pressure: Field, step: number, seed: number): Field[] {
  const random = createRandom(seed);
  const [, height, width] = pressure.shape;
  const slope = (at: number, place: number, length: number, stride: number): number => {
    const [before, after] = [Number(place > 0), Number(place < length - 1)];
    return (
      (100 * (pressure.data[at + after * stride] - pressure.data[at - before * stride])) /
      ((before + after) * step * 111e3)
    );
  };
  const [u, v] = [pressure.data.slice(), pressure.data.slice()];
  u.forEach((_, at) => {
    const row = Math.floor(at / width) % height;
    const latitude = pressure.coords.lat.values[row] * RADIANS;
    const densityTimesCoriolis = 1.25 * 1.458e-4 * Math.sin(latitude);
    u[at] = -slope(at, row, height, width) / densityTimesCoriolis;
    v[at] = slope(at, at % width, width, 1) / Math.cos(latitude) / densityTimesCoriolis;
  });
  const t2m = u.map((eastward, at) => 278 + 0.15 * eastward + 0.35 * v[at] + 3 * random.normal());
  return [
    { ...pressure, name: "t2m", data: t2m, attrs: { long_name: "synthetic temperature", units: "K" } },
    { ...pressure, name: "u", data: u, attrs: { long_name: "synthetic eastward wind", units: "m s-1" } },
    { ...pressure, name: "v", data: v, attrs: { long_name: "synthetic northward wind", units: "m s-1" } },
  ];
}
