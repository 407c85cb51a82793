import { ClimodesError, createField, requireTimeAxis, sizeOf, timeFirst, type Field } from "@climodes/core";
import { describePeriod } from "../olr/calendar";
import { checkAtLeastDaily } from "../olr/daily-means";
import { matchDates, withAmplitudeAndPhase, type Pcs } from "../pcs/mjo-index";
import { checkThreshold, type ActivityOptions } from "./events";

export interface PhaseComposites {
  /** Phase × the field's other dimensions, in its units. Missing values are skipped; a phase with no day is NaN. */
  readonly mean: Field;
  /** Of that mean. Neighbouring days are not independent, so each passage through a phase counts as one sample. */
  readonly standardError: Field;
  /** How many active days each phase has, from phase 1. */
  readonly days: readonly number[];
}

const PHASES = [1, 2, 3, 4, 5, 6, 7, 8];

/** The mean of any daily or finer field over the active days of each phase. Pass anomalies to get anomalies. */
export function phaseComposites(given: Field, pcs: Pcs, options: ActivityOptions = {}): PhaseComposites {
  const threshold = checkThreshold(options);
  const field = timeFirst(given);
  const time = requireTimeAxis(field);
  checkAtLeastDaily(field.name, time);
  const { amplitude, phase } = withAmplitudeAndPhase(pcs);
  const dayOfStep = matchDates(pcs.time, time);
  if (dayOfStep.every((day) => day < 0)) {
    const message = `${field.name} (${describePeriod(time)}) has no date in common with the index (${describePeriod(pcs.time)}). Give a field from the same period.`;
    throw new ClimodesError("EMPTY_SELECTION", message);
  }

  const passages = PHASES.map((): number[][] => []);
  dayOfStep.forEach((day, step) => {
    if (!(amplitude[day] >= threshold)) return;
    const own = passages[phase[day] - 1];
    const latest = own.at(-1);
    if (latest && Math.abs(day - dayOfStep[latest[latest.length - 1]]) <= 1) latest.push(step);
    else own.push([step]);
  });
  const statistics = passages.map((own) => meanAndError(field, own));
  return {
    mean: byPhase(
      field,
      field.name,
      statistics.map(({ mean }) => mean),
    ),
    standardError: byPhase(
      field,
      `${field.name}_standard_error`,
      statistics.map(({ error }) => error),
    ),
    days: passages.map((own) => new Set(own.flat().map((step) => dayOfStep[step])).size),
  };
}

/** The mean of the steps, and its cluster-robust standard error with the passages as clusters. */
function meanAndError(field: Field, passages: readonly number[][]): { mean: Float64Array; error: Float64Array } {
  const whole = sumSteps(field, passages.flat());
  const mean = whole.sums.map((sum, cell) => sum / whole.counts[cell]);
  const [squares, samples] = [new Float64Array(mean.length), new Float64Array(mean.length)];
  for (const passage of passages) {
    const { sums, counts } = sumSteps(field, passage);
    for (let cell = 0; cell < mean.length; cell++) {
      squares[cell] += (sums[cell] - counts[cell] * mean[cell]) ** 2;
      samples[cell] += Math.sign(counts[cell]);
    }
  }
  const error = samples.map((n, cell) => (n > 1 ? Math.sqrt((squares[cell] * n) / (n - 1)) / whole.counts[cell] : NaN));
  return { mean, error };
}

function sumSteps({ data, shape }: Field, steps: readonly number[]): { sums: Float64Array; counts: Float64Array } {
  const cells = sizeOf(shape.slice(1));
  const [sums, counts] = [new Float64Array(cells), new Float64Array(cells)];
  for (const step of steps) {
    for (let cell = 0; cell < cells; cell++) {
      const value = data[step * cells + cell];
      if (Number.isNaN(value)) continue;
      sums[cell] += value;
      counts[cell]++;
    }
  }
  return { sums, counts };
}

function byPhase({ dims, shape, coords, attrs }: Field, name: string, maps: readonly Float64Array[]): Field {
  const data = new Float64Array(maps.length * maps[0].length);
  maps.forEach((map, i) => data.set(map, i * map.length));
  const timeless = Object.entries(coords).filter(([, coordinate]) => !coordinate.dims.includes(dims[0]));
  return createField({
    name,
    dims: ["mjo_phase", ...dims.slice(1)],
    shape: [PHASES.length, ...shape.slice(1)],
    coords: { mjo_phase: PHASES, ...Object.fromEntries(timeless) },
    attrs: Object.fromEntries(Object.entries(attrs).filter(([key]) => key === "units" || key === "long_name")),
    data,
  });
}
