// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the library ships no types, and importers must see ours
/// <reference path="./optimization-js.d.ts" />
import library from "optimization-js";
import { derivativesOf } from "./differences";
import type { Minimum, Objective, Optimiser } from "./optimiser";
import { isSettled } from "./settled";

const MOST_ROUNDS = 200;
const EVALUATIONS_PER_CALL = 300;
const STOP = { reason: "The library has no limit on its iterations and no notion of a domain." };

/** Powell's conjugate directions, with optimization-js searching along each. It needs no derivatives. */
export const powell: Optimiser = {
  name: "powell",
  minimise(objective, start) {
    const directions = Array.from(start, (_, axis): Float64Array => start.map((_, i) => Number(i === axis)));
    return inRounds(objective, start, (search) => {
      const origin = search.point;
      for (const direction of directions) searchLine(search, direction);
      const length = Math.hypot(...search.point.map((x, i) => x - origin[i]));
      if (length === 0) return;
      const overall = search.point.map((x, i) => (x - origin[i]) / length);
      searchLine(search, overall);
      directions.splice(start.length, 1, overall);
    });
  },
};

/** The limited-memory BFGS method of optimization-js, started again wherever it leaves the domain. */
export const lbfgs: Optimiser = {
  name: "lbfgs",
  minimise(objective, start) {
    const derivatives = derivativesOf(objective);
    const [gradient, hessian] = [new Float64Array(start.length), new Float64Array(start.length ** 2)];
    const gradientAt = (x: ArrayLike<number>): number[] => {
      derivatives(Float64Array.from(x), gradient, hessian);
      return Array.from(gradient);
    };
    return inRounds(objective, start, (search) => {
      // The library's first step goes uphill and it never steps back, so each round ends with a safe step.
      guarded(search, (value) => library.minimize_L_BFGS(value, gradientAt, Array.from(search.point)));
      const slope = gradientAt(search.point);
      const length = Math.hypot(...slope);
      if (length > 0)
        searchLine(
          search,
          Float64Array.from(slope, (part) => part / length),
        );
    });
  },
};

/** The best point so far. The library returns its last point, which need not be its best. */
interface Search {
  readonly objective: Objective;
  point: Float64Array;
  value: number;
}

function inRounds(objective: Objective, start: Float64Array, round: (search: Search) => void): Minimum {
  const search: Search = { objective, point: start.slice(), value: objective.value(start) };
  for (let count = 0, before = Infinity; count < MOST_ROUNDS && search.value < before; count++) {
    before = search.value - 1e-13 * Math.abs(search.value);
    round(search);
  }
  return { point: search.point, value: search.value, converged: isSettled(objective, search.point, search.value) };
}

/**
 * In several dimensions the library orders the axes by Math.random; along one line its result is repeatable.
 * Its step and tolerance are fixed, so the line is searched at several magnifications.
 */
function searchLine(search: Search, direction: Float64Array): void {
  for (const [stretch, gain] of [
    [1, 1],
    [1e-2, 1e5],
    [1e-4, 1e7],
  ]) {
    const origin = search.point;
    const along = (t: number): Float64Array => origin.map((x, i) => x + stretch * t * direction[i]);
    guarded(search, (value) => library.minimize_Powell(([t]) => gain * value(along(t)), [0]));
  }
}

function guarded(search: Search, call: (value: (x: ArrayLike<number>) => number) => void): void {
  let evaluations = 0;
  try {
    call((x) => {
      const point = Float64Array.from(x);
      const value = search.objective.value(point);
      if (!Number.isFinite(value) || ++evaluations > EVALUATIONS_PER_CALL) throw STOP;
      if (value < search.value) Object.assign(search, { point, value });
      return value;
    });
  } catch (thrown) {
    if (thrown !== STOP) throw thrown;
  }
}
