import type { ReportContent } from "../../report/content";
import { hasBand } from "./band-step";
import { dataFigures } from "./data-figures";
import type { FilterOptions } from "./index";
import { spectrumFigures } from "./spectrum-figures";
import type { Filtered } from "./steps";

const WHEELER_KILADIS =
  "Wheeler, M. and Kiladis, G. N. (1999). Convectively coupled equatorial waves. J. Atmos. Sci. 56, 374–399.";
const DUCHON = "Duchon, C. E. (1979). Lanczos filtering in one and two dimensions. J. Appl. Meteor. 18, 1016–1022.";

const FILTERS = {
  wk: "The Wheeler-Kiladis filter removes each cell's mean and trend, tapers the first ten days, pads the record with zeros and keeps a region of its Fourier transform, edges included. Values within about one longest period of either end are less reliable.",
  quick:
    "The Fourier filter keeps a band of the record's own transform, with no taper or padding, so the two ends leak into one another.",
  lanczos:
    "The Lanczos filter passes half the amplitude at the band's edges. Times whose weights reach beyond the record are missing.",
  butterworth:
    "The Butterworth filter runs forwards and backwards, so it shifts no phase and passes half the amplitude at the band's edges.",
};

const SPECTRUM =
  "The spectrum splits the latitudes within 15° of the equator into a symmetric and an antisymmetric part, removes three annual harmonics from a record of two years or more, and averages the power of detrended, tapered segments of 96 days that overlap by 60. The background is the mean of both parts, smoothed with a 1-2-1 filter.";

/** More variables than this would make the report a catalogue. */
const MOST_VARIABLES = 6;

export function filterReport(results: readonly Filtered[], options: FilterOptions): ReportContent {
  const [{ steps }] = results;
  const method = hasBand(options) ? (options.method ?? "wk") : undefined;
  const figures = results.slice(0, MOST_VARIABLES).flatMap((result, i) => {
    const own = [
      ...(steps.length > 0 ? dataFigures(result, options) : []),
      ...(result.spectrum ? spectrumFigures(result.spectrum, result.after.name, options) : []),
    ];
    return own.map((figure) => (i === 0 ? figure : { ...figure, name: `${figure.name}-${i + 1}` }));
  });
  return {
    title: `Filtered ${results.map(({ after }) => after.name).join(", ")}`,
    figures,
    method: [
      ...(steps.length > 0 ? [`The steps, in order: ${steps.join("; ")}.`] : []),
      ...(method ? [FILTERS[method]] : []),
      ...(options.spectrum ? [SPECTRUM] : []),
    ],
    references: [
      ...(method === "wk" || options.spectrum ? [WHEELER_KILADIS] : []),
      ...(method === "lanczos" ? [DUCHON] : []),
    ],
  };
}
