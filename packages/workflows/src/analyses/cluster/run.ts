import { compareClusterings, kmeans, labelProbabilities, mda, som } from "@climodes/clustering";
import type { Clustering, CompareOptions, SelfOrganisingMap } from "@climodes/clustering";
import { ClimodesError, shortNumber } from "@climodes/core";
import { flagOf } from "../../options/option";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import type { clusterSchema } from "./index";
import { readClasses, readRows, type Rows } from "./read-rows";
import { centroidsTable, classesTable, comparisonTable, displayHead, labelsTable, METHOD_NAMES } from "./tables";

type Options = OptionsOf<typeof clusterSchema>;

const OWN_OPTIONS: Record<Options["method"], (keyof Options)[]> = {
  kmeans: ["restarts", "minSize", "init", "maxIterations"],
  mda: ["firstRow"],
  som: [
    "grid",
    "topology",
    "neighbourhood",
    "distance",
    "training",
    "start",
    "iterations",
    "sigma",
    "learningRate",
    "decay",
    "sigmaDecay",
  ],
};

const MOST_CLASSES = 200;

export async function run(options: Options, context: RunContext): Promise<Outcome> {
  const { method } = options;
  if (
    options.k === undefined &&
    !(method === "som" || (options.grid && options.compare) || (method === "kmeans" && options.init))
  ) {
    const orSom = options.grid ? ", or add --method som to use --grid" : "";
    throw new ClimodesError("INVALID_OPTION", `--k is missing. Give the number of clusters, such as --k 25${orSom}.`);
  }
  warnOfIdleOptions(options, context);
  const source = await context.open(options.files);
  const rows = await readRows(source, options, options.classes);
  const known = options.classes === undefined ? undefined : await readClasses(source, options.classes, rows);
  if (known && new Set(known).size > MOST_CLASSES) {
    const message = `${options.classes} has ${new Set(known).size} different values, which is too many for classes. Give a column with at most ${MOST_CLASSES}.`;
    throw new ClimodesError("INVALID_DATA", message);
  }
  const settings = await librarySettings(options, rows, context);

  const fitted: Clustering = { kmeans, mda, som }[method](rows.table, settings as CompareOptions & { k: number });
  const compared = options.compare ? compareClusterings(rows.table, { ...settings, k: fitted.k }) : undefined;
  const classes = known && labelProbabilities(fitted, known);
  fitted.warnings.forEach(context.warn);

  const { k, sizes, inertia, skipped, variables } = fitted;
  const nearest = fitted.rows.map((row) => rows.numbers[row]);
  const centroids = centroidsTable(fitted, sizes, nearest);
  const used = rows.numbers.length - skipped;
  const { lattice, uMatrix, quantisationError, topographicError } = fitted as Partial<SelfOrganisingMap>;
  const did =
    method === "mda"
      ? `picked ${k} of ${used} rows`
      : `sorted ${used} rows into ${k} ${k === 1 ? "cluster" : "clusters"}`;
  return {
    headline: `${METHOD_NAMES[method]} ${did}, with an inertia of ${shortNumber(inertia, 5)} in the scaled space.`,
    summary: {
      ...{ method, k, sizes, inertia, rows: nearest, used, skipped },
      ...{ variables: variables.map(({ name }) => name), centroids: fitted.centroids },
      ...(lattice && { lattice, hits: sizes, uMatrix, quantisationError, topographicError }),
      comparison: compared?.map(({ method, error, silhouette, coverage, seconds }) => ({
        method,
        error,
        silhouette,
        coverage,
        seconds,
      })),
      classes,
    },
    tables: [
      displayHead(method === "mda" ? "Picks" : "Centroids", centroids),
      ...(compared ? [comparisonTable(compared)] : []),
    ],
    files: () => ({
      "model.nc": fitted.toDataset(),
      "centroids.csv": centroids,
      "labels.csv": labelsTable(rows, fitted),
      ...(classes && { "classes.csv": classesTable(classes) }),
    }),
    report: async () =>
      (await import("./report")).clusterReport({ table: rows.table, fitted, compared, classes, scale: options.scale }),
  };
}

function warnOfIdleOptions(options: Options, context: RunContext): void {
  for (const [method, names] of Object.entries(OWN_OPTIONS)) {
    if (method === options.method || options.compare) continue;
    for (const name of names.filter((own) => options[own] !== undefined)) {
      context.warn(`${flagOf(name)} belongs to --method ${method}, and has no effect on ${options.method}.`);
    }
  }
}

async function librarySettings(
  options: Options,
  { table, numbers }: Rows,
  context: RunContext,
): Promise<CompareOptions> {
  const columns = table.columns.map(({ name }) => name);
  const init =
    options.init === undefined ? undefined : await readRows(await context.open(options.init), { var: columns });
  const firstRow = options.firstRow === undefined ? undefined : numbers.indexOf(options.firstRow);
  if (firstRow === -1) {
    const message = `--first-row is ${options.firstRow}, which is not among the rows read, from ${numbers[0]} to ${numbers.at(-1)}. Choose one of them.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  for (const { name, attrs } of table.columns) {
    const isDeclared = options.directional?.some((given) => given.toLowerCase() === name.toLowerCase());
    if (
      !isDeclared &&
      (/direction/.test(String(attrs?.standard_name)) || /^(dp|dm|dir|mwd|wdir|.*direction)$/i.test(name))
    ) {
      context.warn(
        `${name} looks like a direction, but 359 and 1 were taken as far apart. If it is one, add --directional ${name}.`,
      );
    }
  }
  return {
    ...options,
    var: undefined,
    init: init?.table,
    firstRow,
    onProgress: context.onProgress,
    signal: context.signal,
  };
}
