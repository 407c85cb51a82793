import { clusterModelFromDataset } from "@climodes/clustering";
import { ClimodesError, createTable, type Dataset } from "@climodes/core";
import type { ReportFigure } from "../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../workflow";
import { componentsFigure, scatterFigure, sizesFigure } from "./figures";
import { readRows } from "./read-rows";
import { centroidsTable, displayHead, labelsTable, METHOD_NAMES } from "./tables";

export const reconstructs = true;

export async function apply(stored: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const model = clusterModelFromDataset(stored);
  const names = model.variables.map(({ name }) => name);
  const rows = await readRows(await context.open(options.files), { ...options, var: options.var ?? names });
  const table = { ...rows.table, columns: matchColumns(rows.table.columns, names) };
  const assigned = model.predict(table);
  assigned.warnings.forEach(context.warn);

  const { labels, sizes, inertia, skipped } = assigned;
  const nearest = model.nearestRows(table).map((row) => rows.numbers[row]);
  const centroids = centroidsTable(model, sizes, nearest);
  const used = labels.length - skipped;
  const centroidOfEachRow = (j: number): Float64Array => labels.map((label) => model.centroids[label - 1]?.[j] ?? NaN);
  return {
    headline: `${used} rows were given to the nearest of the ${model.k} centroids of a ${METHOD_NAMES[model.method]} model.`,
    summary: { method: model.method, k: model.k, sizes, inertia, rows: nearest, used, skipped },
    tables: [displayHead("Centroids", centroids)],
    files: () => ({
      "labels.csv": labelsTable(rows, assigned),
      "centroids.csv": centroids,
      ...(options.reconstruct && {
        "reconstruction.csv": createTable(
          Object.fromEntries(names.map((name, j) => [name, centroidOfEachRow(j)])),
          table.time,
        ),
      }),
    }),
    report: () => ({
      title: "New rows in saved clusters",
      figures: [scatterFigure(model, { table, labels }), sizesFigure(sizes)],
      method: ["Each row was scaled as the model's own rows were, and took the label of the nearest centroid."],
      references: [],
    }),
  };
}

export function figures(stored: Dataset): ReportFigure[] {
  const model = clusterModelFromDataset(stored);
  const sizes = stored.fields.find(({ name }) => name === "size");
  return [
    scatterFigure(model),
    ...(model.lattice ? [componentsFigure(model, model.lattice)] : []),
    ...(sizes ? [sizesFigure(Array.from(sizes.data))] : []),
  ];
}

/** Columns go by name where they have the model's names, and otherwise stand for its variables in order. */
function matchColumns<Item extends { name: string }>(
  columns: readonly Item[],
  names: readonly string[],
): readonly Item[] {
  if (names.every((name) => columns.some((column) => column.name.toLowerCase() === name.toLowerCase()))) return columns;
  if (columns.length === names.length) return columns.map((column, j) => ({ ...column, name: names[j] }));
  const message = `${columns.length} columns were chosen, but the model has ${names.length} (${names.join(", ")}). Give --var one for each, in that order.`;
  throw new ClimodesError("SHAPE_MISMATCH", message);
}
