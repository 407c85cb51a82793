import { expect } from "vitest";

export interface Tolerance {
  readonly relative?: number;
  readonly absolute?: number;
}

/** Each value is within absolute + relative·|expected| of its counterpart. NaN matches NaN alone. */
export function expectClose(
  actual: number | ArrayLike<number>,
  expected: number | ArrayLike<number>,
  { relative = 0, absolute = 0 }: Tolerance,
): void {
  const [found, wanted] = [actual, expected].map((values) => (typeof values === "number" ? [values] : values));
  expect(found.length, "the number of values").toBe(wanted.length);
  for (let i = 0; i < wanted.length; i++) {
    const allowed = absolute + (Number.isFinite(wanted[i]) ? relative * Math.abs(wanted[i]) : 0);
    if (Object.is(found[i], wanted[i]) || Math.abs(found[i] - wanted[i]) <= allowed) continue;
    expect.fail(`Value ${i} is ${found[i]}, but should be within ${allowed} of ${wanted[i]}.`);
  }
}

/** What `toThrow` matches a ClimodesError against: `expect(call).toThrow(failure("INVALID_DATA", /text/))`. */
export function failure(code: string, message: RegExp = /./): Error {
  return expect.objectContaining({ code, message: expect.stringMatching(message) }) as Error;
}
