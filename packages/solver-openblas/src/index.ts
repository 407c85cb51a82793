import type { Solver } from "@climodes/linalg";
import { gram, multiply, multiplyGram, multiplyVector } from "./blas";
import { cholesky, generalEigen, lu, qr, svd, symmetricEigen } from "./lapack";

/** The solver "openblas". BLAS has no routine for distances, so it inherits those. */
const solver: Solver = {
  name: "openblas",
  multiply,
  gram,
  multiplyGram,
  multiplyVector,
  qr,
  symmetricEigen,
  svd,
  lu,
  cholesky,
  generalEigen,
};

export default solver;
