import { ClimodesError } from "@climodes/core";
import { nelderMead, type Optimiser } from "@climodes/linalg";
import { searchThenConfirm } from "../fitting/estimate";
import { lMoments } from "../fitting/l-moments";
import { LEAD, LOG_SCALE, LOWEST_SHAPE, SHAPE } from "../fitting/likelihood";
import { likelihoodOf } from "./likelihood";
import type { Observations } from "./observations";
import { meanProduct, orthogonalBasis, type BasisVector } from "./orthogonal-basis";
import { columnsOf, PARAMETERS, type Terms } from "./terms";

/** The coefficients of location, log scale and shape, one parameter after another, in the data's units. */
export interface Regression {
  readonly terms: Terms;
  readonly estimates: Float64Array;
  readonly covariance: Float64Array;
  readonly logLikelihood: number;
  readonly aic: number;
}

/** One unknown of the search: a basis vector of one parameter, whose own coefficients begin at `offset`. */
interface Unknown extends BasisVector {
  readonly parameter: number;
  readonly offset: number;
}

const BLOCKS_PER_COEFFICIENT = 3;
const HIGHEST_SHAPE = 4;

/** Maximum likelihood for a GEV whose three parameters are linear in these terms. The sample holds maxima. */
export function regress(observations: Observations, terms: Terms, firstYear: number, search?: Optimiser): Regression {
  const columns = PARAMETERS.map((name) => columnsOf(terms[name], observations, firstYear));
  const [size, count] = [columns.flat().length, observations.sample.length];
  if (count < BLOCKS_PER_COEFFICIENT * size) {
    const message = `${size} coefficients need at least ${BLOCKS_PER_COEFFICIENT * size} maxima, and there are ${count}. Use fewer terms.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const unknowns = columns.flatMap((own, parameter) =>
    orthogonalBasis(own, PARAMETERS[parameter]).map((vector) => ({
      ...vector,
      parameter,
      offset: columns.slice(0, parameter).flat().length,
    })),
  );
  const { mean: centre, spread: unit } = lMoments(observations.sample.slice().sort());
  const values = observations.sample.map((x) => (x - centre) / unit);
  const objective = likelihoodOf(values, observations.weights, unknowns);

  // A Gumbel start is always possible. The second is wider, and searches without derivatives.
  let shapes: Float64Array = values;
  for (const [widening, optimiser] of [
    [0, search],
    [0.5, nelderMead],
  ] as const) {
    const { point, value, inverseHessian } = searchThenConfirm(
      objective,
      gumbelStart(values, unknowns, widening),
      optimiser,
    );
    shapes = values.map((_, i) =>
      unknowns.reduce((sum, unknown, j) => sum + (unknown.parameter === SHAPE ? point[j] * unknown.values[i] : 0), 0),
    );
    if (!inverseHessian || shapes.some((shape) => shape > HIGHEST_SHAPE)) continue;
    const logLikelihood = -value - count * Math.log(unit);
    return {
      terms,
      ...inDataUnits(point, inverseHessian, unknowns, centre, unit),
      logLikelihood,
      aic: 2 * size - 2 * logLikelihood,
    };
  }
  const cause = shapes.some((shape) => shape < LOWEST_SHAPE + 0.02)
    ? `ended on the shape's bound of ${LOWEST_SHAPE}`
    : "did not converge";
  throw new ClimodesError("NOT_CONVERGED", `The non-stationary fit ${cause}. Use fewer terms, above all in the shape.`);
}

/** Least squares for the location, and a Gumbel distribution for what remains. */
function gumbelStart(values: Float64Array, unknowns: Unknown[], widening: number): Float64Array {
  const start = Float64Array.from(unknowns, (unknown) =>
    unknown.parameter === LEAD ? meanProduct(values, unknown.values) : 0,
  );
  const residuals = values
    .map((x, i) => unknowns.reduce((rest, unknown, j) => rest - start[j] * unknown.values[i], x))
    .sort();
  const scale = Math.max(lMoments(residuals).spread / Math.LN2, -residuals[0] / 6);
  start[0] -= 0.5772 * scale;
  start[unknowns.findIndex(({ parameter }) => parameter === LOG_SCALE)] = Math.log(scale) + widening;
  return start;
}

function inDataUnits(
  point: Float64Array,
  inverseHessian: Float64Array,
  unknowns: Unknown[],
  centre: number,
  unit: number,
): Pick<Regression, "estimates" | "covariance"> {
  const size = unknowns.length;
  const share = (i: number, j: number): number =>
    (unknowns[j].combination[i - unknowns[j].offset] ?? 0) * (unknowns[j].parameter === LEAD ? unit : 1);
  const combine = (i: number, term: (j: number) => number): number =>
    point.reduce((sum, _, j) => sum + share(i, j) * term(j), 0);
  const estimates = point.map((_, i) => combine(i, (j) => point[j]));
  estimates[0] += centre;
  estimates[unknowns.findIndex(({ parameter }) => parameter === LOG_SCALE)] += Math.log(unit);
  const half = inverseHessian.map((_, entry) =>
    combine(Math.floor(entry / size), (j) => inverseHessian[j * size + (entry % size)]),
  );
  const covariance = half.map((_, entry) => combine(entry % size, (j) => half[entry - (entry % size) + j]));
  return { estimates, covariance };
}
