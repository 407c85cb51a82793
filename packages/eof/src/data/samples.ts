import { allocateLike, ClimodesError, findTimeAxis, formatTime, transposeField } from "@climodes/core";
import type { Field, Variable } from "@climodes/core";
import { threadCount } from "@climodes/linalg";
import { sampleDimension, toFields, type EofInput } from "./input";

/** Variables on the same time steps, with time first, that can be read a few steps at a time. */
export interface Samples {
  readonly variables: readonly Variable[];
  readonly steps: number;
  /** How many steps are read at once. Data in memory has them all. */
  readonly blockSteps: number;
  /** Set where the data is in memory. */
  readonly fields?: readonly Field[];
  /** The steps from `start` up to but not including `end`. The result lasts until the next call. */
  read(start: number, end: number): readonly Field[] | Promise<readonly Field[]>;
  /** One variable at all its times, in pieces that are runs of its cells. Data in memory needs none. */
  slabs?(variable: number): AsyncIterable<Field>;
}

/** The same samples, changed block by block. */
export function mapSamples(
  samples: Samples,
  change: (fields: readonly Field[], start: number) => readonly Field[],
  variables: readonly Variable[] = samples.variables,
): Samples {
  if (samples.fields) return samplesInMemory(change(samples.fields, 0));
  const { steps, blockSteps } = samples;
  return { variables, steps, blockSteps, read: async (start, end) => change(await samples.read(start, end), start) };
}

const WORTH_SHARING = 1 << 18;

export function samplesOf(input: EofInput, sampleDim?: string): Samples {
  return samplesInMemory(toFields(input).map((field) => samplesFirst(field, sampleDimension(field, sampleDim))));
}

export function samplesFirst(field: Field, dim: string): Field {
  return transposeField(field, [dim, ...field.dims.filter((other) => other !== dim)]);
}

export function samplesInMemory(given: readonly Field[]): Samples {
  const steps = commonSteps(given);
  const fields = given.map(shareWithThreads);
  return { variables: fields, steps, blockSteps: steps, fields, read: () => fields };
}

/** One copy now saves the threads one in every pass. */
function shareWithThreads(field: Field): Field {
  const { data } = field;
  const isShared = typeof SharedArrayBuffer !== "function" || data.buffer instanceof SharedArrayBuffer;
  if (isShared || data.length < WORTH_SHARING || threadCount() === 1) return field;
  const copy = allocateLike(data);
  copy.set(data);
  return { ...field, data: copy };
}

/** The number of time steps, which all the variables must share. */
export function commonSteps([first, ...others]: readonly Variable[]): number {
  const times = findTimeAxis(first);
  for (const other of others) {
    const own = findTimeAxis(other);
    const step = times && own ? own.values.findIndex((time, i) => Math.abs(time - times.values[i]) > 1) : -1;
    let cause: string | undefined;
    if (other.shape[0] !== first.shape[0]) {
      cause = `${first.name} has ${first.shape[0]} time steps and ${other.name} has ${other.shape[0]}`;
    } else if (times && own && step >= 0) {
      const [a, b] = [times, own].map(({ values, calendar }) => formatTime(values[step], calendar));
      cause = `Time step ${step + 1} is ${a} in ${first.name} and ${b} in ${other.name}`;
    }
    if (cause) throw new ClimodesError("SHAPE_MISMATCH", `${cause}. Select times that they share, as --time does.`);
  }
  return first.shape[0];
}
