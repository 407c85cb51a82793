import type { Minimum, Objective, Optimiser } from "./optimiser";
import { isSettled } from "./settled";

interface Vertex {
  readonly point: Float64Array;
  readonly value: number;
}

const ITERATIONS_PER_DIMENSION = 400;
const FIRST_STEP = 0.1;
const TOLERANCE = 1e-11;

/** The simplex method of Nelder and Mead (1965). It needs no derivatives, and steps back from infinite values. */
export const nelderMead: Optimiser = { name: "nelder-mead", minimise };

function minimise(objective: Objective, start: Float64Array): Minimum {
  const at = (point: Float64Array): Vertex => {
    const value = objective.value(point);
    return { point, value: Number.isNaN(value) ? Infinity : value };
  };
  // A simplex can collapse short of the minimum; a fresh one then moves on.
  const { point, value } = descend(at, descend(at, at(start.slice())));
  return { point, value, converged: isSettled(objective, point, value) };
}

function descend(at: (point: Float64Array) => Vertex, first: Vertex): Vertex {
  const size = first.point.length;
  const between = (from: Float64Array, to: Float64Array, fraction: number): Vertex =>
    at(from.map((x, i) => x + fraction * (to[i] - x)));
  const corner = (axis: number): Vertex =>
    at(first.point.map((x, i) => (i === axis ? x + FIRST_STEP * Math.max(1, Math.abs(x)) : x)));
  let simplex = [first, ...Array.from(first.point, (_, axis) => corner(axis))];

  for (let iteration = 0; ; iteration++) {
    simplex.sort((a, b) => a.value - b.value);
    const [best, worst] = [simplex[0], simplex[size]];
    const isFlat = worst.value - best.value <= TOLERANCE * (1 + Math.abs(best.value));
    if (isFlat || iteration >= ITERATIONS_PER_DIMENSION * size) return best;

    const others = simplex.slice(0, size);
    const centre = best.point.map((_, i) => others.reduce((sum, { point }) => sum + point[i], 0) / size);
    const reflected = between(centre, worst.point, -1);
    if (reflected.value < best.value) {
      const expanded = between(centre, worst.point, -2);
      simplex[size] = expanded.value < reflected.value ? expanded : reflected;
    } else if (reflected.value < simplex[size - 1].value) {
      simplex[size] = reflected;
    } else {
      const contracted = between(centre, worst.point, reflected.value < worst.value ? -0.5 : 0.5);
      if (contracted.value < Math.min(reflected.value, worst.value)) simplex[size] = contracted;
      else simplex = simplex.map((vertex) => between(best.point, vertex.point, 0.5));
    }
  }
}
