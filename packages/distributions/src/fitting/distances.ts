/** How far ascending probabilities lie from uniform: Kolmogorov-Smirnov's D, Cramér-von Mises's W², Anderson-Darling's A². */
export function distancesFromUniform(probabilities: Float64Array): [number, number, number] {
  const count = probabilities.length;
  let [largest, squares, logs] = [0, 1 / (12 * count), 0];
  for (let i = 0; i < count; i++) {
    const p = probabilities[i];
    largest = Math.max(largest, (i + 1) / count - p, p - i / count);
    squares += (p - (i + 0.5) / count) ** 2;
    logs += (2 * i + 1) * Math.log(p) + (2 * (count - i) - 1) * Math.log1p(-p);
  }
  return [largest, squares, -count - logs / count];
}
