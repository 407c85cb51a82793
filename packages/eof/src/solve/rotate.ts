import { inverse, multiply, orientRows, transpose } from "@climodes/linalg";
import { sequence } from "../data/grid";
import { pickRows, rowSquares, scaleColumns, scaleRows } from "../kernels/columns";
import type { Modes } from "./refine";
import { promax, varimax } from "./varimax";

export interface RotateOptions {
  /** Rotates the loadings, EOF × √λ, of all the modes. `promax` lets the PCs correlate. */
  readonly rotate?: "varimax" | "promax" | "none";
  /** Kaiser's normalisation, which gives every cell the same say in the rotation; off unless given. */
  readonly kaiser?: boolean;
  /** The exponent of promax; 4 unless given. */
  readonly power?: number;
}

/** The rotated modes, in falling order of their variance, which is the sum of their squared loadings. */
export function rotateModes(
  { eigenvalues, pcs, patterns }: Modes,
  factor: Float64Array,
  options: RotateOptions,
): Modes {
  const amplitudes = eigenvalues.map(Math.sqrt);
  const loadings = scaleRows(scaleColumns(patterns, factor), amplitudes);
  const normalised = options.kaiser
    ? scaleColumns(
        loadings,
        rowSquares(transpose(loadings)).map((squares) => (squares > 0 ? squares ** -0.5 : 0)),
      )
    : loadings;
  let rotation = varimax(normalised);
  if (options.rotate === "promax")
    rotation = multiply(promax(multiply(rotation, loadings), options.power ?? 4), rotation);

  const rotated = multiply(rotation, loadings);
  const [variances, signs] = [rowSquares(rotated), orientRows(rotated)];
  const order = sequence(variances.length).sort((a, b) => variances[b] - variances[a]);
  const toUnitLength = variances.map((variance, mode) => signs[mode] / Math.sqrt(variance));
  const mixing = pickRows(scaleColumns(scaleRows(rotation, toUnitLength), amplitudes), order);
  return {
    eigenvalues: Float64Array.from(order, (mode) => variances[mode]),
    patterns: multiply(mixing, patterns),
    pcs: multiply(pcs, inverse(mixing)),
  };
}
