const STEP = 1 / 32;
const REACH = 3.2;

/** The integral of a smooth function by the tanh-sinh rule, which copes with steep ends. */
export function integrate(f: (x: number) => number, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = f(from + half);
  for (let t = STEP; t < REACH; t += STEP) {
    const u = (Math.PI / 2) * Math.sinh(t);
    const inset = (2 * half) / (1 + Math.exp(2 * u));
    sum += (Math.cosh(t) / Math.cosh(u) ** 2) * (f(from + inset) + f(to - inset));
  }
  return (Math.PI / 2) * STEP * half * sum;
}
