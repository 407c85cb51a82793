import type { ClusterModel, ComparedMethod, LabelProbabilities } from "@climodes/clustering";
import { numericColumn, type Table } from "@climodes/core";
import type { ChartFigure, Figure, LatticeFigure, ScatterMatrixFigure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { centroidColumns, countTo, METHOD_NAMES } from "./tables";

type PointSet = ScatterMatrixFigure["sets"][number];
type Lattice = NonNullable<ClusterModel["lattice"]>;

/** More would leave the panels too small to read. */
const MOST_VARIABLES = 6;
const CENTROID_NAMES = { kmeans: "Centroids", mda: "Picks", som: "Nodes", lhs: "Samples" };

function variableLabels({ variables }: ClusterModel): string[] {
  return variables.slice(0, MOST_VARIABLES).map(({ name, units, directional }) => {
    const shown = directional ? "°" : units;
    return shown && !/[)\]]$/.test(name) ? `${name} (${shown})` : name;
  });
}

function centroidSet(model: ClusterModel): PointSet {
  const columns = centroidColumns(model)
    .slice(0, MOST_VARIABLES)
    .map(({ values }) => values as Float64Array);
  return { name: CENTROID_NAMES[model.method], columns, color: "black", radius: model.k > 100 ? 1.6 : 2.8 };
}

function dataSet({ variables }: ClusterModel, table: Table): PointSet {
  const columns = variables.slice(0, MOST_VARIABLES).map(({ name, directional }) => {
    const values = numericColumn(table, name);
    return directional ? values.map((degrees) => ((degrees % 360) + 360) % 360) : values;
  });
  return { name: "Rows", columns };
}

/** Every pair of variables; one variable alone goes against the label. */
function scatter(model: ClusterModel, sets: PointSet[], labels: ArrayLike<number>[]): Figure {
  const variables = variableLabels(model);
  if (variables.length > 1) return { kind: "scatterMatrix", variables, sets };
  const layers = sets.map(
    ({ columns, ...style }, i) => ({ type: "points", ...style, x: columns[0], y: labels[i] }) as const,
  );
  return { kind: "chart", x: { label: variables[0] }, y: { label: "Label", type: "integer" }, layers };
}

export function scatterFigure(model: ClusterModel, data?: { table: Table; labels: Float64Array }): ReportFigure {
  const what = CENTROID_NAMES[model.method];
  const cut = model.variables.length > MOST_VARIABLES ? ` The first ${MOST_VARIABLES} variables are shown.` : "";
  const [centroids, own] = [centroidSet(model), countTo(model.k)];
  const name = model.method === "lhs" && !data ? "samples" : "clusters";
  if (!data)
    return { name, caption: `The ${model.k} ${what.toLowerCase()}.${cut}`, figure: scatter(model, [centroids], [own]) };
  const rows = { ...dataSet(model, data.table), groups: data.labels.map((label) => label - 1) };
  const caption = `${what} (black) over the rows, which are coloured by cluster.${model.k > 8 ? " Colours may repeat." : ""}${cut}`;
  return { name, caption, figure: scatter(model, [rows, centroids], [data.labels, own]) };
}

export function sizesFigure(sizes: readonly number[]): ReportFigure {
  const figure: ChartFigure = {
    kind: "chart",
    aspect: 0.35,
    x: { label: "Label", type: "integer" },
    y: { label: "Rows" },
    layers: [{ type: "bars", x: countTo(sizes.length), y: sizes }],
  };
  return { name: "sizes", caption: "The number of rows in each cluster.", figure };
}

function latticePanel(
  lattice: Lattice,
  title: string,
  values: readonly number[],
  rest: Partial<LatticeFigure>,
): LatticeFigure {
  return { kind: "lattice", ...lattice, title, values, ...rest };
}

