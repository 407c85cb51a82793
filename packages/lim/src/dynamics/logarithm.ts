import { ClimodesError } from "@climodes/core";
import { generalEigen, identity, inverse, matrixLogarithm, multiply, rowOf, solve, toMatrix } from "@climodes/linalg";
import { transpose, type GeneralEigen, type Matrix } from "@climodes/linalg";
import { pickRows, run, weightedSum } from "./matrices";

export interface RealLogarithm {
  readonly logarithm: Matrix;
  /** A negative eigenvalue has no real logarithm. Its sign is set aside, as the projector on all such modes. */
  readonly projector?: Matrix;
}

/** Of the inverse of the unit eigenvectors. The logarithm from them loses about this many digits. */
const LARGEST_ELEMENT = 1e4;

/** From the eigenvectors, which the modes need anyway; or without them, where they are nearly parallel. */
export function realLogarithm(G: Matrix, eigen: GeneralEigen): RealLogarithm {
  const { real, imaginary, vectorsReal, vectorsImaginary } = eigen;
  const all = run(0, G.rows);
  // A complex pair u ± iv spans the real vectors u and v.
  const basis = toMatrix(all.map((i) => rowOf(imaginary[i] < 0 ? vectorsImaginary : vectorsReal, i)));
  const duals = real.every((value, i) => value !== 0 || imaginary[i] !== 0) ? wellInverted(basis) : undefined;
  if (!duals) return withoutEigenvectors(G, eigen);

  const images = all.map((i) => {
    const size = Math.log(Math.hypot(real[i], imaginary[i]));
    const angle = imaginary[i] === 0 ? 0 : Math.atan2(imaginary[i], real[i]);
    const [u, v] = [rowOf(vectorsReal, i), rowOf(vectorsImaginary, i)];
    return u.map((_, j) => (imaginary[i] < 0 ? size * v[j] + angle * u[j] : size * u[j] - angle * v[j]));
  });
  const negative = negativeModes(eigen);
  const projector = multiply(pickRows(basis, negative), pickRows(duals, negative), { transposeA: true });
  return {
    logarithm: multiply(toMatrix(images), duals, { transposeA: true }),
    ...(negative.length > 0 && { projector }),
  };
}

function wellInverted(basis: Matrix): Matrix | undefined {
  try {
    const duals = inverse(transpose(basis));
    return duals.data.every((value) => Math.abs(value) < LARGEST_ELEMENT) ? duals : undefined;
  } catch (error) {
    if (error instanceof ClimodesError && error.code === "SINGULAR_MATRIX") return undefined;
    throw error;
  }
}

function withoutEigenvectors(G: Matrix, eigen: GeneralEigen): RealLogarithm {
  if (negativeModes(eigen).length === 0) return { logarithm: matrixLogarithm(G) };
  const [right, left] = [eigen, generalEigen(transpose(G))].map((own) => pickRows(own.vectorsReal, negativeModes(own)));
  const projector = multiply(right, solve(multiply(left, right, { transposeB: true }), left), { transposeA: true });
  const flip = weightedSum([
    [1, identity(G.rows)],
    [-2, projector],
  ]);
  return { logarithm: matrixLogarithm(multiply(G, flip)), projector };
}

function negativeModes({ real, imaginary }: GeneralEigen): number[] {
  return run(0, real.length).filter((i) => real[i] < 0 && imaginary[i] === 0);
}
