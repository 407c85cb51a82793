import { ClimodesError, createField, getField, modelAttributes, modelOptions, sizeOf } from "@climodes/core";
import { textAttribute, type Dataset, type Field, type TimeStep } from "@climodes/core";
import { climatologyFromField, climatologyToField } from "@climodes/filters";
import { rowOf, toMatrix, zeros, type Matrix } from "@climodes/linalg";
import { createDynamics, type Dynamics, type Operators } from "../dynamics/dynamics";
import { pickColumns, run } from "../dynamics/matrices";
import { blankMaps, gridOf, numbered } from "../fields/grid";
import { timeCoordinate } from "../time/dates";
import type { Component, ModelState, Settings } from "./state";
import { stateCoordinate, statesField } from "./states-field";

/** The attribute `climodes_layout`: all that is not an array. */
interface Layout extends Pick<ModelState, "inputStep" | "stateNames" | "warnings"> {
  readonly step?: TimeStep;
  readonly variables: readonly (Pick<Component, "recipe" | "firstState"> & Pick<Field, "attrs">)[];
  readonly systems: readonly (Pick<Operators, "pairs" | "negativeNoiseEigenvalues"> & { hasNyquist: boolean })[];
}

const MATRICES = {
  G: "propagator over the training lag, from state_from to state",
  L: "linear operator for one time step, from state_from to state",
  Q: "covariance of the noise for one time step",
  C0: "covariance of the states",
  nyquist: "projector on the Nyquist modes",
} as const;
type MatrixName = keyof typeof MATRICES;

export function storeModel(model: ModelState): Dataset {
  const { settings, inputStep, components, stateNames, states, dates, systems, warnings } = model;
  const layout: Layout = {
    ...{ inputStep, step: dates.step, stateNames, warnings },
    variables: components.map(({ recipe, firstState, grid }) => ({ recipe, firstState, attrs: grid.attrs })),
    systems: systems.map(({ pairs, negativeNoiseEigenvalues, nyquist }) => {
      return { pairs, negativeNoiseEigenvalues, hasNyquist: nyquist !== undefined };
    }),
  };
  const fields = [
    ...matrixFields(systems.slice(0, 1), stateNames),
    ...matrixFields(systems.slice(1), stateNames),
    statesField(toMatrix(states), stateNames, { time: timeCoordinate(dates) }),
    createField({
      name: "variance_fraction",
      dims: ["state"],
      coords: { state: stateCoordinate(stateNames) },
      attrs: { long_name: "share of the variance of the state's variable or group" },
      data: model.varianceFraction.slice(),
    }),
    ...components.flatMap(componentFields),
  ];
  return { fields, attrs: { ...modelAttributes("lim", settings), climodes_layout: JSON.stringify(layout) } };
}

function matrixFields(systems: readonly Dynamics[], names: readonly string[]): Field[] {
  const isMonthly = systems.length > 1;
  const states = { state: stateCoordinate(names), state_from: stateCoordinate(names, "state_from") };
  const coords = { ...(isMonthly && numbered("month", 12)), ...states };
  const present = (Object.keys(MATRICES) as MatrixName[]).filter((name) => systems.some((system) => system[name]));
  return present.map((name) =>
    createField({
      name: isMonthly ? `monthly_${name}` : name,
      dims: Object.keys(coords),
      coords,
      attrs: { long_name: MATRICES[name] },
      data: toMatrix(systems.map((system) => (system[name] ?? zeros(names.length, names.length)).data)).data,
    }),
  );
}

