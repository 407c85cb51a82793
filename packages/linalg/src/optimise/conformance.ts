import type { Minimum, Objective, Optimiser } from "./optimiser";

/** What every optimiser must do, as checks for any test runner. Each `run` throws where the optimiser fails. */
export function optimiserChecks(optimiser: Optimiser): { name: string; run(): void }[] {
  const from = (objective: Objective, ...start: number[]): Minimum =>
    optimiser.minimise(objective, Float64Array.from(start));
  const checks: Record<string, () => void> = {
    "finds the minimum of a tilted bowl": () => expectAt(from(bowl(), 4, -3), [1, 2]),
    "needs no derivatives": () => expectAt(from({ value: bowl().value }, 4, -3), [1, 2]),
    "follows a curved valley": () =>
      expectAt(from({ value: ([x, y]) => (1 - x) ** 2 + 10 * (y - x * x) ** 2 }, -1.2, 1), [1, 1]),
    "leaves a place of negative curvature": () => expectAt(from({ value: ([x]) => (x * x - 1) ** 2 }, 0.2), [1]),
    "stays within the domain": () =>
      expectAt(from({ value: ([x]) => (x > 0 ? 10 * x - Math.log(x) : Infinity) }, 3), [0.1]),
    "claims no minimum on an endless slope": () =>
      demand(!from({ value: ([x, y]) => x + y * y }, 0, 1).converged, "It claimed to have converged."),
    "claims no minimum at the edge of the domain": () =>
      demand(!from({ value: ([x]) => (x > 0 ? x + x * x : Infinity) }, 1).converged, "It claimed to have converged."),
    "returns the value at its point": () => {
      const { point, value } = from(bowl(), 4, -3);
      demand(value === bowl().value(point), `It returned ${value}, but the value is ${bowl().value(point)}.`);
    },
    "leaves the start unchanged, and repeats its result": () => {
      const start = Float64Array.of(4, -3);
      const [first, second] = [0, 1].map(() => optimiser.minimise(bowl(), start).point.join());
      demand(start.join() === "4,-3", `The start became ${start.join()}.`);
      demand(first === second, `It found ${first}, and then ${second}.`);
    },
  };
  return Object.entries(checks).map(([name, run]) => ({ name, run }));
}

function bowl(): Objective {
  const value = ([x, y]: Float64Array): number => 3 + 2 * (x - 1) ** 2 + (x - 1) * (y - 2) + (y - 2) ** 2;
  return {
    value,
    derivatives(point, gradient, hessian) {
      const [x, y] = [point[0] - 1, point[1] - 2];
      gradient.set([4 * x + y, x + 2 * y]);
      hessian.set([4, 1, 1, 2]);
      return value(point);
    },
  };
}

function expectAt({ point, converged }: Minimum, expected: number[]): void {
  const isClose = expected.every((x, i) => Math.abs(point[i] - x) < 1e-3);
  demand(isClose, `It ended at (${point.join(", ")}), but the minimum is at (${expected.join(", ")}).`);
  demand(converged, "It found the minimum, but did not report convergence.");
}

function demand(holds: boolean, message: string): void {
  if (!holds) throw new Error(message);
}
