import type { Objective } from "./optimiser";

const PROBE = 1e-3;

/** Whether the objective is finite and no lower a small step away along every axis: a check with no derivatives. */
export function isSettled(objective: Objective, point: Float64Array, value: number): boolean {
  return point.every((coordinate, i) =>
    [-PROBE, PROBE].every((step) => {
      const probe = point.slice();
      probe[i] += step * Math.max(1, Math.abs(coordinate));
      const found = objective.value(probe);
      return Number.isFinite(found) && found >= value;
    }),
  );
}
