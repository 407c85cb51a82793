import type { EventOptions } from "@climodes/omi";

export const KILADIS_2014 =
  "Kiladis, G. N., et al. (2014). A comparison of OLR and circulation-based indices for tracking the MJO. Mon. Wea. Rev. 142, 1697–1715.";
export const WHEELER_KILADIS_1999 =
  "Wheeler, M. and Kiladis, G. N. (1999). Convectively coupled equatorial waves. J. Atmos. Sci. 56, 374–399.";
export const WHEELER_HENDON_2004 =
  "Wheeler, M. C. and Hendon, H. H. (2004). An all-season real-time multivariate MJO index. Mon. Wea. Rev. 132, 1917–1932.";
export const WEIDMAN_2022 =
  "Weidman, S., Kleiner, N. and Kuang, Z. (2022). A rotation procedure to improve seasonally varying empirical orthogonal function bases for MJO indices. Geophys. Res. Lett. 49.";

export function describeEvents({ threshold, minDays, minPhases }: Required<EventOptions>): string {
  return (
    "The amplitude is √(PC1² + PC2²), and the phase diagram has PC2 and −PC1 as its axes, so its phases are those of the RMM index. " +
    `An event is an unbroken spell of at least ${minDays} days with an amplitude of ${threshold} or more that travels at least ${minPhases} phases eastward.`
  );
}
