import { allocateLike, planSelection, sizeOf } from "@climodes/core";
import type { DataSource, Field, FloatArray, Selection, Variable } from "@climodes/core";
import { sequence } from "./grid";
import { commonSteps, samplesFirst, samplesInMemory, type Samples } from "./samples";

/** Variables of a source within a selection, known so far by their headers alone. */
export interface Chosen {
  readonly source: DataSource;
  readonly selection: Selection;
  /** As selected, with the samples' dimension first. */
  readonly variables: readonly Variable[];
  readonly steps: number;
  /** The cells of each variable. */
  readonly widths: readonly number[];
}

export function choose(
  source: DataSource,
  whole: readonly Variable[],
  { lat, lon, level, time, months, indices }: Selection,
  sampleDimOf: (variable: Variable) => string,
): Chosen {
  const selection = { lat, lon, level, time, months, indices };
  const variables = whole.map((given) => {
    const { variable } = planSelection(given, selection);
    const first = sampleDimOf(variable);
    const dims = [first, ...variable.dims.filter((dim) => dim !== first)];
    return { ...variable, dims, shape: dims.map((dim) => variable.shape[variable.dims.indexOf(dim)]) };
  });
  const widths = variables.map(({ shape }) => sizeOf(shape.slice(1)));
  return { source, selection, variables, steps: commonSteps(variables), widths };
}

async function readRun(
  { source, selection }: Chosen,
  variable: Variable,
  dim: string,
  start: number,
  end: number,
): Promise<Field> {
  const earlier = selection.indices?.[dim];
  const positions = sequence(end - start, start).map((position) => earlier?.[position] ?? position);
  const field = await source.read(variable.name, { ...selection, indices: { ...selection.indices, [dim]: positions } });
  return samplesFirst(field, variable.dims[0]);
}

/** The bytes that one time step of all the variables takes. Only reading tells single precision from double. */
export async function bytesPerStep(chosen: Chosen): Promise<number> {
  let bytes = 0;
  for (const variable of chosen.variables)
    bytes += (await readRun(chosen, variable, variable.dims[0], 0, 1)).data.byteLength;
  return bytes;
}

export async function readWhole({ source, selection, variables }: Chosen): Promise<Samples> {
  const fields: Field[] = [];
  for (const { name, dims } of variables) fields.push(samplesFirst(await source.read(name, selection), dims[0]));
  return samplesInMemory(fields);
}

/** Samples that stay in their files, and are read about `blockValues` values at a time. */
export function streamed(chosen: Chosen, blockValues: number): Samples {
  const { variables, steps, widths } = chosen;
  const buffers: FloatArray[] = [];
  const blockSteps = Math.max(1, Math.floor(blockValues / widths.reduce((a, b) => a + b)));

  async function read(start: number, end: number): Promise<Field[]> {
    const fields: Field[] = [];
    for (const [i, variable] of variables.entries()) {
      const field = await readRun(chosen, variable, variable.dims[0], start, end);
      const { length, constructor } = field.data;
      // A thread holds on to each array that it has seen until it next collects garbage, so it sees only this one.
      if (!(buffers[i]?.length >= length && buffers[i].constructor === constructor))
        buffers[i] = allocateLike(field.data);
      buffers[i].set(field.data);
      fields.push({ ...field, data: buffers[i].subarray(0, length) });
    }
    return fields;
  }

  async function* slabs(i: number): AsyncIterable<Field> {
    const variable = variables[i];
    const axis = variable.shape.findIndex((length, at) => at > 0 && length > 1);
    if (axis < 0) return yield await readRun(chosen, variable, variable.dims[0], 0, steps);
    const length = variable.shape[axis];
    const run = Math.max(1, Math.floor((blockValues * length) / (steps * widths[i])));
    for (let start = 0; start < length; start += run) {
      yield await readRun(chosen, variable, variable.dims[axis], start, Math.min(length, start + run));
    }
  }

  return { variables, steps, blockSteps, read, slabs };
}
