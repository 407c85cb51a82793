import { createField, createRandom, type Field, type Random } from "@climodes/core";
import { equatorialWave, timeRange, waveFrequency, type WaveName } from "@climodes/filters";
import type { Demonstration } from "../../workflow";

const DAYS = 1461;
const LATS = [-15, -10, -5, 0, 5, 10, 15];
const LONS = 72;
/** Each wave's amplitude at its lowest wavenumber, in W m⁻², and the days over which it forgets its phase. */
const WAVES: readonly (readonly [WaveName, number, number])[] = [
  ["mjo", 7, 40],
  ["kelvin", 3, 9],
  ["er", 3, 25],
  ["mrg", 2.5, 8],
];

export function demonstrations(seed: number): Demonstration[] {
  const attrs = { title: "Synthetic tropical OLR with equatorial waves", source: "climodes demo: synthetic data" };
  return [
    {
      title: "Equatorial waves",
      workflow: "filter",
      data: { "synthetic-waves.nc": { fields: [syntheticWaves(createRandom(seed))], attrs } },
      options: { files: ["synthetic-waves.nc"], anomalies: true, wave: "kelvin", spectrum: true },
    },
  ];
}

/** A warm pool, an annual cycle, red noise, and waves that are strongest over the warm pool. */
function syntheticWaves(random: Random): Field {
  const lon = Array.from({ length: LONS }, (_, j) => (360 * j) / LONS);
  const data = new Float32Array(DAYS * LATS.length * LONS);
  for (const [name, amplitude, memory] of WAVES) addWave(data, name, amplitude, memory, random);
  const noise = new Float64Array(LATS.length * LONS);
  let eddy = 0;
  for (let i = 0; i < data.length; i++) {
    const [day, cell] = [Math.floor(i / noise.length), i % noise.length];
    const [lat, warmth] = [LATS[Math.floor(cell / LONS)], Math.cos(((lon[cell % LONS] - 120) * Math.PI) / 180)];
    eddy = 0.6 * eddy + 7 * random.normal();
    noise[cell] = 0.55 * noise[cell] + eddy;
    const climate = 250 - 25 * warmth + 0.08 * lat * lat + 1.2 * lat * Math.cos((2 * Math.PI * (day - 20)) / 365.25);
    data[i] = climate + (1 + 0.35 * warmth) * (data[i] + noise[cell]);
  }
  const attrs = { units: "W m-2", long_name: "Synthetic outgoing longwave radiation" };
  const coords = { time: timeRange("2001-01-01", DAYS), lat: LATS, lon };
  return createField({ name: "olr", dims: ["time", "lat", "lon"], coords, attrs, data });
}

/** Each wavenumber is a damped oscillator, driven by noise, on the dispersion curve for 25 m. */
function addWave(data: Float32Array, name: WaveName, amplitude: number, memory: number, random: Random): void {
  const { wavenumbers, symmetry } = equatorialWave(name);
  const profile = LATS.map((lat) => (symmetry === "symmetric" ? 1 : lat / 5) * Math.exp(-((lat / 11) ** 2)));
  const damping = Math.exp(-1 / memory);
  const waves = new Float64Array(DAYS * LONS);
  for (let k = Math.max(wavenumbers[0], -7); k <= Math.min(wavenumbers[1], 9); k++) {
    const turn = 2 * Math.PI * (name === "mjo" ? 1 / 48 : waveFrequency(name, k, 25));
    const kick = (amplitude * Math.sqrt(1 - damping ** 2)) / Math.abs(k) ** (name === "mjo" ? 1 : 0.3);
    const [cos, sin] = [Math.cos, Math.sin].map((f) =>
      Array.from({ length: LONS }, (_, j) => f((2 * Math.PI * k * j) / LONS)),
    );
    const [keepRe, keepIm] = [damping * Math.cos(turn), damping * Math.sin(turn)];
    for (let day = 0, re = 0, im = 0; day < DAYS; day++) {
      [re, im] = [
        keepRe * re - keepIm * im + kick * random.normal(),
        keepIm * re + keepRe * im + kick * random.normal(),
      ];
      for (let j = 0; j < LONS; j++) waves[day * LONS + j] += re * cos[j] + im * sin[j];
    }
  }
  for (let row = 0; row < DAYS * LATS.length; row++) {
    const [start, weight] = [Math.floor(row / LATS.length) * LONS, profile[row % LATS.length]];
    for (let j = 0; j < LONS; j++) data[row * LONS + j] += weight * waves[start + j];
  }
}
