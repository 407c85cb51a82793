import { solverChecks } from "@climodes/linalg/conformance";
import { describeIf, failure } from "@climodes/testing";
import { expect, test } from "vitest";
import solver from "./index";
import { bindRoutines, openblas } from "./library";

function isInstalled() {
  try {
    return Boolean(openblas());
  } catch {
    return false;
  }
}

describeIf(isInstalled(), "OpenBLAS or LAPACKE is not installed", "the openblas solver", () => {
  for (const { name, run } of solverChecks(solver)) test(name, run);
});

test("a missing library is named, with how to install it", () => {
  expect(() => bindRoutines(["libnothing.so"])).toThrow(
    failure("SOLVER_UNAVAILABLE", /apt install libopenblas0 liblapacke/),
  );
});
