import { ClimodesError } from "@climodes/core";
import { nelderMead, newton, type Minimum, type Objective } from "@climodes/linalg";
import { expanded } from "../families/reduced";
import { GRADIENT, HESSIAN, SUMS } from "../kernels/likelihood";
import { findRoot } from "../numerics/root";
import { freeParameters } from "./estimate";
import { LEAD, LOG_SCALE, sampleLikelihood, SHAPE, type Theta } from "./likelihood";
import { levelAt, levelDerivatives, propagatedError, type StandardModel } from "./standard-model";

/** In scales. A level that the data cannot exclude even this far out has no limit of any use. */
const FARTHEST = 1e6;

/**
 * The levels at the reduced variate s whose profile deviance is `critical`², in standard units.
 * A side on which the likelihood never falls that far is infinite.
 */
export function profileInterval(model: StandardModel, s: number, critical: number): [number, number] {
  const { peaks, theta, values } = model;
  const best = sampleLikelihood(values, peaks, theta, new Float64Array(SUMS));
  const level = levelAt(theta, peaks, s);
  const error = propagatedError(levelDerivatives(theta, peaks, s).gradient, model.covariance);

  const limit = (direction: number): number => {
    const profile = profileOf(model, s);
    // The deviance's root is nearly linear in the level, so few secant steps find the crossing.
    const beyond = (distance: number): number =>
      Math.sqrt(2 * Math.max(0, profile(level + direction * distance) - best)) - critical;
    let [inside, outside] = [0, 0.5 * critical * error];
    while (beyond(outside) < 0) {
      if (outside > FARTHEST) return direction * Infinity;
      [inside, outside] = [outside, 1.6 * outside];
    }
    return level + direction * findRoot(beyond, inside, outside, 1e-9, 1e-7);
  };
  return [limit(-1), limit(1)];
}

/** The least negative log-likelihood among the θ that have a given level. Each search starts from the last. */
function profileOf(model: StandardModel, s: number): (level: number) => number {
  const free = freeParameters(model.fixed);
  const tied = tiedParameter(free, model.peaks, s);
  const others = free.filter((parameter) => parameter !== tied);
  const estimates = Float64Array.from(others, (parameter) => model.theta[parameter]);
  let last: Float64Array = estimates;

  return (level) => {
    const objective = constrainedObjective(model, s, level, tied, others);
    const start = feasibleStart(objective, last, others, model.peaks);
    if (!start) return Infinity;
    let found: Minimum = newton.minimise(objective, start);
    if (found.converged) last = found.point;
    else {
      // The best θ may lie on the shape's bound, along which Newton cannot slide.
      const afresh = feasibleStart(objective, estimates, others, model.peaks) ?? start;
      const rivals = [nelderMead.minimise(objective, found.point), nelderMead.minimise(objective, afresh)];
      for (const rival of rivals) if (rival.value < found.value) found = rival;
    }
    return found.value;
  };
}

/** The parameter that the level replaces. Far out the scale serves best; near s = 0 it has no effect on the level. */
function tiedParameter(free: number[], peaks: boolean, s: number): number {
  const canMove = !peaks && free.includes(LEAD);
  if (free.includes(LOG_SCALE) && (s > 1.5 || !canMove)) return LOG_SCALE;
  if (canMove) return LEAD;
  const message =
    "A profile interval needs a free location or scale, and neither is. Use the delta or bootstrap interval.";
  throw new ClimodesError("INVALID_OPTION", message);
}

function constrainedObjective(
  model: StandardModel,
  s: number,
  level: number,
  tied: number,
  others: number[],
): Objective {
  const { peaks, values } = model;
  const theta: Theta = model.theta.slice();
  const sums = new Float64Array(SUMS);
  const value = (point: Float64Array): number => {
    for (let i = 0; i < others.length; i++) theta[others[i]] = point[i];
    const height = expanded(peaks ? s + theta[LEAD] : s, theta[SHAPE]);
    if (tied === LEAD) theta[LEAD] = level - Math.exp(theta[LOG_SCALE]) * height;
    else theta[LOG_SCALE] = Math.log((peaks ? level : level - theta[LEAD]) / height);
    return Number.isFinite(theta[tied]) ? sampleLikelihood(values, peaks, theta, sums) : Infinity;
  };
  // With the multiplier λ of the constraint, the Hessian along it is that of the likelihood less λ times the level's.
  const derivatives = (point: Float64Array, gradient: Float64Array, hessian: Float64Array): number => {
    const result = value(point);
    const constraint = levelDerivatives(theta, peaks, s);
    const multiplier = sums[GRADIENT + tied] / constraint.gradient[tied];
    const curvature = (a: number, b: number): number =>
      sums[HESSIAN + 3 * a + b] - multiplier * constraint.hessian[3 * a + b];
    const drift = (a: number): number => -constraint.gradient[a] / constraint.gradient[tied];
    others.forEach((a, i) => {
      gradient[i] = sums[GRADIENT + a] + drift(a) * sums[GRADIENT + tied];
      others.forEach((b, j) => {
        const across = drift(a) * curvature(tied, b) + drift(b) * curvature(a, tied);
        hessian[i * others.length + j] = curvature(a, b) + across + drift(a) * drift(b) * curvature(tied, tied);
      });
    });
    return result;
  };
  return { value, derivatives };
}

/** `from` itself if the likelihood is finite there, or else a lighter, wider distribution that holds all the values. */
function feasibleStart(
  objective: Objective,
  from: Float64Array,
  others: number[],
  peaks: boolean,
): Float64Array | undefined {
  for (let effort = 0; effort < 1e4; effort = 2 * effort + 0.02) {
    for (const side of [-1, 1]) {
      const start = from.map((value, i) => {
        if (others[i] === SHAPE) return value * Math.max(0, 1 - 2 * effort);
        return others[i] === LOG_SCALE ? value + Math.log1p(effort) : value + (peaks ? -side : side) * effort;
      });
      if (Number.isFinite(objective.value(start))) return start;
    }
  }
  return undefined;
}
