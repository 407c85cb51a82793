import { ClimodesError } from "@climodes/core";
import { toRecord, type Like, type Series } from "../record";
import { filterAcrossGaps } from "./across-gaps";
import { resolveBand, type BandOptions } from "./band";
import { binsWithin, keepBins, signedBins } from "./keep-bins";

/**
 * Keeps a band, edges included, of each cell's Fourier transform at the record's own length: OMI's quick filter.
 * There is no detrending, taper or padding, so the record's end wraps round to its start.
 */
export function fourierFilter<Data extends Series>(data: Data, options: BandOptions): Like<Data> {
  const record = toRecord(data, options);
  const band = resolveBand(record, options);
  const filtered = filterAcrossGaps(record, band, options, (input, output) => {
    const period = input.rows;
    const bins = binsWithin(band.low, band.high, period);
    if (bins) return keepBins(input, output, { period, bins: [signedBins(bins, bins, period)] }, options);
    const cause = `${period} time steps resolve no period from ${options.band.join(" to ")}`;
    throw new ClimodesError("TOO_FEW_VALUES", `${record.field.name}'s ${cause}. Widen the band, or use a longer record.`);
  });
  return record.restore(filtered);
}
