import { checkSquare } from "./checks";
import { rowOf, toMatrix, type InputMatrix } from "./matrix";
import { activeSolver } from "./solvers/registry";
import type { GeneralEigen } from "./solvers/solver";

/**
 * The eigenpairs of any square matrix, by falling real part. Of a complex pair, the one with the positive
 * imaginary part comes first. Each vector has unit length, and its largest element is real and positive.
 */
export function generalEigen(a: InputMatrix): GeneralEigen {
  checkSquare(a);
  const { real, imaginary, vectorsReal, vectorsImaginary } = activeSolver().generalEigen(a);
  const order = Array.from(real, (_, i) => i).sort(
    (i, j) => real[j] - real[i] || Math.abs(imaginary[i]) - Math.abs(imaginary[j]) || imaginary[j] - imaginary[i],
  );
  const vectors = order.map((i) => normalise(rowOf(vectorsReal, i), rowOf(vectorsImaginary, i)));
  return {
    real: Float64Array.from(order, (i) => real[i]),
    imaginary: Float64Array.from(order, (i) => imaginary[i]),
    vectorsReal: toMatrix(vectors.map(([re]) => re)),
    vectorsImaginary: toMatrix(vectors.map(([, im]) => im)),
  };
}

function normalise(re: Float64Array, im: Float64Array): [Float64Array, Float64Array] {
  const sizes = re.map((value, i) => Math.hypot(value, im[i]));
  const largest = Math.max(...sizes);
  const leader = sizes.findIndex((size) => size >= largest * (1 - 1e-6));
  const length = Math.hypot(...sizes);
  const [cos, sin] = [re[leader] / sizes[leader] / length, im[leader] / sizes[leader] / length];
  return [re.map((value, i) => value * cos + im[i] * sin), im.map((value, i) => value * cos - re[i] * sin)];
}
