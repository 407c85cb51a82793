import { ClimodesError } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import { columnSums } from "../kernels/columns";

/** How many independent samples there are: a count, or `auto` for n(1 − r²)/(1 + r²), with r each PC's lag-1 autocorrelation. */
export type EffectiveSamples = number | "auto";

/** The typical error of each eigenvalue, λ√(2/n) (North et al. 1982). */
export function northErrors(
  eigenvalues: Float64Array,
  pcs: Matrix,
  samples: EffectiveSamples = pcs.rows,
): Float64Array {
  if (samples !== "auto" && !(samples >= 1)) {
    throw new ClimodesError("INVALID_OPTION", `effectiveSamples is ${samples}, but it must be "auto" or at least 1.`);
  }
  const counts = samples === "auto" ? independentSamples(pcs) : eigenvalues.map(() => samples);
  return eigenvalues.map((value, mode) => value * Math.sqrt(2 / counts[mode]));
}

/** An eigenvalue is a variance, so this is the count for second moments (Bretherton et al. 1999). */
function independentSamples(pcs: Matrix): Float64Array {
  const { rows, cols, data } = pcs;
  return columnSums(pcs).map((total, mode) => {
    const anomaly = (row: number): number => data[row * cols + mode] - total / rows;
    let [lagged, squares] = [0, anomaly(0) ** 2];
    for (let row = 1; row < rows; row++) {
      lagged += anomaly(row) * anomaly(row - 1);
      squares += anomaly(row) ** 2;
    }
    const r = squares > 0 ? lagged / squares : 0;
    return Math.max(1, (rows * (1 - r * r)) / (1 + r * r));
  });
}

/** North's rule of thumb: neighbours that lie closer than the first one's error may be mixtures of each other. */
export function degeneratePairs(eigenvalues: Float64Array, errors: Float64Array): [number, number][] {
  return Array.from(eigenvalues.subarray(1)).flatMap((next, i) =>
    eigenvalues[i] - next < errors[i] ? [[i + 1, i + 2]] : [],
  );
}
