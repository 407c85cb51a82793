import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assertClose, assertOrthonormalRows } from "./conformance/check";
import { diagonal, flipped, matrixOf, plainProduct, randomMatrix, withEigenvalues } from "./conformance/matrices";
import { svd, symmetricEigen } from "./decompositions";
import { leadingEigen, leadingEigenAsync } from "./leading-eigen";
import { toMatrix, type Matrix } from "./matrix";
import { gram, multiply } from "./products";
import { useSolver } from "./solvers/registry";
import { truncatedSvd } from "./truncated-svd";

/** Small whole numbers, mostly zeros: ties, zero pivots and lost ranks are then common. */
const sparse = fc
  .tuple(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 20 }))
  .chain(([rows, cols]) =>
    fc
      .array(fc.constantFrom(0, 0, 0, 0, 1, -1, 2), { minLength: rows * cols, maxLength: rows * cols })
      .map((values) => matrixOf(rows, cols, (i, j) => values[i * cols + j])),
  );

test("the SVD rebuilds any matrix, and its squares are the Gram matrix's eigenvalues", () => {
  fc.assert(
    fc.property(sparse, (a) => {
      const { u, values, vt } = svd(a);
      assertOrthonormalRows("U", flipped(u));
      assertOrthonormalRows("V", vt);
      assertClose("USVᵀ", plainProduct(plainProduct(u, diagonal(values)), vt), a);
      const squares = values.map((value) => value ** 2);
      assertClose("λ", symmetricEigen(gram(a), { count: values.length }).values, squares);
      assertClose(
        "σ²",
        truncatedSvd(a, { count: values.length, method: "krylov" }).values.map((x) => x * x),
        squares,
        1e-9,
      );
    }),
    { numRuns: 400 },
  );
});

test("the second difference matrix has the eigenvalues 2 + 2cos(kπ/(n + 1)), which need restarts to resolve", () => {
  const size = 400;
  const a = matrixOf(size, size, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
  const exact = Array.from({ length: size }, (_, k) => 2 + 2 * Math.cos(((k + 1) * Math.PI) / (size + 1)));
  expectClose(symmetricEigen(a).values, exact, { absolute: 1e-13 });
  const leading = leadingEigen(a, { count: 3 });
  expectClose(leading.values, exact.slice(0, 3), { absolute: 1e-13 });
  expect(leading.passes).toBeGreaterThan(12);
});

test("a warm start saves passes, and an asynchronous operator gives the same answer", async () => {
  const a = withEigenvalues(Array.from({ length: 200 }, (_, i) => 1 / (i + 1)));
  const cold = leadingEigen(a, { count: 2 });
  expect(leadingEigen(a, { count: 2, start: cold.vectors }).passes).toBeLessThan(cold.passes / 3);
  const apply = async (vectors: Matrix) => multiply(vectors, a);
  expect(await leadingEigenAsync({ size: 200, apply }, { count: 2 })).toEqual(cold);
});

test("signs agree across solvers and methods", () => {
  const a = randomMatrix(30, 45);
  const expected = svd(a).vt.data.subarray(0, 3 * 45);
  for (const method of ["gram", "krylov"] as const)
    expectClose(truncatedSvd(a, { count: 3, method }).vt.data, expected, { absolute: 1e-7 });
  useSolver("ml-matrix");
  const reference = svd(a);
  useSolver();
  expectClose(reference.vt.data.subarray(0, 3 * 45), expected, { absolute: 1e-11 });
});

test("shapes that do not fit, and unknown solvers, are named", () => {
  expect(() => multiply(randomMatrix(2, 3), randomMatrix(2, 3))).toThrow(failure("SHAPE_MISMATCH", /3 and 2/));
  expect(() => symmetricEigen(randomMatrix(3, 3))).toThrow(failure("INVALID_DATA", /symmetric/));
  expect(() => toMatrix([[1, 2], [3]])).toThrow(failure("SHAPE_MISMATCH", /Row 2/));
  expect(() => useSolver("gpu")).toThrow(failure("SOLVER_UNAVAILABLE", /wasm, ml-matrix/));
});
