import { likelihood } from "./likelihood";

const MOST_EVALUATIONS = 25;
/** On g′H⁻¹g, as in the general optimiser. */
const TOLERANCE = 1e-12;

/**
 * The usual fit from start to end: standardises ascending values in place, starts from their L-moments and takes
 * Newton steps on θ = (μ, log σ, ξ), with μ held at 0 for peaks. It gives up wherever a step would need damping or the
 * shape is unusual. On success `result` holds θ, its covariance, the log-likelihood and the mean, in the data's units.
 */
export function quickFit(values: usize, count: i32, peaks: bool, sums: usize, result: usize): bool {
  const lowest = load<f64>(values);
  const n = <f64>count;
  // prettier-ignore
  let b0 = 0.0, b1 = 0.0, b2 = 0.0;
  for (let i = 0; i < count; i++) {
    const x = (load<f64>(values + 8 * i) - lowest) / n;
    b0 += x;
    b1 += (x * i) / (n - 1);
    b2 += (x * i * (i - 1)) / ((n - 1) * (n - 2));
  }
  const unit = 2 * b1 - b0;
  const mean = lowest + b0;
  const centre = peaks ? 0 : mean;
  for (let i = 0; i < count; i++) store<f64>(values + 8 * i, (load<f64>(values + 8 * i) - centre) / unit);

  // Short series stand in for Γ(1 − ξ) and (2^ξ − 1)/ξ: a start need not be exact.
  const c = 2 / (3 + (6 * b2 - 6 * b1 + b0) / unit) - 0.63093;
  let shape = min(0.7, max(-0.5, peaks ? 2 - mean / unit : -c * (7.859 + 2.9554 * c)));
  const offset = (0.5772 + shape * (0.4118 - 0.0816 * shape)) / (1 - shape);
  const scale = peaks ? (mean / unit) * (1 - shape) : 1 / ((0.6931 + 0.2402 * shape) * (1 + shape * offset));
  let location = peaks ? 0 : -scale * offset;
  let logScale = Math.log(scale);

  // Until a point is accepted, stepping back means moving the shape towards 0, where every value is possible.
  // prettier-ignore
  let value = Infinity, stepLocation = 0.0, stepScale = 0.0, stepShape = shape;
  for (let evaluation = 0; evaluation < MOST_EVALUATIONS; evaluation++) {
    const found = likelihood(values, count, location, logScale, shape, peaks ? 0 : 1, sums);
    if (!(found < value + 1e-13 * abs(value))) {
      location -= stepLocation *= 0.5;
      logScale -= stepScale *= 0.5;
      shape -= stepShape *= 0.5;
      continue;
    }
    value = found;
    const covariance = result + 24;
    if (peaks) holdLocation(sums, n);
    if (shape < -0.8 || shape > 1.5 || !invert(sums + 24, covariance)) return false;
    stepLocation = -dot(covariance, sums);
    stepScale = -dot(covariance + 24, sums);
    stepShape = -dot(covariance + 48, sums);
    if (-(stepLocation * at(sums, 0) + stepScale * at(sums, 1) + stepShape * at(sums, 2)) < TOLERANCE) {
      store<f64>(result, centre + unit * location);
      store<f64>(result, logScale + Math.log(unit), 8);
      store<f64>(result, shape, 16);
      if (!peaks) stretchLocation(covariance, unit);
      store<f64>(result, -value - n * Math.log(unit), 96);
      store<f64>(result, mean, 104);
      return true;
    }
    const length = min(1.0, 0.3 / max(abs(stepShape), 0.5 * max(abs(stepLocation), abs(stepScale))));
    location += stepLocation *= length;
    logScale += stepScale *= length;
    shape += stepShape *= length;
  }
  return false;
}

function at(address: usize, index: i32): f64 {
  return load<f64>(address + 8 * index);
}

function setPair(address: usize, first: i32, second: i32, value: f64): void {
  store<f64>(address + 8 * first, value);
  store<f64>(address + 8 * second, value);
}

function dot(a: usize, b: usize): f64 {
  return at(a, 0) * at(b, 0) + at(a, 1) * at(b, 1) + at(a, 2) * at(b, 2);
}

/** For peaks the first parameter is the Poisson count's logarithm: at its optimum, with the information n. */
function holdLocation(sums: usize, n: f64): void {
  store<f64>(sums, 0);
  store<f64>(sums, n, 24);
  setPair(sums + 24, 1, 3, 0);
  setPair(sums + 24, 2, 6, 0);
}

function stretchLocation(covariance: usize, unit: f64): void {
  store<f64>(covariance, at(covariance, 0) * unit * unit);
  setPair(covariance, 1, 3, at(covariance, 1) * unit);
  setPair(covariance, 2, 6, at(covariance, 2) * unit);
}

/** Inverts a symmetric 3 × 3 matrix by its cofactors, if it is positive definite. */
function invert(matrix: usize, inverse: usize): bool {
  // prettier-ignore
  const a = at(matrix, 0), b = at(matrix, 1), c = at(matrix, 2), d = at(matrix, 4), e = at(matrix, 5), f = at(matrix, 8);
  const determinant = a * (d * f - e * e) + b * (c * e - b * f) + c * (b * e - c * d);
  if (!(a > 0 && a * d > b * b && determinant > 1e-8 * abs(a * d * f))) return false;
  setPair(inverse, 0, 0, (d * f - e * e) / determinant);
  setPair(inverse, 1, 3, (c * e - b * f) / determinant);
  setPair(inverse, 2, 6, (b * e - c * d) / determinant);
  setPair(inverse, 4, 4, (a * f - c * c) / determinant);
  setPair(inverse, 5, 7, (b * c - a * e) / determinant);
  setPair(inverse, 8, 8, (a * d - b * b) / determinant);
  return true;
}
