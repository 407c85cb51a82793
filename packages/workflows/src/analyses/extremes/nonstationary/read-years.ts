import { ClimodesError } from "@climodes/core";
import type { InputSource } from "../../../input/open";
import type { Choice } from "../../../input/read";
import { readColumns, yearColumn, type NamedSeries } from "../read-series";

/** No record of extremes spans more years; such a column counts days or seconds. */
const LONGEST_SPAN = 20_000;

/** The time in years from the column `name`, or from a column of years. Nothing where the series' dates are to serve. */
export async function readYears(
  source: InputSource,
  choice: Choice,
  series: NamedSeries,
  name?: string,
): Promise<{ time?: Float64Array; timeVar?: string }> {
  const isColumn = source.variables.some((variable) => variable.name.toLowerCase() === name?.toLowerCase());
  const timeVar = name ?? yearColumn(source);
  if (timeVar === undefined || (series.time && !isColumn)) return {};
  const time = (await readColumns(source, choice, [timeVar]))[timeVar];
  const sorted = time.filter((year) => !Number.isNaN(year)).sort();
  if (sorted[sorted.length - 1] - sorted[0] <= LONGEST_SPAN) return { time, timeVar };
  const message = `${timeVar} runs from ${sorted[0]} to ${sorted[sorted.length - 1]}, so it cannot be a time in years. Give a column such as 1980.5, or dates.`;
  throw new ClimodesError("INVALID_TIME", message);
}
