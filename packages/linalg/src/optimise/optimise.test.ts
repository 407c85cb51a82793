import { expectClose, failure } from "@climodes/testing";
import { describe, expect, test } from "vitest";
import { optimiserChecks } from "./conformance";
import { findOptimiser, minimise, newton, optimiserNames, registerOptimiser, type Optimiser } from "./index";

describe.each(optimiserNames())("%s", (name) => {
  for (const check of optimiserChecks(findOptimiser(name))) test(check.name, check.run);
});

test("the conformance checks catch an optimiser that stays put and claims success", () => {
  const idle: Optimiser = { name: "idle", minimise: (_, point) => ({ point, value: 0, converged: true }) };
  for (const { run } of optimiserChecks(idle).slice(0, -1)) expect(run).toThrow();
});

test("Newton gives the inverse Hessian", () => {
  // The Hessian is [[4, 1], [1, 2]], whose determinant is 7.
  const { inverseHessian } = minimise({ value: ([x, y]) => 2 * x * x + x * y + y * y }, [1, 1]);
  expectClose(inverseHessian!, [2 / 7, -1 / 7, -1 / 7, 4 / 7], { absolute: 1e-7 });
});

test("Newton does not take a saddle for a minimum", () => {
  expect(minimise({ value: ([x, y]) => x * x - y * y }, [1, 0]).converged).toBe(false);
});

test("a registered optimiser is found by name, and mistakes are named", () => {
  registerOptimiser({ name: "mine", minimise: newton.minimise });
  const parabola = { value: ([x]: Float64Array) => (x - 2) ** 2 };
  expectClose(minimise(parabola, [0], { optimiser: "mine" }).point, [2], { absolute: 1e-6 });
  expect(() => minimise(parabola, [0], { optimiser: "other" })).toThrow(failure("SOLVER_UNAVAILABLE", /lbfgs, mine/));
  expect(() => registerOptimiser(newton)).toThrow(failure("SOLVER_UNAVAILABLE", /built in/));
  expect(() => minimise(parabola, [NaN])).toThrow(failure("NOT_FINITE"));
});
