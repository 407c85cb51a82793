import { fitEofsForDay, type OmiResult } from "@climodes/omi";
import type { ReportContent, ReportFigure } from "../../report/content";
import { daysShown, eofFigures, MODES_SHOWN, spectrumFigure } from "./eof-figures";
import { indexFigures } from "./index-figures";
import { olrFigures } from "./olr-figures";
import { describeEvents, KILADIS_2014, WEIDMAN_2022, WHEELER_HENDON_2004, WHEELER_KILADIS_1999 } from "./references";
import type { OmiRunOptions } from "./run";

type Options = OmiRunOptions & { readonly shownDay: number; readonly isFitted: boolean };

export function omiReport(result: OmiResult, options: Options): ReportContent {
  const { index, model } = result;
  const ofEofs = eofFigures(model, options.day);
  const lacksSpectrum = options.isFitted && !ofEofs.some(({ name }) => name === "eigenvalues");
  const isRotated = model.settings?.postprocess === "rotation";
  return {
    title: "The MJO index (OMI)",
    figures: [
      ...indexFigures(index, options.shownDay, options.threshold),
      ...olrFigures(result, options.shownDay, options.threshold),
      ...ofEofs,
      ...(lacksSpectrum ? [spectrumOfOneDay(result, options)] : []),
    ],
    method: [describeEofs(result, options), describePcs(result, options), describeEvents(options)],
    references: [KILADIS_2014, WHEELER_KILADIS_1999, ...(isRotated ? [WEIDMAN_2022] : []), WHEELER_HENDON_2004],
  };
}

/** A fit keeps two eigenvalues a day, so the rest are found only now, and for one day. */
function spectrumOfOneDay({ olr, model }: OmiResult, { day, eofPeriod, leapYears }: Options): ReportFigure {
  const [shown] = daysShown(model, day);
  return spectrumFigure(fitEofsForDay(olr, shown, { eofPeriod, leapYears, eigenvalues: MODES_SHOWN }).pairs[0], shown);
}

function describeEofs({ model: { lat, lon, pairs, settings = {} } }: OmiResult, { isFitted }: Options): string {
  const set = `${pairs.length} pairs of EOFs on ${lat.length} × ${lon.length} cells`;
  if (!isFitted) return `A saved set of ${set}, one for each day of the year, was used as it is.`;
  const bridge = settings.bridge
    ? `, and those between days ${settings.bridge.join(" and ")} replaced by a linear blend`
    : "";
  const afterwards = {
    kiladis2014: `Their signs were aligned from day to day${bridge}.`,
    rotation:
      "Each pair was then turned within its plane so that it changes least from day to day and closes over the year.",
    none: "They were not post-processed, so their signs, and with them the phases, are arbitrary.",
  };
  return (
    `The data of ${settings.eofPeriod?.join(" to ")} was filtered to eastward periods of 30 to 96 days. ` +
    `The ${set} are the leading eigenvectors of the covariance within 60 days of each day of the year (leap years: ${settings.leapYears}). ` +
    afterwards[settings.postprocess ?? "none"]
  );
}

function describePcs({ model: { settings } }: OmiResult, { normalize }: Options): string {
  const filter = settings?.filter === "quick" ? "a plain Fourier filter" : "the Wheeler-Kiladis filter";
  const over = normalize === "model" ? "the record that the model was made with" : "this record";
  return (
    `Each day's map, filtered to periods of 20 to 96 days by ${filter}, was fitted to that day's pair by least squares. ` +
    `Both PCs are divided by the standard deviation of PC1 over ${over}. ` +
    "The filter looks both ways in time, so the first and last few weeks are damped, and change when the record grows."
  );
}
