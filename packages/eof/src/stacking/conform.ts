import { allocateLike, ClimodesError, findTimeDimension, findAxis, listNames, sizeOf } from "@climodes/core";
import type { Field, Variable } from "@climodes/core";
import { firstDimension, gridOf, prepend } from "../data/grid";
import { sampleDimension, toFields, type EofInput } from "../data/input";
import { matchGrid } from "../data/match-grid";
import { mapSamples, samplesFirst, samplesInMemory, type Samples } from "../data/samples";
import type { Preparation } from "./prepare";
import type { Part } from "./stacking";

/** New data for a model: many maps, or one. Plain numbers hold all the variables' cells side by side. */
export type NewData = EofInput | ArrayLike<number>;

/** The model's variables among these: by name, or the only one there is. */
export function matchVariables<Item extends Variable>(given: readonly Item[], parts: readonly Part[]): Item[] {
  if (given.length === 1 && parts.length === 1) return [given[0]];
  return parts.map(({ grid }) => {
    const found = given.find(({ name }) => name === grid.name);
    if (found) return found;
    const has = listNames(given.map(({ name }) => name));
    throw new ClimodesError(
      "VARIABLE_NOT_FOUND",
      `The model needs the variable ${grid.name}, but the data has ${has}. Add it, or rename one.`,
    );
  });
}

export function newSamples(data: NewData, { stacking: { parts }, sampleDim }: Preparation): Samples {
  const isOneRow = typeof (data as ArrayLike<unknown>)[0] === "number";
  const fields = toFields(isOneRow ? [data as ArrayLike<number>] : (data as EofInput));
  const isPlain = fields.length === 1 && String(fields[0].dims) === "row,column";
  const matched = isPlain && parts.length > 1 ? splitColumns(fields[0], parts) : matchVariables(fields, parts);
  return samplesInMemory(
    matched.map((field, i) => {
      const dim = newSampleDimension(field, parts[i].grid, sampleDim);
      return dim === undefined ? asOneSample(field) : samplesFirst(field, dim);
    }),
  );
}

/** Undefined for a single map. */
export function newSampleDimension(variable: Variable, grid: Variable, fitted: string): string | undefined {
  if (variable.dims.includes(fitted)) return fitted;
  const time = findTimeDimension(variable);
  if (time !== undefined && !grid.dims.includes(time)) return time;
  const longOnes = ({ shape }: Variable): number => shape.filter((length) => length > 1).length;
  const own = variable.dims.filter((dim, axis) => variable.shape[axis] > 1 && !grid.dims.includes(dim));
  if (longOnes(variable) <= longOnes(grid)) return undefined;
  return own.length === 1 ? own[0] : sampleDimension(variable);
}

function asOneSample(field: Field): Field {
  const axis = findAxis(field, "time");
  const dim = axis?.dims.length === 0 ? axis.name : "row";
  const coords = dim in field.coords ? { [dim]: { ...field.coords[dim], dims: [dim] } } : {};
  return { ...prepend([{ name: dim, length: 1, coords }], field), data: field.data };
}

function splitColumns({ shape: [rows, cols], data }: Field, parts: readonly Part[]): Field[] {
  const widths = parts.map(({ grid }) => sizeOf(grid.shape));
  const total = widths.reduce((a, b) => a + b);
  if (cols !== total) {
    throw new ClimodesError(
      "GRID_MISMATCH",
      `The rows have ${cols} values, but the model's have ${total}. Give one for each cell.`,
    );
  }
  let first = 0;
  return widths.map((width, i) => {
    const own = allocateLike(data, rows * width);
    for (let row = 0; row < rows; row++)
      own.set(data.subarray(row * cols + first, row * cols + first + width), row * width);
    first += width;
    return {
      name: parts[i].grid.name,
      dims: ["row", "column"],
      shape: [rows, width],
      coords: {},
      attrs: {},
      data: own,
    };
  });
}

/** The samples on the model's own grids, cell for cell. */
export function conform(samples: Samples, parts: readonly Part[]): Samples {
  const places = parts.map(({ grid }, i) => matchGrid(gridOf(samples.variables[i]), grid, { owner: "the model" }));
  const relabel = (variable: Variable, i: number): Variable => prepend([firstDimension(variable)], parts[i].grid);
  const reorder = ({ data, shape }: Field, cells: Int32Array): Field["data"] => {
    const width = sizeOf(shape.slice(1));
    if (width === cells.length && cells.every((cell, i) => cell === i)) return data;
    const result = allocateLike(data, shape[0] * cells.length);
    for (let row = 0; row < shape[0]; row++) {
      for (let i = 0; i < cells.length; i++) result[row * cells.length + i] = data[row * width + cells[i]];
    }
    return result;
  };
  return mapSamples(
    samples,
    (fields) => fields.map((field, i) => ({ ...relabel(field, i), data: reorder(field, places[i]) })),
    samples.variables.map(relabel),
  );
}
