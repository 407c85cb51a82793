import { allocate, ClimodesError, createField, planSelection, reportProgress, requireAxis } from "@climodes/core";
import { requireTimeAxis, SECONDS_PER_DAY, sizeOf } from "@climodes/core";
import type { DataSource, Field, Selection, Variable } from "@climodes/core";
import { dailyOlr, interpolateOlr, omiGrid, type Grid, type GridOptions } from "@climodes/omi";
import type { DataOptions } from "../../input/options";
import { chooseVariables } from "../../input/read";
import type { RunContext } from "../../workflow";
import { checkMemory } from "./memory";

/** Finer or more frequent data than the index needs is read and reduced this many values at a time. */
const VALUES_IN_BLOCK = 1 << 25;

/** Reads no more of the files than the index needs, and says which grid that is. */
export async function readOlr(
  options: Pick<DataOptions, "files" | "var" | "level" | "lon" | "time" | "months"> & GridOptions,
  context: RunContext,
  valuesInBlock: number = VALUES_IN_BLOCK,
): Promise<{ olr: Field; grid: Grid }> {
  if (options.months) {
    const message =
      "The MJO index is filtered in time, so it needs every month. Leave out --months, or give it to omi-composite.";
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const source = await context.open(options.files);
  const [variable, ...others] = chooseVariables(source, options.var);
  if (others.length > 0) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `--var names ${options.var?.join(", ")}, but the MJO index takes one variable.`,
    );
  }
  const { level, lon, time } = options;
  const { warnings, ...grid } = omiGrid(planSelection(variable, { level, lon, time }).variable, options);
  warnings.forEach(context.warn);

  const selection = { level, time, indices: rowsAround(variable, grid) };
  const wanted = planSelection(variable, selection).variable;
  const days = stepsByDay(wanted);
  const [cells, values] = [grid.lat.length * grid.lon.length, sizeOf(wanted.shape)];
  const isReadWhole = values <= Math.max(2 * days.length * cells, valuesInBlock);
  checkMemory(days.length, cells, isReadWhole ? values - days.length * cells : valuesInBlock);
  if (isReadWhole) return { olr: await source.read(variable.name, selection), grid };
  const daysInBlock = Math.ceil((days.length * valuesInBlock) / values);
  return { olr: await readInBlocks(source, wanted, selection, { grid, days, daysInBlock }, context), grid };
}

/** The rows from the last one south of the grid to the first one north of it, in that order. */
function rowsAround(variable: Variable, { lat }: Grid): Record<string, number[]> {
  const { dims, values } = requireAxis(variable, "lat");
  if (dims.length !== 1 || requireAxis(variable, "lon").dims.includes(dims[0])) return {};
  const rows = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const first = rows.findLastIndex((row) => values[row] <= lat[0] + 1e-3);
  const last = rows.findIndex((row) => values[row] >= lat[lat.length - 1] - 1e-3);
  return { [dims[0]]: rows.slice(first, last + 1) };
}

/** The positions of each day's steps, the earliest day first. A step with bounds belongs where its middle is. */
function stepsByDay(variable: Variable): number[][] {
  const { values, bounds } = requireTimeAxis(variable);
  const days = new Map<number, number[]>();
  values.forEach((time, step) => {
    const day = Math.floor((bounds ? (bounds[2 * step] + bounds[2 * step + 1]) / 2 : time) / SECONDS_PER_DAY);
    days.set(day, [...(days.get(day) ?? []), step]);
  });
  return [...days].sort(([a], [b]) => a - b).map(([, steps]) => steps);
}

async function readInBlocks(
  source: DataSource,
  variable: Variable,
  selection: Selection,
  { grid, days, daysInBlock }: { grid: Grid; days: number[][]; daysInBlock: number },
  context: RunContext,
): Promise<Field> {
  const { dims, calendar } = requireTimeAxis(variable);
  const cells = grid.lat.length * grid.lon.length;
  const data = allocate(Float64Array, days.length * cells);
  const times: number[] = [];
  for (let first = 0; first < days.length; first += daysInBlock) {
    reportProgress(context, "Reading and interpolating", first, days.length);
    // The day before comes too, since a sum over a forecast may run past midnight.
    const steps = days.slice(Math.max(first - 1, 0), first + daysInBlock).flat();
    const block = await source.read(variable.name, {
      ...selection,
      indices: { ...selection.indices, [dims[0]]: steps },
    });
    const { olr, warnings } = dailyOlr(interpolateOlr(block, grid));
    warnings.forEach(context.warn);
    olr.coords.time.values.forEach((time, day) => {
      if (time <= times[times.length - 1]) return;
      data.set(olr.data.subarray(day * cells, (day + 1) * cells), cells * (times.push(time) - 1));
    });
  }
  const coords = { time: { values: Float64Array.from(times), calendar }, ...grid };
  const { name, attrs } = variable;
  return createField({
    name,
    attrs,
    dims: ["time", "lat", "lon"],
    coords,
    data: data.subarray(0, times.length * cells),
  });
}
