import { rowRange, type InputMatrix, type Matrix } from "../matrix";
import { gram, multiply, multiplyGram, multiplyVector, squaredDistances } from "../products";
import { assertClose, type ConformanceCheck } from "./check";
import { at, flipped, matrixOf, plainProduct, randomMatrix } from "./matrices";

/** Rows, depth and columns: single lines, odd sizes, and sizes that cross a block's edge in each direction. */
const SHAPES = [
  [1, 1, 1],
  [1, 9, 1],
  [7, 1, 5],
  [1, 13, 6],
  [17, 64, 23],
  [67, 259, 70],
  [261, 5, 263],
  [3, 2500, 5],
  [790, 50, 2],
];

/** The same values in single precision, as a view that does not start at its buffer's start. */
function asSingleView(a: InputMatrix): InputMatrix {
  const data = new Float32Array(a.data.length + a.cols);
  data.set(a.data, a.cols);
  return rowRange({ rows: a.rows + 1, cols: a.cols, data }, 1, a.rows + 1);
}

export function productChecks(): ConformanceCheck[] {
  return SHAPES.flatMap(([rows, depth, cols]) => {
    const check = (name: string, run: (a: InputMatrix, b: InputMatrix) => void): ConformanceCheck => ({
      name: `${name}, ${rows} × ${depth} × ${cols}`,
      run: () => run(randomMatrix(rows, depth, 1), randomMatrix(depth, cols, 2)),
    });
    return [
      check("multiply, with either factor transposed", checkMultiply),
      check("multiply sums single precision in double", (a, b) => checkMultiply(asSingleView(a), asSingleView(b))),
      check("multiply scales and accumulates", checkAccumulation),
      check("gram of rows and of columns", checkGram),
      check("multiplyGram", (a, b) => checkGramProduct(asSingleView(a), flipped(b))),
      check("multiplyVector", checkVector),
      check("squaredDistances far from the origin", (a, b) => checkDistances(a, flipped(b))),
    ];
  });
}

function checkMultiply(a: InputMatrix, b: InputMatrix): void {
  const expected = plainProduct(a, b);
  assertClose("AB", multiply(a, b), expected);
  assertClose("AB from Aᵀ", multiply(flipped(a), b, { transposeA: true }), expected);
  assertClose("AB from Bᵀ", multiply(a, flipped(b), { transposeB: true }), expected);
  assertClose("AB from both", multiply(flipped(a), flipped(b), { transposeA: true, transposeB: true }), expected);
}

function checkAccumulation(a: InputMatrix, b: InputMatrix): void {
  const [product, c] = [plainProduct(a, b), randomMatrix(a.rows, b.cols, 3)];
  const expected = matrixOf(c.rows, c.cols, (i, j) => 3 * at(c, i, j) - 2 * at(product, i, j));
  assertClose("3C − 2AB", multiply(a, b, { into: c, alpha: -2, beta: 3 }), expected);
  c.data.fill(NaN);
  assertClose("AB written over NaN", multiply(a, b, { into: c }), product);
}

function checkGram(a: InputMatrix): void {
  const expected = plainProduct(a, flipped(a));
  const into = gram(a, { of: "rows" });
  assertClose("AAᵀ", into, expected);
  assertClose("3AAᵀ − 2AAᵀ", gram(flipped(a), { into, alpha: 3, beta: -2 }), expected);
  assertClose("The Gram matrix's transpose", flipped(into), into, 0);
}

function checkGramProduct(a: InputMatrix, vectors: Matrix): void {
  assertClose("VAᵀA", multiplyGram(vectors, a), plainProduct(plainProduct(vectors, flipped(a)), a));
}

function checkVector(a: InputMatrix): void {
  const x = randomMatrix(a.cols, 1, 4);
  const single = asSingleView(a);
  assertClose("Ax", multiplyVector(single, x.data), plainProduct(single, x).data);
  assertClose("Ax from Aᵀ", multiplyVector(flipped(a), x.data, { transpose: true }), plainProduct(a, x).data);
}

function checkDistances(first: InputMatrix, second: InputMatrix): void {
  const [a, b] = [first, second].map((m) => matrixOf(m.rows, m.cols, (i, j) => at(m, i, j) + 1e8));
  const expected = matrixOf(a.rows, b.rows, (i, j) => {
    let sum = 0;
    for (let k = 0; k < a.cols; k++) sum += (at(a, i, k) - at(b, j, k)) ** 2;
    return sum;
  });
  assertClose("The squared distances", squaredDistances(a, b), expected);
}
