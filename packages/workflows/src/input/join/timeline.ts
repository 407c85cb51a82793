import { ClimodesError, formatTime, sizeOf, stepPositions, timeStep, type FloatArray } from "@climodes/core";
import type { Part } from "./part";

/** One time of the joined record, and where it comes from. */
export interface Step {
  readonly time: number;
  readonly part: Part;
  readonly position: number;
}

const COMPARED_AT_ONCE = 2 ** 22;
const MOST_NAMED = 3;

/** All the parts' times in order. Times that two files repeat with the same values count once; gaps are reported. */
export async function buildTimeline(parts: readonly Part[], warn: (message: string) => void): Promise<Step[]> {
  const all = parts.flatMap((part) => Array.from(part.time.values, (time, position) => ({ time, part, position })));
  const undated = all.find(({ time }) => Number.isNaN(time))?.part.source.name;
  if (undated) warn(`${undated} has steps without a date, which are left out.`);
  const steps: Step[] = [];
  const overlaps = new Map<string, [kept: Step, repeated: Step][]>();
  for (const step of all.filter(({ time }) => !Number.isNaN(time)).sort((a, b) => a.time - b.time)) {
    const last = steps.at(-1);
    if (last?.time !== step.time || last.part === step.part) {
      steps.push(step);
      continue;
    }
    const files = `${last.part.source.name} and ${step.part.source.name}`;
    if (!overlaps.get(files)?.push([last, step])) overlaps.set(files, [[last, step]]);
  }

  const at = (step: Step): string => formatTime(step.time, parts[0].time.calendar).replace("T00:00:00", "");
  const repeats: string[] = [];
  for (const [files, pairs] of overlaps) {
    const span =
      pairs.length > 1 ? `from ${at(pairs[0][0])} to ${at(pairs[pairs.length - 1][0])}` : `at ${at(pairs[0][0])}`;
    repeats.push(`${files} overlap ${span}`);
    if (await agree(pairs, parts[0])) continue;
    const message = `${repeats.at(-1)}, with different values of ${parts[0].variable.name}. Leave one out, or cut it with "climodes convert --time".`;
    throw new ClimodesError("INVALID_DATA", message);
  }
  if (repeats.length > 0) warn(`${firstFew(repeats)}. The values agree, and each time is taken once.`);
  const gaps = gapsBetweenFiles(steps).map(
    ([before, after]) =>
      `between ${at(before)} in ${before.part.source.name} and ${at(after)} in ${after.part.source.name}`,
  );
  if (gaps.length > 0) warn(`The record has ${gaps.length > 1 ? `${gaps.length} gaps` : "a gap"}: ${firstFew(gaps)}.`);
  return steps;
}

function firstFew(items: readonly string[]): string {
  const rest = items.length > MOST_NAMED ? [`and ${items.length - MOST_NAMED} more`] : [];
  return [...items.slice(0, MOST_NAMED), ...rest].join("; ");
}

function gapsBetweenFiles(steps: readonly Step[]): [before: Step, after: Step][] {
  if (steps.length < 2) return [];
  const axis = { values: Float64Array.from(steps, ({ time }) => time), calendar: steps[0].part.time.calendar };
  const usual = timeStep(axis);
  if (!usual) return [];
  const positions = stepPositions(axis, usual);
  return steps.flatMap((step, i): [Step, Step][] =>
    i > 0 && step.part !== steps[i - 1].part && positions[i] - positions[i - 1] > 1.5 ? [[steps[i - 1], step]] : [],
  );
}

async function agree(pairs: readonly [Step, Step][], { variable, time }: Part): Promise<boolean> {
  const batch = Math.ceil((COMPARED_AT_ONCE * time.values.length) / sizeOf(variable.shape)) || 1;
  for (let first = 0; first < pairs.length; first += batch) {
    const read = (side: 0 | 1): Promise<FloatArray> =>
      pairs[0][side].part.read(
        new Map([[time.dims[0], pairs.slice(first, first + batch).map((pair) => pair[side].position)]]),
      );
    if (!alike(await read(0), await read(1))) return false;
  }
  return true;
}

/** Alike but for what packing into 16 bits, or rounding to Float32, explains. */
function alike(a: FloatArray, b: FloatArray): boolean {
  let [min, max] = [Infinity, -Infinity];
  for (const value of a) if (Number.isFinite(value)) [min, max] = [Math.min(min, value), Math.max(max, value)];
  const tolerance = 1e-3 * (max - min) + 2e-5 * Math.max(-min, max);
  return a.every((value, i) => Object.is(value, b[i]) || Math.abs(value - b[i]) <= tolerance);
}
