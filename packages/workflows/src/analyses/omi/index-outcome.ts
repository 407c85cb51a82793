import { ClimodesError, createTable, formatDate, parsePeriod } from "@climodes/core";
import { mjoEvents, type EventOptions, type MjoEvent, type MjoIndex } from "@climodes/omi";
import type { DisplayTable, Outcome, OutputFiles } from "../../workflow";

/** Where the convection is in each phase (Wheeler and Hendon 2004). */
export const PHASE_REGIONS: readonly string[] = [
  "Africa",
  "Indian Ocean",
  "Indian Ocean",
  "Maritime Continent",
  "Maritime Continent",
  "western Pacific",
  "western Pacific",
  "Western Hemisphere",
];

const EVENT_KEYS = [
  "start",
  "end",
  "days",
  "startPhase",
  "endPhase",
  "phasesTravelled",
  "peak",
  "peakAmplitude",
  "peakPhase",
] as const;
const ROWS_SHOWN = 5;

/** What every command that ends in an index says and writes of it. */
export function indexOutcome(
  index: MjoIndex,
  options: EventOptions,
): Required<Pick<Outcome, "headline" | "summary" | "tables">> & { files(): OutputFiles } {
  const { time, pc1, pc2, amplitude, phase } = index;
  const { threshold = 1 } = options;
  const events = mjoEvents(index, options);
  const date = (day: number): string => formatDate(time.values[day], time.calendar);
  const onDay = (day: number): Record<string, string | number> => ({
    date: date(day),
    ...{ pc1: pc1[day], pc2: pc2[day], amplitude: amplitude[day], phase: phase[day] },
  });
  const last = latestDay(index);
  const state = amplitude[last] >= threshold ? "active" : "weak";
  const activePhases = phase.filter((_, day) => amplitude[day] >= threshold);
  const latestDays = Array.from({ length: Math.min(ROWS_SHOWN, last + 1) }, (_, back) => last - back).reverse();

  return {
    headline:
      `The MJO index has ${pc1.length} days from ${date(0)}, with ${events.length} ${events.length === 1 ? "event" : "events"}. ` +
      `On ${date(last)} the MJO is ${state}, in phase ${phase[last]} (${PHASE_REGIONS[phase[last] - 1]}) with amplitude ${amplitude[last].toFixed(2)}.`,
    summary: {
      days: pc1.length,
      period: [date(0), date(pc1.length - 1)],
      latest: onDay(last),
      activeDays: activePhases.length,
      activeDaysByPhase: PHASE_REGIONS.map((_, i) => activePhases.filter((each) => each === i + 1).length),
      events: events.length,
    },
    tables: [
      {
        title: "The latest days",
        columns: ["Date", "PC1", "PC2", "Amplitude", "Phase"],
        rows: latestDays.map((day) => Object.values(onDay(day))),
      },
      ...(events.length > 0 ? [strongestEvents(events)] : []),
    ],
    files: () => ({
      "index.csv": createTable({ date: Array.from(pc1, (_, day) => date(day)), pc1, pc2, amplitude, phase }),
      "events.csv": createTable(
        Object.fromEntries(EVENT_KEYS.map((key) => [key, events.map((event) => event[key]) as number[] | string[]])),
      ),
    }),
  };
}

/** The position of the last day that has a value, up to the end of a date if one is given. */
export function latestDay({ time: { values, calendar }, amplitude }: MjoIndex, date?: string): number {
  const [start, end] = date === undefined ? [-Infinity, Infinity] : parsePeriod(date, calendar);
  const day = values.findLastIndex((time, i) => time >= start && time < end && Number.isFinite(amplitude[i]));
  if (day >= 0) return day;
  if (date === undefined) throw new ClimodesError("NO_VALID_DATA", "The index has no valid day. Check the file.");
  const [first, last] = [values[0], values[values.length - 1]].map((time) => formatDate(time, calendar));
  throw new ClimodesError(
    "EMPTY_SELECTION",
    `The index has no value on ${date}: it runs from ${first} to ${last}. Choose a --date within that.`,
  );
}

function strongestEvents(events: readonly MjoEvent[]): DisplayTable {
  const strongest = events.toSorted((a, b) => b.peakAmplitude - a.peakAmplitude).slice(0, ROWS_SHOWN);
  return {
    title: "The strongest events",
    columns: ["Start", "Days", "From phase", "Phases travelled", "Peak", "Amplitude"],
    rows: strongest.map((e) => [
      e.start,
      e.days,
      e.startPhase,
      Number(e.phasesTravelled.toFixed(1)),
      e.peak,
      e.peakAmplitude,
    ]),
  };
}
