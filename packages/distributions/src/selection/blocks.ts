import { checkChoice, checkInteger, ClimodesError, formatDate, SECONDS_PER_DAY, type Calendar } from "@climodes/core";
import { monthOf, monthOfYear, monthStart, spanOf, type Coverage } from "./coverage";

/** Calendar years or months, or a fixed count of time steps. */
export type BlockLength = "year" | "month" | number;

export interface Block {
  readonly label: string;
  /** Its values are those from `start` up to but not including `end`. */
  readonly start: number;
  readonly end: number;
  /** The middle of its time, in the timeline's units. */
  readonly middle: number;
  /** The fraction of it that was observed. */
  readonly coverage: number;
}

export interface Blocks {
  readonly blocks: readonly Block[];
  /** NaN where the length of a year is unknown. */
  readonly perYear: number;
  /** The usual length of one, in the timeline's units. */
  readonly length: number;
}

interface Interval {
  readonly label: string;
  readonly from: number;
  readonly to: number;
  /** How much of it is in season. */
  readonly expected: number;
}

export function divideIntoBlocks(coverage: Coverage, block: BlockLength, startMonth: number | undefined): Blocks {
  const { calendar, yearLength } = coverage.timeline;
  if (startMonth !== undefined) checkInteger("startMonth", startMonth, 1, 12);
  if (startMonth !== undefined && (!calendar || block !== "year")) {
    throw new ClimodesError("INVALID_OPTION", "startMonth needs dated values, and years as blocks. Leave it out.");
  }
  if (typeof block === "number") {
    if (block >= 1 && block < Infinity) return equalBlocks(coverage, block * coverage.step);
    throw new ClimodesError("INVALID_OPTION", `The block is ${block} steps long, but it must be at least 1.`);
  }
  const months = checkChoice("block", block, ["year", "month"]) === "year" ? 12 : 1;
  if (!calendar) {
    if (yearLength >= 12 / months) return equalBlocks(coverage, (yearLength * months) / 12);
    const wayOut = "Give the number of values a year (perYear, --per-year), or a block as a count of values.";
    throw new ClimodesError("INVALID_OPTION", `The values have no dates, so they have no ${block}s. ${wayOut}`);
  }
  if (months === 1 && coverage.step > 45 * SECONDS_PER_DAY) {
    throw new ClimodesError("INVALID_OPTION", "The values are more than a month apart. Use years as blocks, or none.");
  }
  const intervals = calendarIntervals(coverage, calendar, months, (startMonth ?? seasonStart(coverage.season)) - 1);
  const perYear = months === 12 ? 1 : coverage.season.filter(Boolean).length;
  return { blocks: fill(coverage, intervals), perYear, length: (yearLength * months) / 12 };
}

/** January, unless that would cut a season such as December to February in two. */
function seasonStart(season: readonly boolean[]): number {
  return season[0] && season[11] ? season.lastIndexOf(false) + 2 : 1;
}

function calendarIntervals(
  { positions, season }: Coverage,
  calendar: Calendar,
  months: number,
  offset: number,
): Interval[] {
  const first = monthOf(positions[0], calendar);
  const last = monthOf(positions[positions.length - 1], calendar);
  const intervals: Interval[] = [];
  for (let month = first - (monthOfYear(first - offset) % months); month <= last; month += months) {
    const edges = Array.from({ length: months + 1 }, (_, i) => monthStart(month + i, calendar));
    const expected = edges
      .slice(1)
      .reduce((sum, edge, i) => sum + (season[monthOfYear(month + i)] ? edge - edges[i] : 0), 0);
    const year = Math.floor(month / 12);
    const yearLabel = offset === 0 ? `${year}` : `${year}/${year + 1}`;
    const label = months === 1 ? formatDate(edges[0], calendar).slice(0, -3) : yearLabel;
    if (expected > 0) intervals.push({ label, from: edges[0], to: edges[months], expected });
  }
  return intervals;
}

function equalBlocks(coverage: Coverage, length: number): Blocks {
  const { positions, calendar, yearLength } = coverage.timeline;
  const intervals = Array.from({ length: Math.floor(spanOf(positions) / length) + 1 }, (_, i) => {
    const from = positions[0] + i * length;
    const label = `from ${calendar ? formatDate(from, calendar) : `row ${Math.ceil(from) + 1}`}`;
    return { label, from, to: positions[0] + (i + 1) * length, expected: calendar ? length : Math.floor(length) };
  });
  return { blocks: fill(coverage, intervals), perYear: yearLength / length, length };
}

function fill({ positions, spans, isIrregular }: Coverage, intervals: Interval[]): Block[] {
  let end = 0;
  return intervals.map(({ label, from, to, expected }) => {
    const start = end;
    let observed = 0;
    for (; end < positions.length && positions[end] < to; end++) observed += spans[end];
    const coverage = isIrregular ? Number(end > start) : Math.min(1, observed / expected);
    return { label, start, end, middle: (from + to) / 2, coverage };
  });
}