function componentFields(component: Component): Field[] {
  const { recipe, patterns, deviations, mean, factors, climatology, grid } = component;
  const units = textAttribute(grid.attrs, "units");
  const maps = (suffix: string, meaning: string, values: Matrix, dim?: string): Field => {
    const along = dim === undefined ? {} : numbered(`${recipe.name}_${dim}`, values.rows);
    const attrs = { long_name: meaning, ...(units && suffix !== "factor" && { units }) };
    const { field, put } = blankMaps(component, along, { name: `${recipe.name}_${suffix}`, attrs });
    for (const row of run(0, values.rows)) put(row, rowOf(values, row));
    return field;
  };
  return [
    maps("pattern", "anomaly for one unit of each of the variable's states", patterns, "mode"),
    maps("factor", "a state is the sum of anomaly x factor x pattern", toMatrix([factors])),
    maps("mean", "training mean, after any climatology", toMatrix([mean])),
    maps("deviation", "untruncated standard deviation: of all times, then by monthly model", deviations, "season"),
    ...(climatology ? [climatologyToField(climatology, `${recipe.name}_climatology`)] : []),
  ];
}

export function loadModel(dataset: Dataset): ModelState {
  const settings = modelOptions<Settings>(dataset, "lim");
  try {
    const layout = JSON.parse(textAttribute(dataset.attrs, "climodes_layout") ?? "") as Layout;
    const { inputStep, step, stateNames, warnings } = layout;
    const states = getField(dataset, "states");
    const { values, calendar } = states.coords[states.dims[0]];
    return {
      ...{ settings, inputStep, stateNames, warnings },
      dates: { values, calendar, step },
      states: rowsOf(states, stateNames.length),
      varianceFraction: Float64Array.from(getField(dataset, "variance_fraction").data),
      components: layout.variables.map((entry) => loadComponent(dataset, entry, settings)),
      systems: layout.systems.map((entry, month) => loadSystem(dataset, entry, month, settings.tau, stateNames.length)),
    };
  } catch (cause) {
    const message =
      "The linear inverse model is damaged: some of its variables are missing or changed. Train it again.";
    throw new ClimodesError("MODEL_INVALID", message, { cause });
  }
}

function rowsOf({ name, data }: Field, cols: number): Matrix {
  if (data.length % cols !== 0) throw new RangeError(`${name} does not have rows of ${cols} values.`);
  return { rows: data.length / cols, cols, data: data instanceof Float64Array ? data : Float64Array.from(data) };
}

function loadSystem(
  dataset: Dataset,
  { hasNyquist, ...counts }: Layout["systems"][number],
  month: number,
  tau: number,
  size: number,
): Dynamics {
  const matrix = (name: MatrixName): Matrix => {
    const all = rowsOf(getField(dataset, month > 0 ? `monthly_${name}` : name), size * size);
    const data = rowOf(all, Math.max(0, month - 1)).slice();
    if (data.length === 0 || !data.every(Number.isFinite)) throw new RangeError(`${name} lacks values.`);
    return { rows: size, cols: size, data };
  };
  const [G, L, Q, C0] = (["G", "L", "Q", "C0"] as const).map(matrix);
  return createDynamics({ tau, ...counts, G, L, Q, C0, nyquist: hasNyquist ? matrix("nyquist") : undefined });
}

function loadComponent(dataset: Dataset, entry: Layout["variables"][number], { anomalies }: Settings): Component {
  const { recipe, firstState, attrs } = entry;
  const stored = (suffix: string): Field => getField(dataset, `${recipe.name}_${suffix}`);
  const grid = { ...gridOf(stored("mean"), ""), name: recipe.name, attrs };
  const size = sizeOf(grid.shape);
  const { data: mean } = stored("mean");
  const cells = Int32Array.from(run(0, size)).filter((cell) => !Number.isNaN(mean[cell]));
  const atCells = (suffix: string): Matrix => pickColumns(rowsOf(stored(suffix), size), cells);
  return {
    ...{ recipe, firstState, grid, cells },
    climatology: anomalies ? climatologyFromField(stored("climatology")) : undefined,
    mean: atCells("mean").data,
    factors: atCells("factor").data,
    patterns: atCells("pattern"),
    deviations: atCells("deviation"),
  };
}
