/** The zero of `f` between two points where its signs differ, by the Illinois method. `f` may be infinite.
 * It ends when the bracket is within `tolerance`, or |f| within `closeEnough`. */
export function findRoot(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number = 1e-13,
  closeEnough: number = 0,
): number {
  let [a, b, atA, atB] = [from, to, f(from), f(to)];
  if (atA === 0) return a;
  for (
    let step = 1;
    step < 400 && !(Math.abs(atB) <= closeEnough) && Math.abs(b - a) > tolerance * (1 + Math.abs(b));
    step++
  ) {
    const secant = b - (atB * (b - a)) / (atB - atA);
    const isInside = (secant - a) * (secant - b) < 0;
    const x = isInside && step % 8 !== 0 ? secant : (a + b) / 2;
    const atX = f(x);
    if (atX < 0 === atB < 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [x, atX];
  }
  return b;
}
