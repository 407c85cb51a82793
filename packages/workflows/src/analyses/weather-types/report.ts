import type { TypeStatistics, WeatherTypes } from "@climodes/clustering";
import { shortNumber } from "@climodes/core";
import type { ReportContent } from "../../report/content";
import type { OptionsOf } from "../../workflow";
import { classifiabilityFigure, sequenceFigures, varianceFigure } from "./charts";
import type { Composites } from "./composites";
import type { weatherTypesSchema } from "./index";
import { compositeFigures, typeFigures } from "./map-figures";

export function weatherTypesReport(
  types: WeatherTypes,
  statistics: TypeStatistics,
  composites: Composites,
  options: OptionsOf<typeof weatherTypesSchema>,
): ReportContent {
  const { maps, frequencies, modes, byK } = types;
  const { restarts, surrogates, runningMean = 1 } = options;
  const percent = `${shortNumber(100 * options.alpha, 6)} %`;
  const test = options.fdr ? `at a false discovery rate of ${percent}` : `at the ${percent} level`;
  const hasComposites = composites.all.length > 0;
  const paragraphs = [
    [
      runningMean > 1 && `The data was smoothed over ${runningMean} time steps.`,
      `The ${options.anomalies ? "seasonal cycle" : "time mean"}${options.detrend ? " and the linear trend were" : " was"} removed.`,
      `k-means ran on the unscaled principal components of the leading ${modes} EOFs, ${restarts} times for each k, from k-means++ starts.`,
    ],
    [
      `Two partitions agree as well as their worst-matched centroid does, by ${options.similarity === "cosine" ? "the cosine" : "Pearson's r"}. The classifiability index is the mean agreement over all pairs.`,
      `The partition ${options.partition === "agreement" ? "that agrees best with the others" : "with the least inertia"} was kept, and its types are numbered by falling frequency.`,
      surrogates > 0 &&
        `The same index was found for ${surrogates} red-noise series with the components' variances and lag-1 autocorrelations.`,
      byK.length > 1 &&
        `The k with the highest index${surrogates > 0 ? " among those above the noise's 90 % level was chosen, or failing any, the closest to it" : " was chosen"}.`,
    ],
    [
      hasComposites &&
        `Composites were tested ${test}, by a t-test between a type's time steps and all others, with the number of steps lowered for autocorrelation.`,
    ],
  ];
  return {
    title: "Weather types",
    figures: [
      ...typeFigures(maps, frequencies, composites.wind),
      classifiabilityFigure(types),
      varianceFigure(types),
      ...sequenceFigures(statistics),
      ...compositeFigures(composites, maps[0], frequencies, test),
    ],
    method: paragraphs.map((sentences) => sentences.filter(Boolean).join(" ")).filter(Boolean),
    references: [
      "Michelangeli, P.-A., Vautard, R. and Legras, B. (1995). Weather regimes: recurrence and quasi stationarity. Journal of the Atmospheric Sciences 52, 1237–1256.",
      ...(hasComposites
        ? [
            "Bretherton, C. S., Widmann, M., Dymnikov, V. P., Wallace, J. M. and Bladé, I. (1999). The effective number of spatial degrees of freedom of a time-varying field. Journal of Climate 12, 1990–2009.",
          ]
        : []),
    ],
  };
}
