import { generalEigen, rowOf, type GeneralEigen } from "@climodes/linalg";
import type { Operators } from "./dynamics";
import { run, standardising } from "./matrices";

/** An eigenmode of L. A complex pair is one mode, which turns from `real` to −`imaginary` in a quarter period. */
export interface Mode {
  /** The e-folding time −1/Re λ, in time steps. It is negative for a mode that grows. */
  readonly decay: number;
  /** 2π/|Im λ|, in time steps; null for a mode that does not oscillate, and 2τ for a Nyquist mode. */
  readonly period: number | null;
  /** Whether its eigenvalue of G is negative. */
  readonly nyquist: boolean;
  /** The eigenvector's two parts, in the states' units, turned so that `real` is as long as it can be. */
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** Slowest first. */
export function modesOf({ G, C0, tau }: Operators, eigen?: GeneralEigen): Mode[] {
  const units = standardising(C0);
  const { real, imaginary, vectorsReal, vectorsImaginary } = eigen ?? generalEigen(units.operator(G));
  const size = (i: number): number => Math.hypot(real[i], imaginary[i]);
  const kept = run(0, real.length).filter((i) => imaginary[i] >= 0);
  return kept
    .sort((i, j) => size(j) - size(i))
    .map((i) => {
      const angle = Math.abs(Math.atan2(imaginary[i], real[i]));
      const [a, b] = [vectorsReal, vectorsImaginary].map((part) =>
        rowOf(part, i).map((value, state) => value * units.deviations[state]),
      );
      return {
        decay: -tau / Math.log(size(i)),
        period: angle > 0 ? (2 * Math.PI * tau) / angle : null,
        nyquist: real[i] < 0 && imaginary[i] === 0,
        ...atPeak(a, b),
      };
    });
}

function atPeak(a: Float64Array, b: Float64Array): Pick<Mode, "real" | "imaginary"> {
  const dot = (x: Float64Array, y: Float64Array): number => x.reduce((sum, value, i) => sum + value * y[i], 0);
  const phase = Math.atan2(2 * dot(a, b), dot(a, a) - dot(b, b)) / 2;
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  return {
    real: a.map((value, i) => value * cos + b[i] * sin),
    imaginary: b.map((value, i) => value * cos - a[i] * sin),
  };
}
