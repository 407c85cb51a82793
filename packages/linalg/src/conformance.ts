import type { ConformanceCheck } from "./conformance/check";
import { decompositionChecks } from "./conformance/decompositions";
import { productChecks } from "./conformance/products";
import { squareChecks } from "./conformance/square";
import { registerSolver, useSolver } from "./solvers/registry";
import type { Solver } from "./solvers/solver";

export { optimiserChecks } from "./optimise/conformance";
export type { ConformanceCheck };

/**
 * The checks that every solver must pass, for a solver or a registered solver's name:
 * `for (const { name, run } of solverChecks(solver)) test(name, run)`.
 */
export function solverChecks(solver: Solver | string): ConformanceCheck[] {
  return [...productChecks(), ...decompositionChecks(), ...squareChecks()].map(({ name, run }) => ({
    name,
    run(): void {
      if (typeof solver !== "string") registerSolver(solver);
      const previous = useSolver(typeof solver === "string" ? solver : solver.name);
      try {
        run();
      } finally {
        useSolver(previous);
      }
    },
  }));
}
