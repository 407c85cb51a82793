import { ClimodesError, findTimeAxis, listNames, SECONDS_PER_DAY, textAttribute } from "@climodes/core";
import type { Field, TimeAxis, TimeStep, Variable } from "@climodes/core";
import { resample } from "@climodes/filters";
import { multiply, rowOf, zeros, type InputMatrix, type Matrix } from "@climodes/linalg";
import { mapElements, run } from "../dynamics/matrices";
import { fillGaps } from "../kernels/columns";
import { createWorkspace, type Workspace } from "../kernels/workspace";
import { isInState, type Component, type ModelState } from "../model/state";
import type { LimInput } from "../options";
import { describeStep, type Dates } from "../time/dates";
import { holdsAt, writeAnomalies } from "./anomalies";
import { place, placementOf } from "./place";
import { checkSameClock, recordOf, toFields, type RawRecord } from "./record";
import { noSharedTime, sharedSpans, spansOf, type DatedSpans } from "./spans";

export interface NewDataOptions {
  /** The data's names for the model's variables, where they differ: `{ z500: "gh" }`. */
  readonly rename?: Readonly<Record<string, string>>;
  /** The dates of plain rows. */
  readonly time?: TimeAxis;
}

/** New data on a model's grids, by the model's names. */
export interface NewData {
  readonly records: ReadonlyMap<string, RawRecord>;
  readonly warnings: readonly string[];
}

/** Rows at dates. */
export interface Timed<Rows = Matrix> {
  readonly rows: Rows;
  readonly dates: Dates;
}

/** Beyond this share of missing values, the data is taken not to cover the model's region. */
const MOST_MISSING = 0.25;

/** The data's variable for one of the model's. A regressed one is not needed for a start, and may be absent. */
export function findSource<Item extends Variable>(
  offered: readonly Item[],
  component: Component,
  { rename = {} }: Pick<NewDataOptions, "rename">,
): Item | undefined {
  const { name, var: inData } = component.recipe;
  const wanted = Object.hasOwn(rename, name) ? [rename[name]] : [name, inData];
  const spellings = [(text: string): string => text, (text: string): string => text.toLowerCase()];
  const [found] = spellings.flatMap((spell) =>
    wanted.flatMap((one) => offered.filter((variable) => spell(variable.name) === spell(one))),
  );
  if (found || !isInState(component)) return found;
  const has = listNames(offered.map((variable) => variable.name)) || "none";
  const message = `The model needs the variable ${wanted[wanted.length - 1]}, which the data lacks: it has ${has}. Add a file that has it, or give its other name with --rename ${name}=NAME.`;
  throw new ClimodesError("VARIABLE_NOT_FOUND", message);
}

export function conform(model: ModelState, data: LimInput, options: NewDataOptions): NewData {
  const fields = toFields(data, options.time);
  const warnings: string[] = [];
  const records = new Map<string, RawRecord>();
  for (const component of model.components) {
    const { recipe, grid } = component;
    const field = findSource(fields, component, options);
    if (!field) continue;
    const [has, wants] = [field, grid].map(({ attrs }) => textAttribute(attrs, "units"));
    if (has && wants && has.replace(/[\s*^]/g, "") !== wants.replace(/[\s*^]/g, "")) {
      warnings.push(`${recipe.name} is in "${has}", but the model was trained in "${wants}". Nothing was converted.`);
    }
    const record = recordOf(place(field, placementOf(field, recipe, grid)), grid);
    records.set(recipe.name, onStep(record, model.inputStep, warnings));
  }
  checkSameClock([...records.values()].filter(({ dates }) => dates.calendar || records.size > 1));
  return { records, warnings };
}

/** Finer data is averaged to the training data's step. */
function onStep(record: RawRecord, step: TimeStep | undefined, warnings: string[]): RawRecord {
  const { grid, dates, field } = record;
  if (!step) return record;
  const [has, wants] = [dates.calendar ? `steps of ${describeStep(dates.step)}` : "no dates", describeStep(step)];
  const seconds = ({ unit, size }: TimeStep): number => (unit === "month" ? 30 * SECONDS_PER_DAY * size : size);
  if (!dates.calendar || (dates.step && seconds(dates.step) > seconds(step))) {
    const message = `${grid.name} has ${has}, but the model was trained on steps of ${wants}. Give dated data with that step.`;
    throw new ClimodesError("INVALID_TIME", message);
  }
  if (!dates.step || describeStep(dates.step) === wants) return { ...record, dates: { ...dates, step } };
  warnings.push(`${grid.name} has ${has}, so it was averaged to the model's ${wants}.`);
  const averaged: Field = resample(field, { to: wants, incomplete: "drop" }).data;
  const { values } = findTimeAxis(averaged) ?? dates;
  return { ...recordOf(averaged, grid), dates: { values, calendar: dates.calendar, step } };
}

/** The times at which a variable's anomalies can be had. */
export function spansFor(
  { settings }: ModelState,
  { cells, climatology }: Component,
  record: RawRecord,
  usable: (time: number) => boolean = () => true,
): DatedSpans {
  return spansOf(record, cells, settings, (time) => usable(time) && holdsAt(climatology, time, record.dates));
}

/** Times × the model's cells, by the training climatology and mean. Gaps stay. */
export function anomaliesOf(record: RawRecord, component: Component, spans: DatedSpans, into: Workspace): InputMatrix {
  const single = record.values.cols > 1 && record.values.data instanceof Float32Array;
  const matrix = into(spans.first.length, component.cells.length, single);
  writeAnomalies(record, component, spans, { target: matrix });
  return matrix;
}

/** The states at every time that all the variables have. */
export function projectStates(
  model: ModelState,
  { records }: Pick<NewData, "records">,
  usable?: (time: number) => boolean,
  workspace: Workspace = createWorkspace(),
): Timed & { readonly warnings: readonly string[] } {
  const components = model.components.filter(isInState);
  const own = components.flatMap(({ recipe }) => records.get(recipe.name) ?? []);
  const spans = sharedSpans(components.map((component, i) => spansFor(model, component, own[i], usable)));
  const { dates } = spans[0];
  if (dates.values.length === 0 && !usable) throw noSharedTime(own, model.settings);
  const rows = zeros(dates.values.length, model.stateNames.length);
  const warnings = components.flatMap((component, i) => {
    const { patterns, factors, firstState, recipe } = component;
    const anomalies = anomaliesOf(own[i], component, spans[i], workspace);
    const missing = fillGaps(anomalies, new Float64Array(anomalies.cols)) / anomalies.data.length;
    const duals = mapElements(patterns, (value, _, cell) => value * factors[cell]);
    const pcs = multiply(anomalies, duals, { transposeB: true });
    for (const row of run(0, pcs.rows)) rowOf(pcs, row).forEach((pc, k) => (rowOf(rows, row)[firstState + k] += pc));
    return missing > 0 ? [reportMissing(recipe.name, missing, !usable)] : [];
  });
  return { rows, dates, warnings };
}

function reportMissing(name: string, share: number, strict: boolean): string {
  const lacks = `${name} lacks ${Number((100 * share).toPrecision(2))}% of its values at the model's cells`;
  if (share <= MOST_MISSING || !strict) return `${lacks}. They count as anomalies of 0.`;
  throw new ClimodesError("GRID_MISMATCH", `${lacks}. Give data that covers the model's region.`);
}
