import { checkFinite } from "../checks";
import { located, type Distribution, type StandardForm } from "./distribution";
import { standardGevMean, standardGevVariance } from "./gev-moments";
import { expanded, reduced } from "./reduced";

/** In the data's units. A positive shape is a heavy tail, as in Coles (2001); SciPy's `genextreme` has c = −shape. */
export interface ExtremeParameters {
  readonly location: number;
  readonly scale: number;
  readonly shape: number;
}

/** The generalised extreme value distribution, F = exp(−(1 + ξy)^(−1/ξ)). A positive shape ξ is a heavy tail. */
export function gev({ location = 0, scale = 1, shape = 0 }: Partial<ExtremeParameters> = {}): Distribution {
  return located(standardGev(shape), location, scale);
}

/** The GEV at shape 0, F = exp(−exp(−y)). */
export function gumbel({
  location,
  scale,
}: { readonly location?: number; readonly scale?: number } = {}): Distribution {
  return gev({ location, scale });
}

export function standardGev(shape: number): StandardForm {
  checkFinite("The shape", shape);
  return {
    logPdf(y) {
      const s = reduced(y, shape);
      return Number.isFinite(s) ? -(1 + shape) * s - Math.exp(-s) : -Infinity;
    },
    cdf: (y) => Math.exp(-Math.exp(-reduced(y, shape))),
    survival: (y) => -Math.expm1(-Math.exp(-reduced(y, shape))),
    quantile: (p) => expanded(-Math.log(-Math.log(p)), shape),
    inverseSurvival: (p) => expanded(-Math.log(-Math.log1p(-p)), shape),
    mean: standardGevMean(shape),
    variance: standardGevVariance(shape),
  };
}
