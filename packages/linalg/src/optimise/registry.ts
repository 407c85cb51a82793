import { ClimodesError } from "@climodes/core";
import { lbfgs, powell } from "./library-optimisers";
import { nelderMead } from "./nelder-mead";
import { newton } from "./newton";
import type { Minimum, Objective, Optimiser } from "./optimiser";

const plugins = /* @__PURE__ */ new Map<string, Optimiser>();

/** Makes an optimiser available by its name, to `minimise` and to every fit with an `optimiser` option. */
export function registerOptimiser(optimiser: Optimiser): void {
  if (typeof optimiser?.name !== "string" || optimiser.name === "" || typeof optimiser.minimise !== "function") {
    throw new ClimodesError("SOLVER_UNAVAILABLE", "An optimiser must be an object with a name and a minimise method.");
  }
  if (builtIn().some(({ name }) => name === optimiser.name)) {
    const message = `The optimiser name "${optimiser.name}" is built in. Choose another.`;
    throw new ClimodesError("SOLVER_UNAVAILABLE", message);
  }
  plugins.set(optimiser.name, optimiser);
}

export function optimiserNames(): string[] {
  return [...builtIn().map(({ name }) => name), ...plugins.keys()];
}

/** A built-in or registered optimiser. */
export function findOptimiser(name: string): Optimiser {
  const optimiser = builtIn().find((candidate) => candidate.name === name) ?? plugins.get(name);
  if (optimiser) return optimiser;
  const wayOut = `Choose from ${optimiserNames().join(", ")}, or load its plugin first.`;
  throw new ClimodesError("SOLVER_UNAVAILABLE", `There is no optimiser "${name}". ${wayOut}`);
}

/** A local minimum near `start`, by Newton's method unless another optimiser is named. Check `converged`. */
export function minimise(
  objective: Objective,
  start: ArrayLike<number>,
  options: { optimiser?: string } = {},
): Minimum {
  const optimiser = findOptimiser(options.optimiser ?? newton.name);
  const point = Float64Array.from(start);
  const value = objective.value(point);
  if (Number.isFinite(value)) return optimiser.minimise(objective, point);
  const message = `The objective is ${value} at the start (${point.join(", ")}). Start where it is finite.`;
  throw new ClimodesError("NOT_FINITE", message);
}

function builtIn(): Optimiser[] {
  return [newton, nelderMead, powell, lbfgs];
}
