import type { Objective } from "./optimiser";

type Derivatives = NonNullable<Objective["derivatives"]>;

const GRADIENT_STEP = 6e-6;
const HESSIAN_STEP = 1e-4;

/** The objective's own derivatives, or else central differences. */
export function derivativesOf(objective: Objective): Derivatives {
  if (objective.derivatives) return objective.derivatives.bind(objective);
  return (x, gradient, hessian) => {
    const size = (i: number): number => Math.max(1, Math.abs(x[i]));
    const moved = (i: number, alongI: number, j: number = i, alongJ: number = 0): number => {
      const point = x.slice();
      point[i] += alongI;
      point[j] += alongJ;
      return objective.value(point);
    };
    for (let i = 0; i < x.length; i++) {
      const step = GRADIENT_STEP * size(i);
      gradient[i] = (moved(i, step) - moved(i, -step)) / (2 * step);
      for (let j = 0; j <= i; j++) {
        const [a, b] = [HESSIAN_STEP * size(i), HESSIAN_STEP * size(j)];
        const sum = moved(i, a, j, b) - moved(i, a, j, -b) - moved(i, -a, j, b) + moved(i, -a, j, -b);
        hessian[i * x.length + j] = hessian[j * x.length + i] = sum / (4 * a * b);
      }
    }
    return objective.value(x);
  };
}
