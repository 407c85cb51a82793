import { describe, expect, it } from "vitest";
import { describeStep } from "./time/step";
import { counted, listNames, shortNumber } from "./wording";

describe("the words of messages", () => {
  it("cuts a long list of names short", () => {
    expect(listNames(["a", "b", "c"], 3)).toBe("a, b, c");
    expect(listNames(["a", "b", "c"], 2)).toBe("a, b and 1 more");
  });

  it("rounds to significant digits, without trailing zeros", () => {
    expect([Math.PI, 0.1 + 0.2, 123456].map((value) => shortNumber(value))).toEqual(["3.142", "0.3", "123500"]);
    expect(shortNumber(Math.fround(17.3), 6)).toBe("17.3");
  });

  it("puts every count but 1 in the plural", () => {
    expect([0, 1, 2].map((count) => counted(count, "mode"))).toEqual(["0 modes", "1 mode", "2 modes"]);
  });

  it.each([
    ["month", 24, "2 years"],
    ["month", 3, "3 months"],
    ["second", 86400, "1 day"],
    ["second", 129600, "36 hours"],
    ["second", 5400, "90 minutes"],
    ["second", 0.3 - 0.2, "0.1 seconds"],
  ] as const)("names a step in its largest whole unit (%s, %d)", (unit, size, expected) => {
    expect(describeStep({ unit, size })).toBe(expected);
  });
});
