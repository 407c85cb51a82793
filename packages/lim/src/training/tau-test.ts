import { checkInteger, reportProgress, type ProgressOptions } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import type { Dynamics } from "../dynamics/dynamics";
import { fitDynamics } from "../dynamics/fit";
import { run, standardising, total, weightedSum } from "../dynamics/matrices";
import type { ModelState } from "../model/state";
import { checkPairs, fewestPairs, pairsOf } from "../time/pairs";

export interface TauTestOptions extends ProgressOptions {
  /** Unless given: about six lags up to twice the model's or more, as far as the record allows. */
  readonly taus?: readonly number[];
}

/** The fit at one lag. If the dynamics are linear, L does not depend on the lag. */
export interface TauFit {
  readonly tau: number;
  readonly dynamics: Dynamics;
  /** The Frobenius norm of L, for states of unit variance. */
  readonly norm: number;
  /** That of its difference from the model's L, as a share of the latter's. */
  readonly difference: number;
}

export function tauTest(model: ModelState, options: TauTestOptions): TauFit[] {
  const { states, stateNames, dates, settings } = model;
  const [own] = model.systems;
  const stride = Math.ceil(own.tau / 3);
  const usual = [...new Set([1, own.tau, ...run(1, 6).map((count) => count * stride)])].sort((a, b) => a - b);
  const all = (options.taus ?? usual).map((tau) => pairsOf(dates, checkInteger("A lag", tau, 1), settings.season));
  const kept = all.filter(({ early }) => options.taus || early.length >= fewestPairs(states.cols));
  const units = standardising(own.C0);
  const normOf = (L: Matrix): number => Math.sqrt(total(units.operator(L).data.map((value) => value ** 2)));
  return kept.map((pairs, i) => {
    reportProgress(options, "Testing the lags", i, kept.length);
    const { tau } = checkPairs(pairs, states.cols);
    const dynamics = tau === own.tau ? own : fitDynamics(states, pairs, stateNames);
    const change = weightedSum([
      [1, dynamics.L],
      [-1, own.L],
    ]);
    return { tau, dynamics, norm: normOf(dynamics.L), difference: normOf(change) / normOf(own.L) };
  });
}
