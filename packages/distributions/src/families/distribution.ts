import { checkInteger, createRandom } from "@climodes/core";
import { checkFinite, checkPositive, checkProbability } from "../checks";

/** A function of one number, which also maps over an array. NaN stays NaN. */
export interface Elementwise {
  (x: number): number;
  (x: ArrayLike<number>): Float64Array;
}

/** A distribution with given parameters. A moment that does not exist is infinite. */
export interface Distribution {
  readonly pdf: Elementwise;
  readonly logPdf: Elementwise;
  readonly cdf: Elementwise;
  /** 1 − cdf, accurate however far out. */
  readonly survival: Elementwise;
  readonly quantile: Elementwise;
  /** The value exceeded with this probability, accurate however small it is. */
  readonly inverseSurvival: Elementwise;
  readonly mean: number;
  readonly median: number;
  readonly variance: number;
  readonly standardDeviation: number;
  /** The lowest and highest possible values. */
  readonly support: readonly [number, number];
  /** The sum of `logPdf`. */
  logLikelihood(sample: ArrayLike<number>): number;
  random(count: number, options?: { readonly seed?: number }): Float64Array;
}

/** A distribution at location 0 and scale 1. */
export interface StandardForm {
  logPdf(y: number): number;
  cdf(y: number): number;
  survival(y: number): number;
  quantile(p: number): number;
  inverseSurvival(p: number): number;
  readonly mean: number;
  readonly variance: number;
  /** A value that has a probability of its own, which the scale does not dilute. */
  readonly atom?: number;
}

/** The distribution of −Y. */
export function mirrored(form: StandardForm): StandardForm {
  return {
    ...form,
    logPdf: (y) => form.logPdf(-y),
    cdf: (y) => form.survival(-y),
    survival: (y) => form.cdf(-y),
    quantile: (p) => -form.inverseSurvival(p),
    inverseSurvival: (p) => -form.quantile(p),
    mean: -form.mean,
  };
}

/** The distribution of location + scale·Y. */
export function located(form: StandardForm, location: number, scale: number): Distribution {
  checkFinite("The location", location);
  checkPositive("The scale", scale);
  const standard = (x: number): number => (x - location) / scale;
  const logPdf = elementwise((x) => form.logPdf(standard(x)) - (standard(x) === form.atom ? 0 : Math.log(scale)));
  const quantile = elementwise((p) => location + scale * form.quantile(checkProbability(p)));
  return {
    pdf: elementwise((x) => Math.exp(logPdf(x))),
    logPdf,
    cdf: elementwise((x) => form.cdf(standard(x))),
    survival: elementwise((x) => form.survival(standard(x))),
    quantile,
    inverseSurvival: elementwise((p) => location + scale * form.inverseSurvival(checkProbability(p))),
    mean: location + scale * form.mean,
    median: quantile(0.5),
    variance: scale ** 2 * form.variance,
    standardDeviation: scale * Math.sqrt(form.variance),
    support: [quantile(0), quantile(1)],
    logLikelihood: (sample) => logPdf(sample).reduce((sum, term) => sum + term, 0),
    random(count, { seed } = {}) {
      const { uniform } = createRandom(seed);
      return new Float64Array(checkInteger("The count", count, 0)).map(() => quantile(uniform()));
    },
  };
}

function elementwise(f: (x: number) => number): Elementwise {
  const one = (x: number): number => (Number.isNaN(x) ? NaN : f(x));
  return ((x: number | ArrayLike<number>) =>
    typeof x === "number" ? one(x) : Float64Array.from(x, one)) as Elementwise;
}
