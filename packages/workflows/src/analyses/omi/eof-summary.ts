import type { OmiEofs, OmiModel } from "@climodes/omi";

/** For each day of the year, the share of the variance of EOF1 and of EOF2. Text files do not hold it. */
export function varianceFractions({ pairs }: OmiEofs): [number[], number[]] | undefined {
  const shares = (mode: number): number[] =>
    pairs.map(({ eigenvalues, totalVariance = NaN }) => (eigenvalues?.[mode] ?? NaN) / totalVariance);
  return shares(0).some(Number.isFinite) ? [shares(0), shares(1)] : undefined;
}

/** The keys of a summary that describe a set of EOFs. */
export function summariseEofs(model: OmiModel): Record<string, unknown> {
  const { lat, lon, pairs, settings, divisor = null } = model;
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  return {
    grid: { lats: lat.length, lons: lon.length, south: lat[0], north: lat.at(-1) },
    eofs: { days: pairs.length, ...settings },
    varianceFraction: varianceFractions(model)?.map(mean) ?? null,
    divisor,
  };
}
