import { ClimodesError, dateOf, findTimeAxis, formatDate, take, timeStep } from "@climodes/core";
import type { Field, TimeAxis, Variable } from "@climodes/core";
import { sequence } from "./grid";

/**
 * The steps of two variables that fall at the same times, as two lists of positions. Monthly values go
 * by their month and daily ones by their day, wherever in it they are dated. Undated ones go in order.
 */
export function sharedSteps(a: Variable, b: Variable): [Int32Array, Int32Array] {
  const [first, second] = [a, b].map((variable) => findTimeAxis(variable));
  if (!first || !second) {
    if (a.shape[0] === b.shape[0]) return [sequence(a.shape[0]), sequence(b.shape[0])];
    const message = `${a.name} has ${a.shape[0]} samples and ${b.name} has ${b.shape[0]}, with no dates to pair them by. Give as many of each.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const steps = [first, second].map(timeStep);
  const isMonthly = steps.every((step) => step?.unit === "month");
  const isDaily = steps.every((step) => step?.unit === "second" && step.size >= 86400);
  const keys = ({ values, calendar }: TimeAxis): string[] =>
    Array.from(values, (time) => {
      const { year, month, day } = dateOf(time, calendar);
      if (isMonthly) return `${year}-${month}`;
      return `${year}-${month}-${day}${isDaily ? "" : ` ${Math.round(((time % 86400) + 86400) % 86400)}`}`;
    });
  const [own, other] = [keys(first), new Map(keys(second).map((key, i) => [key, i]))];
  const shared = sequence(own.length).filter((i) => other.has(own[i]));
  if (shared.length > 0) return [shared, shared.map((i) => other.get(own[i]) ?? 0)];
  const [spanA, spanB] = [first, second].map(({ values, calendar }) =>
    [values[0], values[values.length - 1]].map((time) => formatDate(time, calendar)).join(" to "),
  );
  const message = `${a.name} (${spanA}) and ${b.name} (${spanB}) have no time in common. Use records that overlap, with the same time step.`;
  throw new ClimodesError("EMPTY_SELECTION", message);
}

/** The field, whose samples come first, at these steps. */
export function atSteps(field: Field, steps: Int32Array): Field {
  const isAll = steps.length === field.shape[0] && steps.every((step, i) => step === i);
  return isAll ? field : take(field, new Map([[field.dims[0], steps]]));
}
