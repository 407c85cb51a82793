import { checkInteger, ClimodesError, createRandom } from "@climodes/core";
import { identity, matrixExponential, multiply, multiplyVector, rowOf, svd, type Matrix } from "@climodes/linalg";
import type { GeneralEigen } from "@climodes/linalg";
import { remember } from "../remember";
import { plusTranspose, propagate, standardising, weightedSum, type Term } from "./matrices";
import { modesOf, type Mode } from "./modes";
import { checkState, checkStable, integrate, stepOf } from "./simulate";

/** The matrices of dx/dt = Lx + noise, each states × states. Time is counted in the data's steps. */
export interface Operators {
  /** The training lag. */
  readonly tau: number;
  /** How many pairs of states they were fitted on. */
  readonly pairs: number;
  /** The covariance of the states. */
  readonly C0: Matrix;
  /** The regression of x(t + τ) on x(t). */
  readonly G: Matrix;
  /** log(G)/τ; its real part where there are Nyquist modes. */
  readonly L: Matrix;
  /** The noise's covariance for each step, without negative eigenvalues. */
  readonly Q: Matrix;
  /** How many were dropped from Q. */
  readonly negativeNoiseEigenvalues: number;
  /** The projector on the modes whose eigenvalue of G is negative, where there are any. */
  readonly nyquist?: Matrix;
}

/** One lead in time steps, or several for the mean over them. */
export type Lead = number | readonly number[];

/** The initial state that grows most, and what it becomes. */
export interface OptimalState {
  /** Of unit length. */
  readonly initial: Float64Array;
  readonly final: Float64Array;
  /** The ratio of their squared lengths. */
  readonly growth: number;
}

/** A linear system with noise. Its matrices are shared between calls: read them, and do not write to them. */
export interface Dynamics extends Operators {
  /** Slowest first, a complex pair once. */
  modes(): readonly Mode[];
  /** G(s) = exp(Ls). A Nyquist mode's share is multiplied by cos(πs/τ), so that G(τ) is G. */
  propagator(lead: Lead): Matrix;
  /** E(s) = C0 − G(s)C0G(s)ᵀ. For several leads it includes the covariances between them. */
  errorCovariance(lead: Lead): Matrix;
  /** The covariance of what is forecast: C0, or that of a mean over several leads. */
  climateCovariance(lead: Lead): Matrix;
  /** G(s)x. */
  forecast(state: ArrayLike<number>, lead: Lead): Float64Array;
  /** The leading right singular vector of G(s). */
  optimal(lead: Lead): OptimalState;
  /** Steps × states, from `initial` or else from a random state of the system's own climate. */
  simulate(options: { readonly steps: number; readonly seed?: number; readonly initial?: ArrayLike<number> }): Matrix;
}

/** `eigen` is that of G for standardised states, where it is already known. */
export function createDynamics(operators: Operators, eigen?: GeneralEigen): Dynamics {
  const { C0 } = operators;
  const at = propagatorsOf(operators);
  const byLeads = (compute: (leads: readonly number[]) => Matrix): ((lead: Lead) => Matrix) =>
    remember((lead: Lead) => compute(checkLeads([lead].flat())), String);

  const propagator = byLeads((leads) =>
    leads.length === 1 ? at(leads[0]) : weightedSum(leads.map((lead) => [1 / leads.length, at(lead)])),
  );
  // The mean of C(a − b) over all pairs of leads, where C(s) = G(s)C0 and C(−s) = C(s)ᵀ.
  const climateCovariance = byLeads((leads) => {
    if (leads.length === 1) return C0;
    const counts = new Map<number, number>();
    for (const a of leads) for (const b of leads) if (a >= b) counts.set(a - b, (counts.get(a - b) ?? 0) + 1);
    const terms = [...counts].map(([apart, count]): Term => [apart === 0 ? count / 2 : count, at(apart)]);
    return plusTranspose(multiply(weightedSum(terms), C0), 1 / leads.length ** 2);
  });
  let modes: Mode[] | undefined;

  const dynamics: Dynamics = {
    ...operators,
    modes: () => (modes ??= modesOf(operators, eigen)),
    propagator,
    climateCovariance,
    errorCovariance: byLeads((leads) =>
      weightedSum([
        [1, climateCovariance(leads)],
        [-1, propagate(propagator(leads), C0)],
      ]),
    ),
    forecast: (state, lead) => multiplyVector(propagator(lead), checkState(state, C0.rows)),
    optimal(lead) {
      const { values, vt } = svd(propagator(lead));
      const initial = rowOf(vt, 0).slice();
      return { initial, final: dynamics.forecast(initial, lead), growth: values[0] ** 2 };
    },
    simulate({ steps, seed, initial }) {
      checkStable(dynamics);
      const step = stepOf([[1, dynamics]]);
      return integrate(checkInteger("steps", steps, 1), () => step, initial ?? C0, createRandom(seed));
    },
  };
  return Object.freeze(dynamics);
}

function propagatorsOf({ L, C0, tau, nyquist }: Operators): (lead: number) => Matrix {
  const units = standardising(C0);
  const exponential: (lead: number) => Matrix = remember((lead: number) => {
    if (lead === 0) return identity(L.rows);
    if (Number.isInteger(lead) && lead > 1) {
      const half = Math.floor(lead / 2);
      return multiply(exponential(half), exponential(lead - half));
    }
    return units.restoreOperator(matrixExponential(weightedSum([[lead, units.operator(L)]])));
  });
  if (!nyquist) return exponential;
  return remember((lead: number) =>
    weightedSum([
      [1, exponential(lead)],
      [Math.cos((Math.PI * lead) / tau) - 1, multiply(exponential(lead), nyquist)],
    ]),
  );
}

function checkLeads(leads: readonly number[]): readonly number[] {
  if (leads.length > 0 && leads.every((lead) => Number.isFinite(lead) && lead >= 0)) return leads;
  const message = `The lead is ${leads.join(", ") || "missing"}, but it must be a number of time steps, 0 or more.`;
  throw new ClimodesError("INVALID_OPTION", message);
}
