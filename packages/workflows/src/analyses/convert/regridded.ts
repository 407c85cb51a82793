import { allocateLike, findAxis, findVariable, planSelection, requireAxis, select, sizeOf } from "@climodes/core";
import type { DataSource, Field, FloatArray, Selection, Variable } from "@climodes/core";
import { regrid, type RegridOptions } from "@climodes/filters";

/** Values of the old grid in memory at once. */
const BATCH_VALUES = 2 ** 24;

interface Regridded {
  readonly variable: Variable;
  read(selection: Selection): Promise<Field>;
}

/** A source whose maps are regridded as they are read. Variables that are not maps pass through. */
export async function regriddedSource(source: DataSource, options: RegridOptions): Promise<DataSource> {
  const isMap = (variable: Variable): boolean => (["lat", "lon"] as const).every((kind) => findAxis(variable, kind));
  const hasMaps = source.variables.some(isMap);
  const all: Regridded[] = [];
  for (const variable of source.variables) {
    const unchanged: Regridded = { variable, read: (selection) => source.read(variable.name, selection) };
    all.push(hasMaps && !isMap(variable) ? unchanged : await regridded(source, variable, options));
  }
  const variables = all.map(({ variable }) => variable);
  const read: DataSource["read"] = async (name, selection = {}) =>
    all[variables.indexOf(findVariable({ name: source.name, variables }, name))].read(selection);
  return { ...source, variables, read };
}

async function regridded(source: DataSource, old: Variable, options: RegridOptions): Promise<Regridded> {
  const horizontal = [...requireAxis(old, "lat").dims, ...requireAxis(old, "lon").dims];
  const others = old.dims.filter((dim) => !horizontal.includes(dim));
  const lengthOf = (dim: string): number => old.shape[old.dims.indexOf(dim)];
  const readMaps = async (indices: [string, ArrayLike<number>][]): Promise<Field> =>
    regrid(await source.read(old.name, { indices: Object.fromEntries(indices) }), options);

  // One map shows what the new grid is.
  const sample = await readMaps(others.map((dim) => [dim, [0]]));
  const coords = Object.entries(sample.coords).map(([name, coordinate]) => {
    return [name, coordinate.dims.some((dim) => others.includes(dim)) ? old.coords[name] : coordinate] as const;
  });
  const shape = [...others.map(lengthOf), ...sample.shape.slice(-2)];
  const variable = {
    name: old.name,
    dims: sample.dims,
    shape,
    attrs: sample.attrs,
    coords: Object.fromEntries(coords),
  };
  const oldCells = sizeOf(old.shape) / sizeOf(others.map(lengthOf));

  const read: Regridded["read"] = async (selection) => {
    const plan = planSelection(variable, selection);
    const onNewGrid = { indices: Object.fromEntries([...plan.picks].filter(([dim]) => !others.includes(dim))) };
    if (others.length === 0) return { ...plan.variable, data: select(sample, onNewGrid).data };
    const [leading, ...inner] = others.map((dim) => Array.from(plan.picks.get(dim) ?? Array(lengthOf(dim)).keys()));
    const step = Math.ceil(BATCH_VALUES / (oldCells * sizeOf(inner.map((positions) => positions.length))));
    const data: FloatArray = allocateLike(sample.data, sizeOf(plan.variable.shape));
    for (let first = 0; first < leading.length; first += step) {
      const maps = await readMaps(
        [leading.slice(first, first + step), ...inner].map((positions, i) => [others[i], positions]),
      );
      data.set(select(maps, onNewGrid).data, first * (data.length / leading.length));
    }
    return { ...plan.variable, data };
  };
  return { variable, read };
}
