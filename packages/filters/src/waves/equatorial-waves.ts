import { checkChoice } from "@climodes/core";

export type WaveName = "mjo" | "kelvin" | "er" | "mrg" | "eig" | "td";

/** A wave's region of the spectrum. */
export interface EquatorialWave {
  readonly title: string;
  /** Zonal wavenumbers, ends included; positive is eastward. */
  readonly wavenumbers: readonly [number, number];
  /** Periods in days. */
  readonly band: readonly [number, number];
  /** The equivalent depths, in metres, whose dispersion curves also bound it. */
  readonly depths?: readonly [number, number];
  /** About the equator, in convection. */
  readonly symmetry?: "symmetric" | "antisymmetric";
}

const WAVES: Readonly<Record<WaveName, EquatorialWave>> = {
  mjo: { title: "Madden-Julian oscillation", wavenumbers: [1, 5], band: [30, 96], symmetry: "symmetric" },
  kelvin: { title: "Kelvin waves", wavenumbers: [1, 14], band: [2.5, 30], depths: [8, 90], symmetry: "symmetric" },
  er: {
    title: "Equatorial Rossby waves",
    wavenumbers: [-10, -1],
    band: [9.7, 48],
    depths: [8, 90],
    symmetry: "symmetric",
  },
  mrg: {
    title: "Mixed Rossby-gravity waves",
    wavenumbers: [-10, -1],
    band: [3, 9.6],
    depths: [8, 90],
    symmetry: "antisymmetric",
  },
  eig: {
    title: "Eastward inertio-gravity waves",
    wavenumbers: [0, 14],
    band: [2, 5],
    depths: [12, 50],
    symmetry: "antisymmetric",
  },
  td: { title: "Tropical depressions", wavenumbers: [-20, -6], band: [2.5, 5] },
};

const GRAVITY = 9.81;
const EARTH_RADIUS = 6.371e6;
const EARTH_ROTATION = 7.292e-5;

/** The region that a named wave's filter keeps, after Wheeler and Kiladis (1999). */
export function equatorialWave(name: WaveName): EquatorialWave {
  return WAVES[checkChoice("The wave", name, Object.keys(WAVES) as WaveName[])];
}

/**
 * Cycles a day of a shallow-water wave on the equatorial beta plane (Matsuno 1966), at a zonal wavenumber and an
 * equivalent depth in metres. NaN where there is no such wave, and for the MJO and depressions, which have no curve.
 */
export function waveFrequency(name: WaveName, wavenumber: number, depth: number): number {
  if (!equatorialWave(name).depths) return NaN;
  const speed = Math.sqrt(GRAVITY * depth);
  const beta = (2 * EARTH_ROTATION) / EARTH_RADIUS;
  // In units of the equatorial radius of deformation, and of the time that a gravity wave takes to cross it.
  const k = (wavenumber / EARTH_RADIUS) * Math.sqrt(speed / beta);
  const omega = name === "kelvin" ? k : (name === "er" ? rossbyFrequency : yanaiFrequency)(k);
  return omega >= 0 ? (omega * Math.sqrt(speed * beta) * 86400) / (2 * Math.PI) : NaN;
}

/** Meridional mode 0: mixed Rossby-gravity westward, inertio-gravity eastward. */
function yanaiFrequency(k: number): number {
  return k / 2 + Math.sqrt(1 + (k * k) / 4);
}

/** Meridional mode 1: the slow root of ω³ − (k² + 3)ω − k = 0. */
function rossbyFrequency(k: number): number {
  let omega = 0;
  for (let i = 0; i < 20; i++) omega = (omega ** 3 - k) / (k * k + 3);
  return omega;
}
