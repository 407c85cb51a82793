import type { InputMatrix } from "@climodes/linalg";

/** What a composite needs of each cell, about the cell's own mean. Missing values are left out. */
export interface CellSums {
  readonly mean: Float64Array;
  readonly count: Float64Array;
  readonly squares: Float64Array;
  /** Over the pairs of rows that follow one another. */
  readonly lagOne: Float64Array;
  /** Types × cells. */
  readonly typeSums: Float64Array;
  readonly typeCounts: Float64Array;
}

/** `labels` count from 1, and every row has one. */
export function sumCells(
  { rows, cols, data }: InputMatrix,
  labels: Float64Array,
  k: number,
  steps: Float64Array,
): CellSums {
  const [mean, count, squares, products, pairs, origin] = Array.from({ length: 6 }, () => new Float64Array(cols));
  const [typeSums, typeCounts] = [new Float64Array(k * cols), new Float64Array(k * cols)];

  // Summing from a cell's first value keeps the anomalies of a constant cell at exactly 0.
  const addToMeans = (start: number): void => {
    for (let cell = 0; cell < cols; cell++) {
      const value = data[start + cell];
      if (Number.isNaN(value)) continue;
      if (count[cell]++ === 0) origin[cell] = value;
      mean[cell] += value - origin[cell];
    }
  };
  const addAnomalies = (start: number, type: number, follows: boolean): void => {
    for (let cell = 0; cell < cols; cell++) {
      const anomaly = data[start + cell] - mean[cell];
      if (Number.isNaN(anomaly)) continue;
      squares[cell] += anomaly * anomaly;
      typeSums[type * cols + cell] += anomaly;
      typeCounts[type * cols + cell]++;
      const product = follows ? anomaly * (data[start - cols + cell] - mean[cell]) : NaN;
      if (Number.isNaN(product)) continue;
      products[cell] += product;
      pairs[cell]++;
    }
  };
  for (let row = 0; row < rows; row++) addToMeans(row * cols);
  mean.forEach((sum, cell) => (mean[cell] = origin[cell] + sum / count[cell]));
  for (let row = 0; row < rows; row++)
    addAnomalies(row * cols, labels[row] - 1, Math.abs(steps[row] - steps[row - 1]) === 1);

  const lagOne = products.map((product, cell) => product / pairs[cell] / (squares[cell] / count[cell]) || 0);
  return { mean, count, squares, lagOne, typeSums, typeCounts };
}
