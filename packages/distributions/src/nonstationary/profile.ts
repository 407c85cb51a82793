import { newton, type Objective } from "@climodes/linalg";
import { propagatedError } from "../fitting/standard-model";
import { findRoot } from "../numerics/root";
import { aggregatedLevel } from "./aggregate";
import { likelihoodOf } from "./likelihood";
import { designOf, type NonstationaryFit } from "./model";
import { PARAMETERS, type Conditions } from "./terms";

type Level = (point: Float64Array) => { level: number; gradient: number[] };

/** In standard errors. */
const FARTHEST = 1e4;
const DIFFERENCE = 1e-5;
/** The level's curvature is costly and changes slowly, so it serves this many steps. */
const CURVATURE_LASTS = 4;

/**
 * The profile likelihood interval of an aggregated level. A spring pulls the level away from its estimate: wherever
 * the coefficients come to rest, they are the likeliest that have their level. The pull grows until the deviance is
 * `critical`². A limit is infinite if it never is, and NaN if the search runs into the shape's bound.
 */
export function profileLimits(
  fit: NonstationaryFit,
  conditions: Conditions,
  target: number,
  critical: number,
): [number, number] {
  const { coefficients } = fit;
  const sign = fit.minima ? -1 : 1;
  // The unknowns count standard errors; those of the location count them from the estimate.
  const origins = coefficients.map(({ parameter, estimate }) => (parameter === "location" ? estimate : 0));
  const units = coefficients.map(
    ({ parameter, standardError }) => (parameter === "location" ? sign : 1) * standardError,
  );
  const regressors = designOf(fit, fit).map(({ parameter, values }, j) => {
    return { parameter: PARAMETERS.indexOf(parameter), values: values.map((value) => value * Math.abs(units[j])) };
  });
  const likelihood = likelihoodOf(
    fit.sample.map((x, i) => sign * (x - fit.parameters.location[i])),
    fit.weights,
    regressors,
  );
  const start = Float64Array.from(coefficients, ({ estimate }, j) => (estimate - origins[j]) / units[j]);
  const least = likelihood.value(start);

  // Levels leave out the intercept, which may be so large as to swallow their last digits.
  const levelOf: Level = (point) => {
    const moved = coefficients.map((coefficient, j) => ({
      ...coefficient,
      estimate: (j > 0 ? origins[j] : 0) + units[j] * point[j],
    }));
    const { level, gradient } = aggregatedLevel({ ...fit, coefficients: moved }, conditions, target);
    return { level, gradient: gradient.map((slope, j) => slope * units[j]) };
  };
  const estimate = levelOf(start).level;
  const error = propagatedError(aggregatedLevel(fit, conditions, target).gradient, fit.covariance);

  const limit = (direction: number): number => {
    let rest: Float64Array = start;

    const beyond = (pull: number): number => {
      const { point, converged } = newton.minimise(
        withSpring(likelihood, levelOf, estimate + direction * pull * error, error),
        rest,
      );
      if (!converged) return Infinity;
      rest = point;
      return Math.sqrt(2 * Math.max(0, likelihood.value(point) - least)) - critical;
    };
    let [inside, outside] = [0, 2 * critical];
    for (; beyond(outside) < 0; [inside, outside] = [outside, 1.5 * outside])
      if (outside > FARTHEST) return direction * Infinity;
    return Math.abs(beyond(findRoot(beyond, inside, outside, 1e-5, 1e-6))) < 1e-3
      ? origins[0] + levelOf(rest).level
      : NaN;
  };
  return [limit(-1), limit(1)];
}

/** The likelihood plus ½((level − anchor)/slack)². The level's own curvature comes from differences of its gradient. */
function withSpring(likelihood: Objective, levelOf: Level, anchor: number, slack: number): Objective {
  let curvature: number[][] = [];
  let calls = 0;
  return {
    value: (point) => likelihood.value(point) + ((levelOf(point).level - anchor) / slack) ** 2 / 2,
    derivatives(point, gradient, hessian) {
      const value = likelihood.derivatives?.(point, gradient, hessian) ?? NaN;
      if (!Number.isFinite(value)) return Infinity;
      const { level, gradient: slopes } = levelOf(point);
      const force = (level - anchor) / slack ** 2;
      if (calls++ % CURVATURE_LASTS === 0)
        curvature = slopes.map((_, i) =>
          levelOf(point.map((x, j) => (i === j ? x + DIFFERENCE : x))).gradient.map(
            (slope, j) => (slope - slopes[j]) / DIFFERENCE,
          ),
        );
      for (let i = 0; i < slopes.length; i++) {
        gradient[i] += force * slopes[i];
        for (let j = 0; j < slopes.length; j++) {
          hessian[i * slopes.length + j] +=
            (slopes[i] * slopes[j]) / slack ** 2 + (force * (curvature[i][j] + curvature[j][i])) / 2;
        }
      }
      return value + (force * (level - anchor)) / 2;
    },
  };
}
