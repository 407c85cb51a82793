import assert from "node:assert/strict";
import { test } from "node:test";
import { multiplyVector, registerSolver, toMatrix, useSolver } from "@climodes/linalg";
import { solverChecks } from "@climodes/linalg/conformance";
import solver from "./solver.js";

for (const { name, run } of solverChecks(solver)) test(name, run);

test("a small term survives between large ones", () => {
  registerSolver(solver);
  useSolver("compensated");
  assert.deepEqual([...multiplyVector(toMatrix([[1e16, 1, -1e16]]), [1, 1, 1])], [1]);
});
