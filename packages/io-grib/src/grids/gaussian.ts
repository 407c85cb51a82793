/**
 * The latitudes of `rows` rows of a Gaussian grid, starting from the one nearest `first`. They are the
 * arcsines of the roots of the Legendre polynomial of degree 2n.
 */
export function gaussianLatitudes(n: number, first: number, rows: number, southward: boolean): Float64Array {
  const degree = 2 * n;
  const nearest = Math.round(((90 - first) / 180) * (degree + 0.5) - 0.75);
  const start = southward
    ? Math.max(0, Math.min(nearest, degree - rows))
    : Math.min(degree - 1, Math.max(nearest, rows - 1));
  return Float64Array.from({ length: rows }, (_, row) => {
    const index = southward ? start + row : start - row;
    const latitude = (Math.asin(legendreRoot(degree, Math.min(index, degree - 1 - index))) * 180) / Math.PI;
    return index < n ? latitude : -latitude;
  });
}

/** The root of that rank, counted from the largest, by Newton's method. */
function legendreRoot(degree: number, rank: number): number {
  let x = Math.cos((Math.PI * (rank + 0.75)) / (degree + 0.5));
  for (let iteration = 0, step = 1; iteration < 10 && Math.abs(step) > 1e-15; iteration++) {
    let previous = 1;
    let value = x;
    for (let k = 2; k <= degree; k++) {
      const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
      previous = value;
      value = next;
    }
    step = (value * (x * x - 1)) / (degree * (x * value - previous));
    x -= step;
  }
  return x;
}
