import { checkInteger, ClimodesError, formatDate, SECONDS_PER_DAY, type TimeAxis } from "@climodes/core";
import { octantsAt, octantsBetween, withAmplitudeAndPhase, type MjoIndex, type Pcs } from "../pcs/mjo-index";

export interface ActivityOptions {
  /** The amplitude from which the MJO counts as active: 1 unless given. */
  readonly threshold?: number;
}

export interface EventOptions extends ActivityOptions {
  /** The fewest days that an event lasts: 10 unless given. */
  readonly minDays?: number;
  /** The fewest phases that it travels eastward: 2 unless given. */
  readonly minPhases?: number;
}

export interface MjoEvent {
  /** `YYYY-MM-DD`. The end is the last active day. */
  readonly start: string;
  readonly end: string;
  readonly days: number;
  readonly startPhase: number;
  readonly endPhase: number;
  /** The net way eastward, in phases: 8 is once round the globe. */
  readonly phasesTravelled: number;
  readonly peak: string;
  readonly peakAmplitude: number;
  readonly peakPhase: number;
}

/** The unbroken spells of an active MJO that last long enough and travel far enough eastward, in order. */
export function mjoEvents(pcs: Pcs, options: EventOptions = {}): MjoEvent[] {
  const threshold = checkThreshold(options);
  const minDays = checkInteger("minDays", options.minDays ?? 10, 1);
  const minPhases = checkInteger("minPhases", options.minPhases ?? 2, 0);
  const index = withAmplitudeAndPhase(pcs);
  const spells: number[][] = [];
  index.amplitude.forEach((amplitude, day) => {
    if (!(amplitude >= threshold)) return;
    if (index.amplitude[day - 1] >= threshold && followsDayBefore(index.time, day)) spells[spells.length - 1].push(day);
    else spells.push([day]);
  });
  const events = spells.map((spell) => describeSpell(index, spell));
  return events.filter(({ days, phasesTravelled }) => days >= minDays && phasesTravelled >= minPhases);
}

export function checkThreshold({ threshold = 1 }: ActivityOptions): number {
  if (threshold >= 0 && Number.isFinite(threshold)) return threshold;
  throw new ClimodesError("INVALID_OPTION", `threshold is ${threshold}, but it must be an amplitude of 0 or more.`);
}

/** An index that was made without leap years goes straight from 28 February to 1 March. */
function followsDayBefore({ values, calendar }: TimeAxis, day: number): boolean {
  const step = Math.round((values[day] - values[day - 1]) / SECONDS_PER_DAY);
  return step === 1 || (step === 2 && formatDate(values[day] - SECONDS_PER_DAY, calendar).endsWith("-02-29"));
}

function describeSpell(index: MjoIndex, spell: readonly number[]): MjoEvent {
  const { time, amplitude, phase } = index;
  const date = (day: number): string => formatDate(time.values[day], time.calendar);
  const [first, last] = [spell[0], spell[spell.length - 1]];
  const peak = spell.reduce((best, day) => (amplitude[day] > amplitude[best] ? day : best));
  const advances = spell.slice(1).map((day) => octantsBetween(octantsAt(index, day - 1), octantsAt(index, day)));
  return {
    start: date(first),
    end: date(last),
    days: spell.length,
    startPhase: phase[first],
    endPhase: phase[last],
    phasesTravelled: advances.reduce((sum, advance) => sum + advance, 0),
    peak: date(peak),
    peakAmplitude: amplitude[peak],
    peakPhase: phase[peak],
  };
}
