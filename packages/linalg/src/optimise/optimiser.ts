/** A function to minimise. It is infinite outside its domain, and must not change or keep `x`. */
export interface Objective {
  value(x: Float64Array): number;
  /** Fills in the gradient and the Hessian (row after row) and returns the value. Differences stand in without it. */
  derivatives?(x: Float64Array, gradient: Float64Array, hessian: Float64Array): number;
}

export interface Minimum {
  /** The best point found, whether or not it is a minimum. */
  readonly point: Float64Array;
  readonly value: number;
  /** False where the search gave up, or ran into the edge of the domain. */
  readonly converged: boolean;
  /** Row after row. For a negative log-likelihood it is the estimates' covariance. */
  readonly inverseHessian?: Float64Array;
}

/** A local minimiser. It starts where the objective is finite, leaves `start` as it is, and always ends. */
export interface Optimiser {
  readonly name: string;
  minimise(objective: Objective, start: Float64Array): Minimum;
}
