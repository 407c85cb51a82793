// Every family here is a Gumbel or exponential variate s, bent by the shape ξ: y = (e^(ξs) − 1)/ξ.

/** s = log(1 + ξy)/ξ, and ∓∞ below and above the support. */
export function reduced(y: number, shape: number): number {
  const u = shape * y;
  if (shape === 0 || Math.abs(u) < 1e-17) return y;
  return (u <= -1 ? -Infinity : Math.log1p(u)) / shape;
}

/** y = (e^(ξs) − 1)/ξ. */
export function expanded(s: number, shape: number): number {
  return shape === 0 || Math.abs(shape * s) < 1e-17 ? s : Math.expm1(shape * s) / shape;
}

/** ∂y/∂ξ and ∂²y/∂ξ² at a fixed s. Their closed forms cancel near ξs = 0, where the series takes over. */
export function expandedByShape(s: number, shape: number): [first: number, second: number] {
  const u = shape * s;
  if (Math.abs(u) < 1e-3) {
    return [s * s * (1 / 2 + u * (1 / 3 + u * (1 / 8 + u / 30))), s ** 3 * (1 / 3 + u * (1 / 4 + u / 10))];
  }
  const first = (s * Math.exp(u) - expanded(s, shape)) / shape;
  return [first, (s * s * Math.exp(u) - 2 * first) / shape];
}
