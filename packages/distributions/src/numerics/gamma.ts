const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
const TINY = 1e-300;

/** log Γ(x) for x > 0, by Stirling's series. */
export function logGamma(x: number): number {
  let product = 1;
  for (; x < 10; x++) product *= x;
  let series = 0;
  for (let k = STIRLING.length - 1; k >= 0; k--) series = series / (x * x) + STIRLING[k];
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series / x - Math.log(product);
}

/** Q(a, x) = Γ(a, x)/Γ(a), accurate however small it is. */
export function upperGamma(a: number, x: number): number {
  if (x <= 0 || x === Infinity) return x <= 0 ? 1 : 0;
  const front = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x >= a + 1) return front / continuedFraction(x + 1 - a, (k) => [k * (a - k), x + 2 * k + 1 - a]);
  let sum = 1 / a;
  for (let k = 1, term = sum; term > 1e-17 * sum; k++) sum += term *= x / (a + k);
  return 1 - front * sum;
}

/** The regularised incomplete beta function I_x(a, b). */
export function incompleteBeta(x: number, a: number, b: number): number {
  if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(1 - x, b, a);
  const front = Math.exp(a * Math.log(x) + b * Math.log1p(-x) + logGamma(a + b) - logGamma(a) - logGamma(b)) / a;
  const numerator = (k: number, m: number): number =>
    ((k % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m)) * x) / ((a + k - 1) * (a + k));
  return front / continuedFraction(1, (k) => [numerator(k, Math.floor(k / 2)), 1]);
}

/** b₀ + a₁/(b₁ + a₂/(b₂ + …)), by Lentz's method. */
function continuedFraction(first: number, term: (k: number) => [a: number, b: number]): number {
  let [value, c, d] = [first, first, 0];
  for (let k = 1, change = 0; Math.abs(change - 1) > 3e-16 && k < 100_000; k++) {
    const [a, b] = term(k);
    d = 1 / (b + a * d || TINY);
    c = b + a / c || TINY;
    value *= change = c * d;
  }
  return value;
}
