import { located, mirrored, type Distribution } from "../families/distribution";
import { standardGev } from "../families/gev";
import { standardGpd } from "../families/gpd";
import { isForPeaks, type ExtremesFit } from "./fit";

/** The distribution of the values that were fitted: of one block's maximum or minimum, or of one peak. */
export function fittedDistribution({ distribution, minima, parameters }: ExtremesFit): Distribution {
  const form = (isForPeaks(distribution) ? standardGpd : standardGev)(parameters.shape);
  return located(minima ? mirrored(form) : form, parameters.location, parameters.scale);
}
