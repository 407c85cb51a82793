import { sizeOf, type Field, type Variable } from "@climodes/core";
import { addClimatology, fitClimatology, subtractClimatology, type Climatology } from "@climodes/filters";
import { firstDimension, gridOf, prepend } from "../data/grid";
import { mapSamples, type Samples } from "../data/samples";
import { wait, type Work } from "../data/work";
import type { Removed } from "./column-statistics";
import type { StackOptions } from "./options";
import { precisionOf } from "./survey";
import { fitTrend, positionsFor, shiftByTrend, type Trend } from "./trend";

/** What `anomalies` and `detrend` take from one variable, in that order. */
export interface Baseline {
  readonly climatology?: Climatology;
  readonly trend?: Trend;
}

type Fitted = Baseline & Removed;

const DOUBLE = { precision: "double" } as const;

/** One for each variable, or none at all where nothing is to be removed. */
export function* fitBaselines(samples: Samples, options: StackOptions): Work<Fitted[]> {
  if (!options.anomalies && !options.detrend) return [];
  if (samples.fields) return samples.fields.map((field) => fitBaseline(field, options));
  const fitAll = async (): Promise<Fitted[]> => {
    const fitted: Fitted[] = [];
    for (const [i, variable] of samples.variables.entries()) {
      const pieces: Fitted[] = [];
      for await (const slab of samples.slabs?.(i) ?? []) pieces.push(fitBaseline(slab, options));
      fitted.push(joinBaselines(pieces, gridOf(variable)));
    }
    return fitted;
  };
  return yield* wait(fitAll());
}

function fitBaseline(field: Field, { anomalies, detrend }: StackOptions): Fitted {
  const climatology = anomalies ? fitClimatology(field) : undefined;
  const trend = detrend ? fitTrend(climatology ? subtractClimatology(field, climatology, DOUBLE) : field) : undefined;
  const magnitude = new Float64Array(sizeOf(field.shape.slice(1)));
  (climatology?.values.data ?? trend?.level)?.forEach((value: number, i: number) => {
    if (Math.abs(value) > magnitude[i % magnitude.length]) magnitude[i % magnitude.length] = Math.abs(value);
  });
  return { climatology, trend, magnitude, precision: precisionOf(field.data) };
}

function joinBaselines(pieces: readonly Fitted[], grid: Variable): Fitted {
  const cells = sizeOf(grid.shape);
  const join = (arrayOf: (piece: Fitted) => Field["data"] | undefined, rows: number = 1): Float64Array => {
    const joined = new Float64Array(rows * cells);
    let first = 0;
    for (const piece of pieces) {
      const [values, width] = [arrayOf(piece), piece.magnitude.length];
      for (let row = 0; values && row < rows; row++)
        joined.set(values.subarray(row * width, (row + 1) * width), row * cells + first);
      first += width;
    }
    return joined;
  };
  const { climatology, trend, precision } = pieces[0];
  const joinCycle = (values: Field): Field => ({
    ...prepend([firstDimension(values)], grid),
    data: join((piece) => piece.climatology?.values.data, values.shape[0]),
  });
  return {
    precision,
    magnitude: join((piece) => piece.magnitude),
    climatology: climatology && { ...climatology, values: joinCycle(climatology.values) },
    trend: trend && {
      ...trend,
      level: join((piece) => piece.trend?.level),
      slope: join((piece) => piece.trend?.slope),
    },
  };
}

export function removeBaselines(samples: Samples, baselines: readonly Baseline[]): Samples {
  if (baselines.length === 0) return samples;
  const positions = baselines.map(({ trend }, i) => trend && positionsFor(samples.variables[i], trend));
  return mapSamples(samples, (fields, start) =>
    fields.map((field, i) => {
      const [{ climatology, trend }, own] = [baselines[i], positions[i]];
      const anomalies = climatology ? subtractClimatology(field, climatology, DOUBLE) : field;
      return trend && own ? shiftByTrend(anomalies, trend, own.subarray(start), -1) : anomalies;
    }),
  );
}

export function restoreBaseline(field: Field, { climatology, trend }: Baseline = {}): Field {
  const anomalies = trend ? shiftByTrend(field, trend, positionsFor(field, trend), 1) : field;
  return climatology ? addClimatology(anomalies, climatology, DOUBLE) : anomalies;
}
