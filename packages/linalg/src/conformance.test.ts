import { describe, expect, test } from "vitest";
import { solverChecks } from "./conformance";
import { mlMatrixOperations } from "./solvers/ml-matrix";
import type { Solver } from "./solvers/solver";

describe.each(["wasm", "ml-matrix"])("the %s solver", (solver) => {
  for (const { name, run } of solverChecks(solver)) test(name, run);
});

test("the suite catches a solver that works in single precision", () => {
  const sloppy: Solver = {
    name: "sloppy",
    svd(a) {
      const exact = mlMatrixOperations.svd(a);
      return { ...exact, values: exact.values.map(Math.fround) };
    },
  };
  const check = solverChecks(sloppy).find(({ name }) => name.startsWith("svd"))!;
  expect(check.run).toThrow(/The singular values/);
});
