import { checkInteger, timeFirst } from "@climodes/core";
import { eof, type EofOptions } from "@climodes/eof";
import { checkClassifiabilitySettings, classifiabilityByK, type ClassifiabilityOptions, type TypesAtK } from "./by-k";
import { chooseK } from "./choose-k";
import { typeMeans } from "./composite";
import { datesOf, onAllSteps, seasonOf, type SeasonOptions, type WeatherData } from "./input";
import { createTypeModel, type WeatherTypeModel } from "./model";

export interface WeatherTypesOptions
  extends
    ClassifiabilityOptions,
    SeasonOptions,
    Pick<EofOptions, "weights" | "anomalies" | "detrend" | "standardize" | "missing"> {
  /** The share of the variance that the EOFs must hold; 0.95 unless this or `modes` is given. */
  readonly variance?: number;
  readonly modes?: number;
}

export interface WeatherTypes extends WeatherTypeModel {
  readonly byK: readonly TypesAtK[];
}

/**
 * Weather types (Michelangeli et al. 1995): k-means on the leading unscaled PCs, from many starts. Of a range of k,
 * it keeps the most classifiable among those that stand out from red noise.
 * Of several gridded variables, each is divided by its overall standard deviation, so that units do not matter.
 */
export function weatherTypes(data: WeatherData, options: WeatherTypesOptions): WeatherTypes {
  const settings = checkClassifiabilitySettings(options);
  const { months, modes, weights, anomalies, detrend, standardize, missing, onProgress, signal } = options;
  const variance = options.variance ?? (modes === undefined ? 0.95 : undefined);
  const runningMean = checkInteger("runningMean", options.runningMean ?? 1, 1);

  const fields = seasonOf(data, { months, runningMean }).map(timeFirst);
  const time = datesOf(fields[0]);
  const scaleVariables = fields.length > 1 && !standardize && fields.some(({ dims }) => dims.length > 1);
  const reduction = { variance, modes, anomalies, detrend, standardize, missing, scaleVariables };
  const eofs = eof(fields, { ...reduction, weights, seed: settings.seed, onProgress, signal });
  const byK = classifiabilityByK(onAllSteps(eofs.pcs(), fields[0]), { ...settings, time, onProgress, signal });

  const { chosen, standsOut } = chooseK(byK);
  const { k, labels, frequencies, centroids } = chosen;
  const maps = fields.map((field) => typeMeans(field, { k, labels, time }, { anomalies, detrend }).anomaly);

  const warnings = [...eofs.warnings];
  if (byK.length > 1 && !standsOut) {
    warnings.push(
      `No k is clearly more classifiable than red noise at its 90 % level, so the data favours none. k = ${k} comes closest; give --k one number to choose another.`,
    );
  }
  const stored = { ...settings, ...reduction, months, runningMean };
  return {
    ...createTypeModel({ labels, time, frequencies, centroids, maps, byK, eofs, options: stored }, warnings),
    byK,
  };
}
