import { mlGeneralEigen } from "../solvers/ml-matrix";
import type { SolverOperations } from "../solvers/solver";
import { gram, multiply, multiplyGram, multiplyVector, squaredDistances } from "./products";
import { qr } from "./qr";
import { svd } from "./svd";
import { symmetricEigen } from "./symmetric-eigen";
import { cholesky, lu } from "./triangular-factors";

/** The default solver. */
export const wasmOperations: SolverOperations = {
  multiply,
  gram,
  multiplyGram,
  multiplyVector,
  squaredDistances,
  qr,
  symmetricEigen,
  svd,
  lu,
  cholesky,
  // The non-symmetric problems of this field have a few hundred states at most.
  generalEigen: mlGeneralEigen,
};
