import { formatDate, type TimeAxis } from "@climodes/core";
import { anomalies } from "@climodes/filters";
import { phaseComposites } from "@climodes/omi";
import { readField } from "../../input/read";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { compositeFigures } from "./composite-figures";
import type { compositeSchema } from "./index";
import { PHASE_REGIONS } from "./index-outcome";
import { findSaved, readSavedIndex } from "./read-saved";
import { WHEELER_HENDON_2004 } from "./references";

const FEWEST_SOUND_DAYS = 20;

export async function run(options: OptionsOf<typeof compositeSchema>, context: RunContext): Promise<Outcome> {
  const { threshold, raw } = options;
  const index = await readSavedIndex(await findSaved(options.index, "index.csv", options, context));
  // Anomalies from a longer period would carry its trend into every phase.
  const field = await readField(await context.open(options.files), {
    ...options,
    time: options.time ?? monthsOf(index.time),
  });
  const composites = phaseComposites(raw ? field : anomalies(field), index, { threshold });
  const { mean, standardError, days } = composites;
  const sparse = days.flatMap((count, i) => (count < FEWEST_SOUND_DAYS ? [i + 1] : []));
  if (sparse.length > 0) {
    context.warn(
      `Under ${FEWEST_SOUND_DAYS} days go into the composite of phase ${sparse.join(", ")}. Use a longer record or a lower --threshold.`,
    );
  }
  const total = days.reduce((sum, count) => sum + count);
  const isSeries = mean.data.length === days.length;
  const what = raw ? field.name : `the anomalies of ${field.name} from its annual cycle`;
  return {
    headline: `Averaged ${what} by MJO phase, over ${total} days with an amplitude of ${threshold} or more.`,
    summary: {
      days: total,
      daysByPhase: days,
      ...(isSeries && { mean: mean.data, standardError: standardError.data }),
    },
    tables: [
      {
        title: "Phases",
        columns: ["Phase", "Convection", "Days", ...(isSeries ? ["Mean", "Standard error"] : [])],
        rows: days.map((count, i) => [
          i + 1,
          PHASE_REGIONS[i],
          count,
          ...(isSeries ? [mean.data[i], standardError.data[i]] : []),
        ]),
      },
    ],
    files: () => ({ "composites.nc": { fields: [mean, standardError], attrs: { days_by_phase: days, threshold } } }),
    report: () => ({
      title: `${field.name} by MJO phase`,
      figures: compositeFigures(composites, { isAnomaly: !raw, threshold }),
      method: [
        `Each composite is the mean of ${what} over the days in that phase with an amplitude of ${threshold} or more. ` +
          "Its standard error counts each passage through the phase as one sample, since neighbouring days are not independent.",
      ],
      references: [WHEELER_HENDON_2004],
    }),
  };
}

/** The first and last month, which any calendar has. */
function monthsOf({ values, calendar }: TimeAxis): [string, string] {
  const month = (time: number): string => formatDate(time, calendar).slice(0, -3);
  return [month(values[0]), month(values[values.length - 1])];
}
