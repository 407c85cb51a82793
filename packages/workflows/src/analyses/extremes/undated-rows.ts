import type { InputSource } from "../../input/open";
import type { Choice } from "../../input/read";
import type { OptionsOf } from "../../workflow";
import { readColumns, yearColumn, type NamedSeries } from "./read-series";
import type { fitSchema } from "./schemas";

type Picking = Partial<
  Pick<OptionsOf<typeof fitSchema>, "perYear" | "block" | "distribution" | "threshold" | "thresholdQuantile">
>;

/** Few records of annual maxima have more years. */
const LONGEST_RECORD = 350;

/** Rows without dates count as a year each, which nothing else would question. `flags` say otherwise. */
export async function undatedRowsWarnings(
  source: InputSource,
  { time, values }: NamedSeries,
  options: Choice & Picking,
  flags: string,
): Promise<string[]> {
  if (time || options.perYear !== undefined || (options.block ?? "none") !== "none" || takesPeaks(options)) return [];
  const name = yearColumn(source);
  const years = name === undefined ? undefined : new Set((await readColumns(source, options, [name]))[name]).size;
  if (values.length < (years === undefined ? LONGEST_RECORD : 1.5 * years)) return [];
  const rows = `${values.length} rows${years === undefined ? "" : ` in ${years} years`}`;
  return [`The ${rows} have no dates, so each counts as one year's maximum. If they are not, give ${flags}.`];
}

function takesPeaks({ distribution, threshold, thresholdQuantile }: Picking): boolean {
  return distribution?.startsWith("gpd") ?? (threshold ?? thresholdQuantile) !== undefined;
}
