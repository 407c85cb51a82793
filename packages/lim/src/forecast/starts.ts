import { ClimodesError, listNames, parsePeriod } from "@climodes/core";
import { diagonalOf, mapElements, pickRows, run } from "../dynamics/matrices";
import type { Timed } from "../fields/new-data";
import { isInState, statesOf, type ModelState } from "../model/state";
import { describeSpan, describeTime, pickDates, tickOf, ticksOf, type Dates } from "../time/dates";
import { inSeason } from "../time/season";

/** An ISO date, or the first and last of a period with a start at every step. Undated rows go by number, from 0. */
export type Init = string | readonly [string, string];

/** In standard deviations of the training states. */
const IMPLAUSIBLE = 12;

/** The first and last tick of a period. An empty end is open. */
export function ticksWithin(init: Init, dates: Omit<Dates, "values">): [number, number] {
  const [from, to] = typeof init === "string" ? [init, init] : init;
  const { calendar } = dates;
  const edge = (text: string, end: number): number => {
    if (text === "") return end === 0 ? -Infinity : Infinity;
    if (!calendar) return Number(text);
    const time = parsePeriod(text, calendar)[end] - end;
    // The last second of a day is no part of the next day's first step.
    const isShort = dates.step?.unit === "second" && dates.step.size % 86400 !== 0;
    return isShort ? Math.floor(time / (dates.step?.size ?? 1)) : tickOf(time, dates);
  };
  return [edge(from, 0), edge(to, 1)];
}

/** The rows at which forecasts start: the last unless `init` says otherwise. */
export function startRows({ settings }: ModelState, dates: Dates, init: Init | undefined): number[] {
  if (init === undefined) return [dates.values.length - 1];
  const [[first, last], ticks] = [ticksWithin(init, dates), ticksOf(dates)];
  const rows = run(0, ticks.length).filter((row) => ticks[row] >= first && ticks[row] <= last);
  if (rows.length > 0) return rows;
  const asked = [...new Set([init].flat())].join(" to ");
  const need = settings.runningMean > 1 ? ` A start needs the ${settings.runningMean} steps up to it.` : "";
  const message = `The data has no start at ${asked}: its usable times run from ${describeSpan(dates)}.${need} Choose --init among them.`;
  throw new ClimodesError("EMPTY_SELECTION", message);
}

/** The states at those rows, with some set to 0. */
export function startsAt(model: ModelState, analysis: Timed, rows: readonly number[], zero: readonly string[]): Timed {
  const zeroed = new Set(zero.flatMap((name) => statesCalled(model, name)));
  const states = mapElements(pickRows(analysis.rows, rows), (value, _, state) => (zeroed.has(state) ? 0 : value));
  return { rows: states, dates: pickDates(analysis.dates, rows) };
}

function statesCalled({ stateNames, components }: ModelState, name: string): number[] {
  if (stateNames.includes(name)) return [stateNames.indexOf(name)];
  const component = components.filter(isInState).find(({ recipe }) => recipe.name === name);
  if (component) return statesOf(component);
  const message = `The model has no state or variable "${name}" to set to 0. Choose from ${listNames(stateNames)}.`;
  throw new ClimodesError("VARIABLE_NOT_FOUND", message);
}

/** Starts that are unlike anything that the model was trained on. */
export function doubtsAbout({ settings, systems, stateNames }: ModelState, { rows, dates }: Timed): string[] {
  const outside = dates.values.find((time) => !inSeason(time, dates, settings.season));
  const variances = diagonalOf(systems[0].C0);
  const far = rows.data.findIndex((value, i) => value ** 2 > IMPLAUSIBLE ** 2 * variances[i % rows.cols]);
  const sigmas = Math.round(Math.abs(rows.data[far]) / Math.sqrt(variances[far % rows.cols]));
  return [
    outside !== undefined && `The start ${describeTime(outside, dates)} lies outside the model's season.`,
    far >= 0 &&
      `${stateNames[far % rows.cols]} starts ${sigmas} standard deviations from its mean. Check that the data has the units and level of the training data.`,
  ].filter((warning) => warning !== false);
}
