import { ClimodesError, datasetSource, findAxis, formatTime, listNames, sizeOf, tableToDataset } from "@climodes/core";
import type { Column, Coordinate, Dataset, DataSource, Table, Variable } from "@climodes/core";

const MOST_CELLS = 2 ** 27;

/** A table's columns of numbers as variables, with its columns of text as their labels. */
export function datasetOfTable(table: Table): Dataset {
  const { fields, attrs } = tableToDataset(table);
  const labelled = table.columns.flatMap(({ name, values, attrs = {} }): [string, Coordinate][] => {
    if (values instanceof Float64Array || fields.length === 0) return [];
    return [
      [name, { dims: fields[0].dims, values: Float64Array.from(values, (_, row) => row), attrs, labels: values }],
    ];
  });
  return {
    attrs,
    fields: fields.map((field) => ({ ...field, coords: { ...Object.fromEntries(labelled), ...field.coords } })),
  };
}

/** A row for every point, with its date, its coordinates and each variable's value there. */
export async function tableOfDataset(data: Dataset | DataSource): Promise<Table> {
  const source = "fields" in data ? datasetSource(data, "The data set") : data;
  const grid = widestVariable(source);
  const rows = sizeOf(grid.shape);
  const axis = findAxis(grid, "time");
  const time = axis?.calendar ? { name: axis.name, calendar: axis.calendar } : undefined;
  const places = ["lat", "lon", "level"] as const;
  const isTold = ([name, { dims }]: [string, Coordinate]): boolean =>
    dims.length > 0 || places.some((kind) => findAxis(grid, kind)?.name === name);
  const coords = Object.entries(grid.coords)
    .filter(isTold)
    .filter(([name]) => name !== time?.name);
  const bare = grid.dims.filter(
    (dim) => dim !== "row" && !(dim in grid.coords) && !(time && String(axis?.dims) === dim),
  );
  if (rows * (coords.length + bare.length + source.variables.length + 1) > MOST_CELLS) {
    throw new ClimodesError(
      "TOO_LARGE",
      `A table of ${grid.name} would have ${rows} rows. Select less, split it by time, or write NetCDF.`,
    );
  }

  const columns: Column[] = bare.map((dim) => ({ name: dim, values: spread(grid, [dim]) }));
  for (const [name, { dims, values, labels, calendar, attrs }] of coords) {
    const texts =
      labels ?? (calendar && Array.from(values, (value) => (Number.isNaN(value) ? "" : formatTime(value, calendar))));
    const cells = texts
      ? Array.from(spread(grid, dims), (position) => texts[position])
      : spread(grid, dims, shortest(values));
    columns.push({ name, values: cells, attrs });
  }
  for (const { name } of source.variables) {
    const { dims, data: values, attrs } = await source.read(name);
    columns.push({
      name,
      values: spread(grid, dims, values instanceof Float32Array ? shortest(values) : values),
      attrs,
    });
  }
  return {
    columns,
    ...(axis && time && { time: { calendar: time.calendar, values: spread(grid, axis.dims, axis.values) } }),
  };
}

/** The variable whose points are the rows. The others must lie on the same grid, or on a part of its dimensions. */
function widestVariable({ name, variables }: DataSource): Variable {
  if (variables.length === 0)
    throw new ClimodesError("VARIABLE_NOT_FOUND", `${name} has no variables, so there is no table to write.`);
  const grid = variables.reduce((widest, variable) => (variable.dims.length > widest.dims.length ? variable : widest));
  const fits = ({ dims, shape, coords }: Variable): boolean =>
    dims.every((dim, axis) => {
      const [own, common] = [coords[dim]?.values, grid.coords[dim]?.values];
      return (
        grid.shape[grid.dims.indexOf(dim)] === shape[axis] &&
        (!own || !common || own.every((value, i) => Object.is(value, common[i])))
      );
    });
  const odd = variables.filter((variable) => !fits(variable)).map((variable) => variable.name);
  if (odd.length === 0) return grid;
  throw new ClimodesError(
    "GRID_MISMATCH",
    `One table cannot hold both ${grid.name} and ${listNames(odd)}, as their grids differ. Choose with --var.`,
  );
}

/** Repeats values along `dims` over the whole grid. Without values, it gives their positions. */
function spread(grid: Variable, dims: readonly string[], values?: ArrayLike<number>): Float64Array {
  const positions = new Float64Array(sizeOf(grid.shape));
  for (const dim of dims) {
    const axis = grid.dims.indexOf(dim);
    const [length, stride] = [grid.shape[axis], sizeOf(grid.shape.slice(axis + 1))];
    for (let row = 0; row < positions.length; row++)
      positions[row] = positions[row] * length + (Math.floor(row / stride) % length);
  }
  return values ? positions.map((position) => values[position]) : positions;
}

/** Values that were Float32 as the shortest decimals that say so: 0.1, not 0.10000000149011612. */
function shortest(values: Float32Array | Float64Array): Float64Array | Float32Array {
  if (values.some((value) => !Object.is(Math.fround(value), value))) return values;
  return Float64Array.from(values, (value) => {
    if (Number.isInteger(value) && Math.abs(value) < 1e15) return value;
    for (let digits = 6; digits <= 9 && Number.isFinite(value); digits++) {
      const decimal = Number(value.toPrecision(digits));
      if (Math.fround(decimal) === value) return decimal;
    }
    return value;
  });
}
