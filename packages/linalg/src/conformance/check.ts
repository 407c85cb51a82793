import { ClimodesError, type ErrorCode } from "@climodes/core";
import { identity, type InputMatrix } from "../matrix";
import { largestMagnitude } from "../norm";
import { flipped, plainProduct } from "./matrices";

/** One check. It throws where the solver is wrong, so any test runner can run it. */
export interface ConformanceCheck {
  readonly name: string;
  run(): void;
}

type Values = InputMatrix | ArrayLike<number>;

/** No element is further from its counterpart than `tolerance` times the largest expected one. */
export function assertClose(what: string, actual: Values, expected: Values, tolerance: number = 1e-12): void {
  const shapeOf = (values: Values): string =>
    "data" in values ? `${values.rows} × ${values.cols}` : `${values.length} long`;
  if (shapeOf(actual) !== shapeOf(expected))
    throw new Error(`${what} is ${shapeOf(actual)}, not ${shapeOf(expected)}.`);
  const [found, wanted] = [actual, expected].map((values) => ("data" in values ? values.data : values));
  const allowed = tolerance * largestMagnitude(wanted);
  for (let i = 0; i < wanted.length; i++) {
    if (!(Math.abs(found[i] - wanted[i]) <= allowed))
      throw new Error(`${what}: element ${i} is ${found[i]}, not ${wanted[i]}.`);
  }
}

export function assertOrthonormalRows(what: string, a: InputMatrix): void {
  assertClose(`The dot products of ${what}`, plainProduct(a, flipped(a)), identity(a.rows));
}

export function assertRefused(code: ErrorCode, call: () => unknown): void {
  try {
    call();
  } catch (error) {
    if (error instanceof ClimodesError && error.code === code) return;
    throw error;
  }
  throw new Error(`The call should have failed with ${code}.`);
}

/** Runs a call on a matrix, and checks that it leaves the matrix as it was. */
export function leavingUnchanged<Result>(a: InputMatrix, call: (a: InputMatrix) => Result): Result {
  const before = a.data.slice();
  const result = call(a);
  assertClose("The input afterwards", a.data, before, 0);
  return result;
}
