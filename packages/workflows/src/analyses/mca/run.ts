import {
  counted,
  findAxis,
  findVariable,
  listNames,
  type DataSource,
  type Field,
  type Selection,
  type Variable,
} from "@climodes/core";
import { mca, type McaModel } from "@climodes/eof";
import { selectionOf } from "../../input/options";
import { readFields } from "../../input/read";
import type { OptionsOf, Outcome, OutputFiles, RunContext } from "../../workflow";
import { columnsOf, sampleTable } from "../eof/files";
import { readWeights, variablesToAnalyse } from "../eof/read";
import { percent } from "../eof/wording";
import type { mcaSchema } from "./index";

export type McaRunOptions = OptionsOf<typeof mcaSchema>;

export async function run(options: McaRunOptions, context: RunContext): Promise<Outcome> {
  const { left, right, rightLevel: level, rightLat: lat, rightLon: lon, ...settings } = options;
  const sources = [await context.open(left), await context.open(right)];
  const variables = namesBySide(sources, options).map((names, side) => variablesToAnalyse(sources[side], names));
  const own = [{}, Object.fromEntries(Object.entries({ level, lat, lon }).filter(([, value]) => value !== undefined))];
  const fields: Field[][] = [];
  for (const [side, source] of sources.entries()) {
    const selection = { ...applicable(selectionOf(options), variables[side][0], variables[1 - side][0]), ...own[side] };
    fields.push(await readFields(source, { ...selection, var: variables[side].map(({ name }) => name) }));
  }
  const weights = [
    await readWeights(options, variables[0], context),
    await readWeights(options, variables[1], context),
  ];
  const [leftOptions, rightOptions] = weights.map((given, side) => {
    const isSeries =
      variables[side].every(({ dims }) => dims.length === 1) && variables[1 - side].some(({ dims }) => dims.length > 1);
    const pick = (setting: McaRunOptions["minValid"]): McaRunOptions["minValid"] =>
      typeof setting !== "object"
        ? setting
        : Object.fromEntries(Object.entries(setting).filter(([name]) => !isOnlyIn(name, 1 - side)));
    return {
      weights: isSeries ? undefined : given,
      minValid: pick(options.minValid),
      fillValue: pick(options.fillValue),
    };
  });
  function isOnlyIn(name: string, side: number): boolean {
    return variables.every((list, i) => list.some((variable) => variable.name === name) === (i === side));
  }

  const { onProgress, signal } = context;
  const model = mca(fields[0], fields[1], {
    ...settings,
    weights: undefined,
    left: leftOptions,
    right: rightOptions,
    onProgress,
    signal,
  });
  model.warnings.forEach(context.warn);
  return outcomeOf(model, options, fields[0][0]);
}

/** Two names that fit go one to each side. Otherwise each side takes the names that it has. */
function namesBySide([left, right]: readonly DataSource[], options: McaRunOptions): (string[] | undefined)[] {
  const names = options.var;
  if (options.rightVar || !names) return [names, options.rightVar];
  const has = (source: DataSource, name: string): boolean =>
    source.variables.some((variable) => `/${variable.name.toLowerCase()}`.endsWith(`/${name.toLowerCase()}`));
  if (names.length === 2 && has(left, names[0]) && has(right, names[1])) return [[names[0]], [names[1]]];
  const both = { ...left, name: `${left.name} with ${right.name}`, variables: [...left.variables, ...right.variables] };
  for (const name of names) if (!has(both, name)) findVariable(both, name);
  return [left, right]
    .map((source) => names.filter((name) => has(source, name)))
    .map((own) => (own.length > 0 ? own : undefined));
}

/** A level or a box that only the other field can have is meant for that one. */
function applicable(selection: Selection, own: Variable, other: Variable): Selection {
  const foreign = (["level", "lat", "lon"] as const).filter((kind) => !findAxis(own, kind) && findAxis(other, kind));
  return { ...selection, ...Object.fromEntries(foreign.map((kind) => [kind, undefined])) };
}

function outcomeOf(model: McaModel, options: McaRunOptions, grid: Field): Outcome {
  const {
    modes,
    singularValues,
    squaredCovarianceFraction,
    totalSquaredCovariance,
    correlations,
    samples,
    left,
    right,
  } = model;
  const names = [left, right].map(({ variables }) => listNames(variables, 4)).join(" and ");
  return {
    headline: `The first of ${counted(modes, "mode")} holds ${percent(squaredCovarianceFraction[0])} of the squared covariance of ${names}, with a correlation of ${correlations[0].toFixed(2)}.`,
    summary: {
      ...{ modes, singularValues, squaredCovarianceFraction, totalSquaredCovariance, correlations, samples },
      variables: { left: left.variables, right: right.variables },
    },
    tables: [
      {
        title: "Modes",
        columns: ["mode", "singular value", "squared covariance", "correlation"],
        rows: Array.from(singularValues, (value, i) => [
          i + 1,
          value,
          `${(100 * squaredCovarianceFraction[i]).toFixed(2)}%`,
          correlations[i],
        ]),
      },
    ],
    files(): OutputFiles {
      const [x, y] = [left.coefficients(), right.coefficients()];
      return {
        "model.nc": model.toDataset(),
        "coefficients.csv": sampleTable(x, [...columnsOf(x, "left"), ...columnsOf(y, "right")]),
      };
    },
    report: async () => (await import("./report")).mcaReport(model, options, grid),
  };
}
