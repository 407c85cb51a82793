import { ClimodesError } from "./error";

/** Returns `value` if it is a whole number within the bounds, which are included. */
export function checkInteger(name: string, value: number, min: number, max: number = Infinity): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new ClimodesError("INVALID_OPTION", `${name} is ${value}, but it must be a whole number ${range}.`);
}

/** Returns `value` if it is one of the choices: JavaScript callers have no compiler to tell them. */
export function checkChoice<Choice extends string>(name: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new ClimodesError("INVALID_OPTION", `${name} is "${value}", but it must be one of ${choices.join(", ")}.`);
}
