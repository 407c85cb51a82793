import { ClimodesError } from "@climodes/core";
import { wasmOperations } from "../wasm/operations";
import { mlMatrixOperations } from "./ml-matrix";
import type { Solver, SolverOperations } from "./solver";

const DEFAULT_NAME = "wasm";
const plugins = new Map<string, Solver>();
let active: { name: string; operations: SolverOperations } | undefined;

/** Makes a solver available to `useSolver`. */
export function registerSolver(solver: Solver): void {
  if (typeof solver?.name !== "string" || solver.name === "") {
    throw new ClimodesError("SOLVER_UNAVAILABLE", "A solver must be an object with a name, and this one has none.");
  }
  if (builtIn().some(({ name }) => name === solver.name)) {
    throw new ClimodesError("SOLVER_UNAVAILABLE", `The solver name "${solver.name}" is built in. Choose another.`);
  }
  plugins.set(solver.name, solver);
}

export function solverNames(): string[] {
  return [...builtIn().map(({ name }) => name), ...plugins.keys()];
}

/** Chooses the solver of all later calls on this thread, and returns the name of the one before. */
export function useSolver(name: string = DEFAULT_NAME): string {
  const solver = builtIn().find((candidate) => candidate.name === name) ?? plugins.get(name);
  if (!solver) {
    const message = `There is no solver "${name}". Choose from ${solverNames().join(", ")}, or load its plugin first.`;
    throw new ClimodesError("SOLVER_UNAVAILABLE", message);
  }
  const previous = active?.name ?? DEFAULT_NAME;
  active = { name, operations: withInherited(solver) };
  return previous;
}

export function activeSolver(): SolverOperations {
  return active?.operations ?? wasmOperations;
}

function builtIn(): Solver[] {
  return [{ name: DEFAULT_NAME }, { name: "ml-matrix", ...mlMatrixOperations }];
}

function withInherited(solver: Solver): SolverOperations {
  const names = Object.keys(wasmOperations) as (keyof SolverOperations)[];
  const operations = names.map((name) => [name, solver[name]?.bind(solver) ?? wasmOperations[name]]);
  return Object.fromEntries(operations) as SolverOperations;
}