export function latticeFigure(lattice: Lattice, hits: readonly number[], uMatrix: readonly number[]): ReportFigure {
  const panels = [
    latticePanel(lattice, "Hits", hits, { cellLabels: hits.map(String), color: { label: "Rows", scheme: "blues" } }),
    latticePanel(lattice, "U-matrix", uMatrix, {
      cellLabels: countTo(hits.length).map(String),
      color: { label: "Mean distance to neighbours", scheme: "viridis" },
    }),
  ];
  const caption =
    "The map's lattice: (a) the rows on each node; (b) each node's label, and its mean distance to its neighbours in the scaled space. Ridges in (b) part groups of nodes.";
  return { name: "som-lattice", caption, figure: { kind: "grid", panels } };
}

function meanDirection(directions: readonly number[]): number {
  const [sine, cosine] = [Math.sin, Math.cos].map((part) =>
    directions.reduce((sum, degrees) => sum + part((degrees * Math.PI) / 180), 0),
  );
  return Math.round((Math.atan2(sine, cosine) * 180) / Math.PI + 360) % 360;
}

export function componentsFigure(model: ClusterModel, lattice: Lattice): ReportFigure {
  const panels = variableLabels(model).map((label, j) => {
    const values = model.centroids.map((centroid) => centroid[j]);
    const { name, directional } = model.variables[j];
    const cellLabels = values.map((value) =>
      String(directional ? Math.round(value) % 360 : Number(value.toPrecision(3))),
    );
    if (!directional) return latticePanel(lattice, name, values, { cellLabels, color: { label } });
    // Colours show the turn from the mean direction, so that they do not jump at north.
    const mean = meanDirection(values);
    const turns = values.map((degrees) => ((degrees - mean + 540) % 360) - 180);
    return latticePanel(lattice, label, turns, {
      cellLabels,
      color: { label: `Degrees clockwise from ${mean}°`, midpoint: 0 },
    });
  });
  return {
    name: "som-components",
    caption: "The value of each variable at each node.",
    figure: { kind: "grid", panels },
  };
}

export function classesFigure(
  { lattice, k }: ClusterModel,
  { classes, probabilities }: LabelProbabilities,
): ReportFigure {
  const color = { label: "Share of the rows", scheme: "blues", domain: [0, 1] } as const;
  const figure: Figure =
    lattice && classes.length <= MOST_VARIABLES
      ? {
          kind: "grid",
          panels: classes.map((name, j) =>
            latticePanel(
              lattice,
              name,
              probabilities.map((row) => row[j]),
              { color },
            ),
          ),
        }
      : {
          kind: "heatMap",
          rows: classes,
          columns: countTo(k).map(String),
          values: classes.flatMap((_, j) => probabilities.map((row) => row[j])),
          xLabel: "Label",
          color,
        };
  return {
    name: "classes",
    caption: "The share of each cluster's rows that belongs to each known class. Grey marks a cluster with no rows.",
    figure,
  };
}

export function comparisonFigures(compared: readonly ComparedMethod[], table: Table): ReportFigure[] {
  const [{ clustering: first }] = compared;
  const symbols = ["circle", "triangle", "square"] as const;
  const categories = compared.map(({ method }) => METHOD_NAMES[method]);
  const sets = compared.map(({ clustering }, i) => ({
    ...centroidSet(clustering),
    name: categories[i],
    color: i,
    symbol: symbols[i],
  }));
  const positions = compared.map((_, i) => i);
  const scores = [
    ["error", "Error", "Mean distance to the centroid"],
    ["silhouette", "Separation", "Mean silhouette"],
    ["coverage", "Coverage", "Share of the range spanned"],
    ["seconds", "Time", "Seconds"],
  ] as const;
  const panels = scores.map(([key, title, label]): ChartFigure => {
    const bars = { type: "bars", x: positions, y: compared.map((each) => each[key]), groups: positions } as const;
    return { kind: "chart", title, x: { categories }, y: { label }, layers: [bars] };
  });
  const rows = { ...dataSet(first, table), color: "#b0b0b0" };
  const centroids = scatter(first, [rows, ...sets], [first.labels, ...compared.map(() => countTo(first.k))]);
  return [
    { name: "comparison", caption: "Where each method puts its centroids, over the rows (grey).", figure: centroids },
    {
      name: "comparison-scores",
      caption: "The methods' scores, all in one scaled space. Low error and high separation and coverage are better.",
      figure: { kind: "grid", panels },
    },
  ];
}
