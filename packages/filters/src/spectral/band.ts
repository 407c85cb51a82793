import {
  checkChoice,
  ClimodesError,
  describeStep,
  shortNumber,
  timeStep,
  type FloatArray,
  type ProgressOptions,
} from "@climodes/core";
import type { SeriesOptions, TimeRecord } from "../record";
import { meanYear, stepInDays, wholePositions } from "../time/steps";

export type PeriodUnit = "steps" | "hours" | "days" | "months" | "years";

export interface BandOptions extends SeriesOptions, ProgressOptions {
  /** The shortest and longest periods that pass. 0 makes a high-pass, and Infinity a low-pass. */
  readonly band: readonly [number, number];
  /** Of the periods. The default is days; data without dates has one row a day. */
  readonly unit?: PeriodUnit;
  /**
   * Gaps and absent dates are an error by default. "fill" bridges them with straight lines while filtering, and they
   * are missing again in the result; "drop" makes each cell with a gap wholly missing. Empty cells always stay empty.
   */
  readonly missing?: "error" | "fill" | "drop";
}

/** Rows that are evenly spaced in time. */
export interface EvenRows {
  readonly rows: number;
  readonly cols: number;
  readonly data: FloatArray;
}

/** A band that the record can resolve. */
export interface Band {
  /** In cycles per time step: 0 for a low-pass, and at least 0.5 for a high-pass. */
  readonly low: number;
  readonly high: number;
  readonly stepDays: number;
  /** Each row's place in time, in steps from the first. */
  readonly positions: Float64Array;
}

export function resolveBand(record: TimeRecord, options: Pick<BandOptions, "band" | "unit">): Band {
  const unit = checkChoice("The band's unit", options.unit ?? "days", ["steps", "hours", "days", "months", "years"]);
  const [shortest, longest] = [Math.min(...(options.band ?? [])), Math.max(...(options.band ?? []))];
  if (!(shortest >= 0 && longest > shortest)) {
    const message = `The band is ${options.band?.join(" to ")}, but it must be two different periods, such as 20 and 96.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const { time, field } = record;
  const positions = wholePositions(record);
  const step = (time && timeStep(time)) ?? { unit: "second", size: 86400 };
  const calendar = time?.calendar ?? "standard";
  const [stepDays, year] = [stepInDays(step, calendar), meanYear(calendar)];
  const stepsPerUnit = { steps: stepDays, hours: 1 / 24, days: 1, months: year / 12, years: year }[unit] / stepDays;
  const inUnits = (steps: number): string => `${shortNumber(steps / stepsPerUnit)} ${unit}`;

  const slowest = Number.isFinite(longest) ? longest : shortest;
  const fastest = shortest || longest;
  if (fastest * stepsPerUnit < 2 - 1e-9) {
    const cause = `has a step of ${describeStep(step)}, which resolves no period under ${inUnits(2)}`;
    const needed = fastest * stepsPerUnit * stepDays >= 2 ? "daily data" : `a step of at most ${fastest / 2} ${unit}`;
    const wayOut = `A band from ${fastest} ${unit} needs ${needed}: use such data, or longer periods.`;
    throw new ClimodesError("INVALID_TIME", `${field.name} ${cause}. ${wayOut}`);
  }
  const steps = positions[positions.length - 1] + 1;
  if (steps < Math.max(2, slowest * stepsPerUnit - 1e-9)) {
    const cause = `covers ${inUnits(steps)}, too short to filter periods of ${slowest} ${unit}`;
    const wayOut = `It needs at least ${slowest} ${unit}, and better several times that.`;
    throw new ClimodesError("TOO_FEW_VALUES", `${field.name} ${cause}. ${wayOut}`);
  }
  return { low: 1 / (longest * stepsPerUnit), high: 1 / (shortest * stepsPerUnit), stepDays, positions };
}
