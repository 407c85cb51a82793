import { ClimodesError } from "@climodes/core";
import type { Column } from "./terms";

/** A column of mean square 1 that is orthogonal to those before it, as a combination of the given columns. */
export interface BasisVector {
  readonly values: Float64Array;
  readonly combination: Float64Array;
}

/** The search runs on these, so neither a covariate's units nor its likeness to another slows it. */
export function orthogonalBasis(columns: readonly Column[], parameter: string): BasisVector[] {
  const basis: BasisVector[] = [];
  for (const [index, column] of columns.entries()) {
    const values = column.values.slice();
    const combination = Float64Array.from(columns, (_, i) => Number(i === index));
    // A harmonic is measured against its amplitude: leap years alone make that of annual blocks vary a little.
    const least = /\.(cos|sin)$/.test(column.name) ? 0.01 : 1e-10 * Math.sqrt(meanProduct(values, values));
    for (const earlier of [...basis, ...basis]) {
      const overlap = meanProduct(values, earlier.values);
      for (let i = 0; i < values.length; i++) values[i] -= overlap * earlier.values[i];
      for (let i = 0; i < index; i++) combination[i] -= overlap * earlier.combination[i];
    }
    const norm = Math.sqrt(meanProduct(values, values));
    if (!(norm > least)) {
      const cause = `The term ${column.name} of the ${parameter} is constant, or repeats what the terms before it say`;
      throw new ClimodesError("SINGULAR_MATRIX", `${cause}. Leave it out; a harmonic needs several blocks a year.`);
    }
    basis.push({ values: values.map((x) => x / norm), combination: combination.map((x) => x / norm) });
  }
  return basis;
}

export function meanProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum / a.length;
}
