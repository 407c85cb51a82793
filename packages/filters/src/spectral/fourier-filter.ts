import { ClimodesError, type Field } from "@climodes/core";
import { toRecord, type Like, type Series } from "../record";
import { checkEveryStep, checkLostColumns, filterAcrossGaps } from "./across-gaps";
import { resolveBand, type Band, type BandOptions } from "./band";
import { binsWithin, keepBins, keepBinsThinned, signedBins, type BinFilter, type Thinned } from "./keep-bins";

/**
 * Keeps a band, edges included, of each cell's Fourier transform at the record's own length: OMI's quick filter.
 * There is no detrending, taper or padding, so the record's end wraps round to its start.
 */
export function fourierFilter<Data extends Series>(data: Data, options: BandOptions): Like<Data> {
  const record = toRecord(data, options);
  const band = resolveBand(record, options);
  const filtered = filterAcrossGaps(record, band, options, (input, output) =>
    keepBins(input, output, binFilter(input.rows, band, options), options),
  );
  return record.restore(filtered);
}

/** The result of `fourierFilter` in a fraction of the memory, for a record with no gaps. */
export function thinnedFourierFilter(data: Field, options: Omit<BandOptions, "missing" | "precision">): Thinned {
  const record = toRecord(data, options);
  const band = resolveBand(record, options);
  checkEveryStep(record, band);
  const { thinned, lost } = keepBinsThinned(record, binFilter(record.rows, band, options), options);
  checkLostColumns(record, lost, {});
  return thinned;
}

function binFilter(period: number, { low, high }: Band, { band }: BandOptions): BinFilter {
  const bins = binsWithin(low, high, period);
  if (bins) return { period, bins: [signedBins(bins, bins, period)] };
  const message = `${period} time steps resolve no period from ${band.join(" to ")}. Widen the band, or use a longer record.`;
  throw new ClimodesError("TOO_FEW_VALUES", message);
}
