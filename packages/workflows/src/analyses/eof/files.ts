import { findTimeAxis, type Column, type Field, type Table } from "@climodes/core";
import type { EofModel } from "@climodes/eof";
import type { OutputFiles } from "../../workflow";

/** Column `index` of a Field of times × modes. */
export function columnOf({ shape: [rows, cols], data }: Field, index: number): Float64Array {
  return new Float64Array(rows).map((_, row) => data[row * cols + index]);
}

export function columnsOf(series: Field, prefix: string): Column[] {
  return Array.from({ length: series.shape[1] }, (_, i) => ({
    name: `${prefix}${i + 1}`,
    values: columnOf(series, i),
  }));
}

/** The columns, after the dates of `series` or else the coordinate of its samples. */
export function sampleTable(series: Field, columns: readonly Column[]): Table {
  const time = findTimeAxis(series);
  if (time?.dims[0] === series.dims[0]) return { columns, time: { values: time.values, calendar: time.calendar } };
  const own = series.coords[series.dims[0]];
  return { columns: own ? [{ name: series.dims[0], values: own.labels ?? own.values }, ...columns] : columns };
}

/** The variables that are single series, as a table's columns are. */
export function seriesVariables(model: EofModel): string[] {
  return model.variables.filter((variable) => model.weights({ variable }).data.length === 1);
}

/** The EOFs of a table: one row for each column and lag. */
export function loadingsTable(model: EofModel): Table {
  const rows = model.variables.flatMap((variable) => {
    const { data, coords } = model.eofs({ variable });
    const lags = coords.lag?.values ?? [0];
    return Array.from(lags, (lag, i) => ({ variable, lag, loadings: data.filter((_, at) => at % lags.length === i) }));
  });
  const numbers = (name: string, pick: (row: (typeof rows)[number]) => number): Column => ({
    name,
    values: Float64Array.from(rows, pick),
  });
  return {
    columns: [
      { name: "variable", values: rows.map(({ variable }) => variable) },
      ...(rows.length > model.variables.length ? [numbers("lag", ({ lag }) => lag)] : []),
      ...Array.from(model.eigenvalues, (_, mode) => numbers(`eof${mode + 1}`, ({ loadings }) => loadings[mode])),
    ],
  };
}

/** One file, unless the variables give one name to different axes. */
export function reconstructionFiles(model: EofModel, pcs?: Field): OutputFiles {
  const fields = model.variables.map((variable) => model.reconstruct({ variable, pcs }));
  if (fields.every(({ dims }) => dims.length === 1)) {
    return {
      "reconstruction.csv": sampleTable(
        fields[0],
        fields.map(({ name, data }) => ({ name, values: Float64Array.from(data) })),
      ),
    };
  }
  const axes = new Map<string, string>();
  const fits = (name: string, identity: string): boolean =>
    (axes.get(name) ?? axes.set(name, identity).get(name)) === identity;
  const agree = fields.every(
    ({ dims, shape, coords }) =>
      dims.every((dim, axis) => fits(`length ${dim}`, String(shape[axis]))) &&
      Object.entries(coords).every(([name, { values }]) => fits(`values ${name}`, values.join())),
  );
  const attrs = { history: `Rebuilt from ${model.modes} EOF modes` };
  if (agree) return { "reconstruction.nc": { fields, attrs } };
  return Object.fromEntries(
    fields.map((field) => [`reconstruction-${fileWord(field.name)}.nc`, { fields: [field], attrs }]),
  );
}

export function fileWord(name: string): string {
  return name.replace(/[^A-Za-z0-9_]+/g, "-");
}
