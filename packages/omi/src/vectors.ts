export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** a·x + b·y. */
export function blend(a: number, x: Float64Array, b: number, y: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) result[i] = a * x[i] + b * y[i];
  return result;
}

export function scaled(factor: number, x: Float64Array): Float64Array {
  return blend(factor, x, 0, x);
}

export function centred(x: Float64Array): Float64Array {
  const mean = x.reduce((sum, value) => sum + value, 0) / x.length;
  return x.map((value) => value - mean);
}

export function unit(x: Float64Array): Float64Array {
  return scaled(1 / Math.sqrt(dot(x, x)), x);
}
