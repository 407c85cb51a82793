export { addClimatology, anomalies, subtractClimatology } from "./climatology/anomalies";
export { climatologyFromField, climatologyToField } from "./climatology/climatology";
export type { Climatology, ClimatologyKind } from "./climatology/climatology";
export { fitClimatology, type ClimatologyOptions } from "./climatology/fit";
export { loadRegion } from "./masks/load-region";
export { maskField, regionMask } from "./masks/mask";
export type { Box, Outline, Region } from "./masks/region";
export type { Like, Series, SeriesOptions } from "./record";
export { regrid, type RegridOptions } from "./regrid/regrid";
export { detrend, type DetrendOptions } from "./time/detrend";
export { fillGaps, type Filled, type FillGapsOptions } from "./time/fill-gaps";
export { resample, type IncompletePeriod, type Resampled, type ResampleOptions } from "./time/resample";
export { runningMean, type RunningMeanOptions } from "./time/running-mean";
export { timeRange, type TimeRangeOptions } from "./time/steps";
export type { BandOptions, PeriodUnit } from "./spectral/band";
export { butterworthFilter, type ButterworthOptions } from "./spectral/butterworth";
export { fft, inverseFft, type ComplexSeries, type FftInput } from "./spectral/fft";
export { fourierFilter, thinnedFourierFilter } from "./spectral/fourier-filter";
export type { Thinned } from "./spectral/keep-bins";
export { lanczosFilter, type LanczosOptions } from "./spectral/lanczos";
export { taper, type TaperOptions } from "./spectral/taper";
export { equatorialWave, waveFrequency, type EquatorialWave, type WaveName } from "./waves/equatorial-waves";
export {
  thinnedWheelerKiladisFilter,
  wheelerKiladisFilter,
  type WheelerKiladisOptions,
} from "./waves/wheeler-kiladis-filter";
export {
  wheelerKiladisSpectrum,
  type SpectrumOptions,
  type WheelerKiladisSpectrum,
} from "./waves/wheeler-kiladis-spectrum";
