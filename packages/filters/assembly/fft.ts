// A Stockham FFT of any length on two series at once, one in each lane. An element has 32 bytes.
// `roots` holds exp(−2πij/n) as pairs. A pass splits `run` bytes of interleaved transforms by its radix.
import { madd, storeProduct } from "./vectors";

/** Transforms `x`, using `y` as well, and returns whichever holds the result. */
export function transform(n: usize, x: usize, y: usize, roots: usize): usize {
  let run: usize = 32;
  for (let left = n; left > 1; ) {
    let radix: usize = left % 4 === 0 ? 4 : 2;
    while (left % radix !== 0) radix++;
    left /= radix;
    if (radix === 4) passOfFour(left, run, x, y, roots);
    else if (radix === 2) passOfTwo(left, run, x, y, roots);
    else oddPass(radix, left, run, x, y, roots);
    run *= radix;
    const result = y;
    y = x;
    x = result;
  }
  return x;
}

function passOfFour(groups: usize, run: usize, x: usize, y: usize, roots: usize): void {
  const part = groups * run;
  const step = run >> 1;
  for (let group: usize = 0; group < groups; group++, y += 3 * run) {
    const first = roots + group * step;
    const second = first + group * step;
    const third = second + group * step;
    for (const end = x + run; x < end; x += 32, y += 32) {
      const ar = v128.load(x), cr = v128.load(x + 2 * part);
      const ai = v128.load(x, 16), ci = v128.load(x + 2 * part, 16);
      const sumR = f64x2.add(ar, cr), diffR = f64x2.sub(ar, cr);
      const sumI = f64x2.add(ai, ci), diffI = f64x2.sub(ai, ci);
      const br = v128.load(x + part), dr = v128.load(x + 3 * part);
      const bi = v128.load(x + part, 16), di = v128.load(x + 3 * part, 16);
      const oddR = f64x2.add(br, dr), turnI = f64x2.sub(dr, br);
      const oddI = f64x2.add(bi, di), turnR = f64x2.sub(bi, di);
      v128.store(y, f64x2.add(sumR, oddR));
      v128.store(y, f64x2.add(sumI, oddI), 16);
      storeTurned(y + 2 * run, f64x2.sub(sumR, oddR), f64x2.sub(sumI, oddI), second);
      storeTurned(y + run, f64x2.add(diffR, turnR), f64x2.add(diffI, turnI), first);
      storeTurned(y + 3 * run, f64x2.sub(diffR, turnR), f64x2.sub(diffI, turnI), third);
    }
  }
}

function passOfTwo(groups: usize, run: usize, x: usize, y: usize, roots: usize): void {
  const part = groups * run;
  for (let group: usize = 0; group < groups; group++, y += run, roots += run >> 1) {
    for (const end = x + run; x < end; x += 32, y += 32) {
      const ar = v128.load(x), br = v128.load(x + part);
      const ai = v128.load(x, 16), bi = v128.load(x + part, 16);
      v128.store(y, f64x2.add(ar, br));
      v128.store(y, f64x2.add(ai, bi), 16);
      storeTurned(y + run, f64x2.sub(ar, br), f64x2.sub(ai, bi), roots);
    }
  }
}

/** Outputs j and radix − j share their products, as do inputs k and radix − k. */
function oddPass(radix: usize, groups: usize, run: usize, x: usize, y: usize, roots: usize): void {
  const part = groups * run;
  const circle = (radix * part) >> 1;
  for (let group: usize = 0; group < groups; group++, y += (radix - 1) * run) {
    const step = (group * run) >> 1;
    for (const end = x + run; x < end; x += 32, y += 32) {
      for (let j: usize = 1; j + j < radix; j++) {
        let evenR = v128.load(x), evenI = v128.load(x, 16);
        let totalR = evenR, totalI = evenI;
        let oddR = f64x2.splat(0), oddI = oddR;
        let angle: usize = 0;
        for (let low = x + part, high = x + (radix - 1) * part; low < high; low += part, high -= part) {
          angle += (j * part) >> 1;
          if (angle >= circle) angle -= circle;
          const cos = v128.load64_splat(roots + angle), sin = v128.load64_splat(roots + angle, 8);
          const sumR = f64x2.add(v128.load(low), v128.load(high));
          const sumI = f64x2.add(v128.load(low, 16), v128.load(high, 16));
          totalR = f64x2.add(totalR, sumR);
          totalI = f64x2.add(totalI, sumI);
          evenR = madd(sumR, cos, evenR);
          evenI = madd(sumI, cos, evenI);
          oddR = madd(f64x2.sub(v128.load(high, 16), v128.load(low, 16)), sin, oddR);
          oddI = madd(f64x2.sub(v128.load(low), v128.load(high)), sin, oddI);
        }
        v128.store(y, totalR);
        v128.store(y, totalI, 16);
        storeTurned(y + j * run, f64x2.add(evenR, oddR), f64x2.add(evenI, oddI), roots + j * step);
        const mirror = radix - j;
        storeTurned(y + mirror * run, f64x2.sub(evenR, oddR), f64x2.sub(evenI, oddI), roots + mirror * step);
      }
    }
  }
}

function storeTurned(at: usize, re: v128, im: v128, root: usize): void {
  storeProduct(at, re, im, v128.load64_splat(root), v128.load64_splat(root, 8));
}
