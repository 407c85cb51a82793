import { checkFinite } from "../checks";
import { located, type Distribution, type StandardForm } from "./distribution";
import type { ExtremeParameters } from "./gev";
import { expanded, reduced } from "./reduced";

/**
 * The generalised Pareto distribution, F = 1 − (1 + ξy)^(−1/ξ), whose location is the threshold.
 * A positive shape ξ is a heavy tail.
 */
export function gpd({ location = 0, scale = 1, shape = 0 }: Partial<ExtremeParameters> = {}): Distribution {
  return located(standardGpd(shape), location, scale);
}

export function standardGpd(shape: number): StandardForm {
  checkFinite("The shape", shape);
  return {
    logPdf(y) {
      const s = reduced(y, shape);
      return y >= 0 && Number.isFinite(s) ? -(1 + shape) * s : -Infinity;
    },
    cdf: (y) => (y <= 0 ? 0 : -Math.expm1(-reduced(y, shape))),
    survival: (y) => (y <= 0 ? 1 : Math.exp(-reduced(y, shape))),
    quantile: (p) => expanded(-Math.log1p(-p), shape),
    inverseSurvival: (p) => expanded(-Math.log(p), shape),
    mean: shape < 1 ? 1 / (1 - shape) : Infinity,
    variance: shape < 0.5 ? 1 / ((1 - shape) ** 2 * (1 - 2 * shape)) : Infinity,
  };
}
