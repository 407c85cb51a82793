import { allocateLike, ClimodesError, findTimeAxis, findVariable, planSelection, reportProgress } from "@climodes/core";
import { sizeOf, timeStep, type DataSource, type Field, type ProgressOptions, type Selection } from "@climodes/core";
import type { Variable } from "@climodes/core";
import { run } from "../dynamics/matrices";
import { ticksWithin, type Init } from "../forecast/starts";
import { stateOf, type LimModel } from "../model/model";
import type { ModelState } from "../model/state";
import type { LimOptions } from "../options";
import { later, tickOf } from "../time/dates";
import { findSource, type NewDataOptions } from "./new-data";
import { onGrid, placementOf, type Placement } from "./place";
import { recipesOf } from "./recipes";

type When = Pick<Selection, "time" | "months">;

export interface ReadForModelOptions extends When, Pick<NewDataOptions, "rename">, ProgressOptions {
  /**
   * Of a large file, reads only what lies from `before` steps before these starts to `after` steps after them.
   * Without `init` the start is the last time.
   */
  readonly around?: { readonly init?: Init; readonly before: number; readonly after: number };
}

/** Up to this many values are read, or regridded, at once. */
const BLOCK_VALUES = 1 << 22;

/** The variables that `lim` or `validateLim` needs with these options. Fine grids are coarsened as they are read. */
export async function readForTraining(source: DataSource, options: Omit<LimOptions, "time"> & When): Promise<Field[]> {
  const { time, months } = options;
  const fields: Field[] = [];
  for (const recipe of recipesOf(source.variables, { ...options, time: undefined })) {
    const variable = findVariable(source, recipe.var);
    fields.push(await readPlaced(source, variable, placementOf(variable, recipe), { time, months }, options));
  }
  return fields;
}

/** The model's variables, under its names and on its grids. */
export async function readForModel(
  source: DataSource,
  model: LimModel,
  options: ReadForModelOptions = {},
): Promise<Field[]> {
  const state = stateOf(model);
  const unknown = Object.keys(options.rename ?? {}).find((key) => !model.variables.some(({ name }) => name === key));
  if (unknown !== undefined) {
    const message = `--rename names ${unknown}, which the model lacks. Put the model's name first, as in ${model.variables[0].name}=NAME.`;
    throw new ClimodesError("VARIABLE_NOT_FOUND", message);
  }
  const found = state.components.flatMap((component) => {
    const variable = findSource(source.variables, component, options);
    return variable ? [{ component, variable }] : [];
  });
  const when = { time: options.time, months: options.months };
  const selected = found.map(({ variable }) => planSelection(variable, when).variable);
  const isLarge = selected.some(({ shape }) => sizeOf(shape) > BLOCK_VALUES);
  const fields: Field[] = [];
  for (const [i, { component, variable }] of found.entries()) {
    const indices = isLarge && options.around ? nearStarts(state, selected, i, options.around) : undefined;
    const placement = placementOf(variable, component.recipe, component.grid);
    fields.push(await readPlaced(source, variable, placement, { ...when, indices }, options));
  }
  return fields;
}

/** Undefined, for all the times, where the starts are not among them: the error can then say which there are. */
function nearStarts(
  { dates, inputStep, settings }: ModelState,
  variables: readonly Variable[],
  place: number,
  { init, before, after }: NonNullable<ReadForModelOptions["around"]>,
): Selection["indices"] {
  const axes = variables.flatMap((variable) => findTimeAxis(variable) ?? []);
  if (axes.length < variables.length || !timeStep(axes[place])) return undefined;
  const { values, calendar, dims } = axes[place];
  const clock = { calendar, step: dates.step };
  const latest = tickOf(Math.min(...axes.map((axis) => axis.values[axis.values.length - 1])), clock);
  const [first, last] = init === undefined ? [latest, latest] : ticksWithin(init, clock);
  const starts = values.filter((time) => tickOf(time, clock) >= first && tickOf(time, clock) <= last);
  if (starts.length === 0) return undefined;
  const from = later(later(starts[0], -before - 2, clock), -settings.runningMean, { calendar, step: inputStep });
  const to = later(starts[starts.length - 1], after + 1, clock);
  return { [dims[0]]: run(0, values.length).filter((row) => values[row] >= from && values[row] <= to) };
}

async function readPlaced(
  source: DataSource,
  variable: Variable,
  placement: Placement,
  when: Selection,
  progress: ProgressOptions,
): Promise<Field> {
  const selection = { ...placement.selection, ...when };
  const whole = planSelection(variable, selection).variable;
  const axis = findTimeAxis(whole);
  const steps = axis?.values.length ?? 1;
  reportProgress(progress, `Reading ${placement.grid.name}`, 0, steps);
  if (!axis || !placement.method) return onGrid(await source.read(variable.name, selection), placement);

  const { name, ...time } = axis;
  const rows = Array.from(when.indices?.[time.dims[0]] ?? run(0, steps));
  const block = Math.ceil((BLOCK_VALUES * steps) / sizeOf(whole.shape));
  const readBlock = async (top: number): Promise<Field> => {
    const indices = { [time.dims[0]]: rows.slice(top, top + block) };
    return onGrid(await source.read(variable.name, { ...selection, indices }), placement);
  };
  const first = await readBlock(0);
  const size = sizeOf(placement.grid.shape);
  const data = allocateLike(first.data, steps * size);
  for (let top = 0; top < steps; top += block) {
    data.set((top === 0 ? first : await readBlock(top)).data, top * size);
    reportProgress(progress, `Reading ${placement.grid.name}`, Math.min(steps, top + block), steps);
  }
  const { dims, shape, coords } = placement.grid;
  return {
    ...first,
    dims: [...time.dims, ...dims],
    shape: [steps, ...shape],
    coords: { ...coords, [name]: time },
    data,
  };
}
