import { ClimodesError, formatDate, listNames, SECONDS_PER_DAY, type TimeAxis } from "@climodes/core";
import { fillGaps } from "@climodes/filters";
import { mergeSpans, type Span } from "../eofs/window";
import { startOfDay } from "./calendar";
import { mapMeans, toField, toMaps, type Maps } from "./maps";

/**
 * Daily maps with no day or cell missing, and the mean of each. Runs of up to `longest` missing days are interpolated
 * linearly in time, cell by cell; any other gap is an error that names its days.
 */
export function withoutGaps(maps: Maps, longest: number, warnings: string[]): { maps: Maps; means: Float64Array } {
  const means = mapMeans(maps);
  const { gaps, length } = findGaps(maps.time, means);
  if (gaps.length === 0) return { maps, means };
  const date = (day: number): string => formatDate(maps.time.values[0] + day * SECONDS_PER_DAY, maps.time.calendar);
  if (longest === 0) throw missingDays(maps, gaps, length, date);
  const filled = withoutGaps(toMaps(fillGaps(toField(maps), { maxGap: longest }).data), 0, warnings);
  warnings.push(`${maps.name} lacked values on ${describeDays(gaps, date)}, which were interpolated in time.`);
  return filled;
}

/** The days that are absent or lack a cell, counted from the first, and how many days the record spans. */
function findGaps({ values }: TimeAxis, means: Float64Array): { gaps: Span[]; length: number } {
  const days = Array.from(values, (time) => (startOfDay(time) - startOfDay(values[0])) / SECONDS_PER_DAY);
  const spans = days.flatMap((day, i) => {
    const span = { start: i === 0 ? 0 : days[i - 1] + 1, end: Number.isFinite(means[i]) ? day : day + 1 };
    return span.end > span.start ? [span] : [];
  });
  return { gaps: mergeSpans(spans), length: days[days.length - 1] + 1 };
}

function missingDays(maps: Maps, gaps: readonly Span[], length: number, date: (day: number) => string): ClimodesError {
  const { name, data } = maps;
  const whole = [{ end: 0 }, ...gaps].map(({ end }, i) => ({ start: end, end: gaps[i]?.start ?? length }));
  const best = whole.reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
  if (best.end === best.start) {
    if (!data.some(Number.isFinite)) {
      return new ClimodesError("NO_VALID_DATA", `${name} has no valid value in the tropics. Check the file and --var.`);
    }
    const message = `${name} has missing cells on every day, but the filter needs every cell round the globe. Use a field without a mask, or --fill-gaps where the gaps move.`;
    return new ClimodesError("MISSING_VALUES", message);
  }
  const widest = gaps.reduce((most, { start, end }) => Math.max(most, end - start), 0);
  const isInside = gaps[0].start > 0 && gaps[gaps.length - 1].end < length;
  const waysOut = [
    gaps.every(({ start, end }) => end === start + 1 && date(start).endsWith("-02-29")) && "use --leap-years none",
    isInside && `interpolate with --fill-gaps ${widest}`,
    `keep the longest whole part with --time ${date(best.start)}/${date(best.end - 1)}`,
  ];
  const message = `${name} lacks values on ${describeDays(gaps, date)}, but the filter needs every day: ${waysOut.filter(Boolean).join(", or ")}.`;
  return new ClimodesError("MISSING_VALUES", message);
}

/** "4 days (1980-03-02 to 1980-03-04, 1981-07-01)". */
function describeDays(gaps: readonly Span[], date: (day: number) => string): string {
  const count = gaps.reduce((sum, { start, end }) => sum + end - start, 0);
  const runs = gaps.map(({ start, end }) => (end - start > 1 ? `${date(start)} to ${date(end - 1)}` : date(start)));
  return `${count} ${count === 1 ? "day" : "days"} (${listNames(runs, 8)})`;
}
