import { ClimodesError } from "@climodes/core";

export function checkFinite(name: string, value: number): number {
  if (Number.isFinite(value)) return value;
  throw new ClimodesError("INVALID_OPTION", `${name} is ${value}, but it must be a finite number.`);
}

export function checkPositive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw new ClimodesError("INVALID_OPTION", `${name} is ${value}, but it must be a number above 0.`);
}

/** Returns `value` if it lies strictly between 0 and 1. */
export function checkFraction(name: string, value: number): number {
  if (value > 0 && value < 1) return value;
  throw new ClimodesError("INVALID_OPTION", `${name} is ${value}, but it must lie between 0 and 1.`);
}

/** Returns `value` if it is a probability, or missing. */
export function checkProbability(value: number): number {
  if (!(value < 0 || value > 1)) return value;
  throw new ClimodesError("INVALID_OPTION", `The probability is ${value}, but it must be from 0 to 1.`);
}
