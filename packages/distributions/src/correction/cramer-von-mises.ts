import { distancesFromUniform } from "../fitting/distances";
import type { TestResult } from "../fitting/goodness-of-fit";
import { integrate } from "../numerics/integrate";

/** Tests ascending probabilities for being uniform. No parameter may have been fitted to them. */
export function cramerVonMises(probabilities: Float64Array): TestResult {
  const [, statistic] = distancesFromUniform(probabilities);
  // W² has the mean of its limit, 1/6, and 1 − 3/(4n) times its variance.
  const asInTheLimit = 1 / 6 + (statistic - 1 / 6) / Math.sqrt(1 - 0.75 / probabilities.length);
  return { statistic, pValue: limitingSurvival(asInTheLimit) };
}

/** Smirnov's series, which stays accurate in the far tail. */
function limitingSurvival(statistic: number): number {
  if (statistic < 0.003) return 1;
  let sum = 0;
  for (let k = 1, term = 1; term > 1e-15 * Math.abs(sum); k++) {
    // The angle takes the singularities out of the ends of the range from (2k − 1)π to 2kπ.
    const integrand = (angle: number): number => {
      const offset = Math.PI * Math.sin(angle) ** 2;
      const root = (2 * k - 1) * Math.PI + offset;
      const sine = Math.sin(Math.min(offset, Math.PI * Math.cos(angle) ** 2));
      return (2 * Math.sin(2 * angle) * Math.exp((-statistic * root * root) / 2)) / Math.sqrt(root * sine);
    };
    term = integrate(integrand, 0, Math.PI / 2);
    sum += k % 2 === 1 ? term : -term;
  }
  return Math.min(1, sum);
}
