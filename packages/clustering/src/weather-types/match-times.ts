import { ClimodesError, findTimeAxis, formatTime, SECONDS_PER_DAY, timeStep } from "@climodes/core";
import type { Field, TimeAxis, TimeStep } from "@climodes/core";
import { checkedLabels, type TypeSeries } from "./statistics";

/** The label of each time step of a field whose first dimension is time; NaN where the types have none. */
export function labelsAt(field: Field, series: TypeSeries): Float64Array {
  const [labels, own, { time }] = [checkedLabels(series), findTimeAxis(field), series];
  if (!own || !time) {
    if (field.shape[0] === labels.length) return labels;
    const message = `${field.name} has ${field.shape[0]} time steps and the types have ${labels.length}. Give both dates, or the same steps.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  if (
    own.calendar === time.calendar &&
    own.values.length === labels.length &&
    own.values.every((value, i) => value === time.values[i])
  )
    return labels;

  const [step, ownStep] = [secondsOf(timeStep(time)), secondsOf(timeStep(own))];
  if (step > 0 && ownStep > 1.5 * step && ownStep > SECONDS_PER_DAY) {
    const message = `${field.name} has longer time steps than the types, so one of its values spans several of them. Give data with the types' own step.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  // Daily data is stamped at midnight in one file and at noon in another, and monthly data on any day.
  const cut = [27 * SECONDS_PER_DAY, SECONDS_PER_DAY].findIndex((least) => step >= least);
  const keyOf = (value: number, { calendar }: TimeAxis): string => formatTime(value, calendar).slice(0, [-12, -9][cut]);
  const labelOf = new Map(Array.from(time.values, (value, i) => [keyOf(value, time), labels[i]]));
  const matched = own.values.map((value) => labelOf.get(keyOf(value, own)) ?? NaN);
  if (matched.some((label) => label > 0)) return matched;
  const span = (axis: TimeAxis): string => [0, -1].map((at) => keyOf(axis.values.at(at) ?? NaN, axis)).join(" to ");
  const message = `${field.name} (${span(own)}) shares no time with the types (${span(time)}). Give data for the same period.`;
  throw new ClimodesError("EMPTY_SELECTION", message);
}

function secondsOf(step: TimeStep | undefined): number {
  return step ? step.size * (step.unit === "month" ? 30 * SECONDS_PER_DAY : 1) : 0;
}
