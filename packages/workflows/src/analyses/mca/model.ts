import { ClimodesError, counted, listNames, type Column, type Dataset, type Field } from "@climodes/core";
import { mcaFromDataset, type McaSide } from "@climodes/eof";
import { readFields } from "../../input/read";
import type { ReportFigure } from "../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../workflow";
import { columnsOf, sampleTable } from "../eof/files";
import { coefficientFigure, mcaFigures } from "./figures";

export function figures(dataset: Dataset): ReportFigure[] {
  return mcaFigures(mcaFromDataset(dataset));
}

/** Projects each of the model's two fields that the files have. */
export async function apply(dataset: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const model = mcaFromDataset(dataset);
  const source = await context.open(options.files);
  const offered = options.var ?? source.variables.map(({ name }) => name);
  const sides = Object.entries({ left: model.left, right: model.right });
  const present = sides.filter(([, { variables }]) => variables.every((name) => offered.includes(name)));
  if (present.length === 0) {
    const needs = sides.map(([, { variables }]) => listNames(variables)).join(" or ");
    throw new ClimodesError(
      "VARIABLE_NOT_FOUND",
      `The model needs ${needs}, but ${source.name} has ${listNames(offered)}. Give a file with one of them.`,
    );
  }

  const projected: { name: string; side: McaSide; series: Field }[] = [];
  const failures: ClimodesError[] = [];
  for (const [name, side] of present) {
    try {
      const series = side.project(await readFields(source, { ...options, var: side.variables }), context);
      series.warnings.forEach(context.warn);
      projected.push({ name, side, series });
    } catch (error) {
      // Two regions of one variable: the file may cover only one of them.
      if (!(error instanceof ClimodesError) || error.code !== "GRID_MISMATCH") throw error;
      failures.push(error);
    }
  }
  if (projected.length === 0) throw failures[0];
  failures.forEach(({ message }) => context.warn(`Only one of the two fields was projected. ${message}`));

  const [{ series: first }] = projected;
  if (projected.some(({ series }) => series.shape[0] !== first.shape[0])) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      "The two fields have values at different times. Project one at a time, with --var.",
    );
  }
  const columns: Column[] = projected.flatMap(({ name, series }) => columnsOf(series, name));
  const variables = listNames([...new Set(projected.flatMap(({ side }) => side.variables))], 4);
  return {
    headline: `Projected ${counted(first.shape[0], "time step")} of ${variables} on ${counted(model.modes, "coupled mode")}.`,
    summary: { modes: model.modes, samples: first.shape[0], sides: projected.map(({ name }) => name) },
    files: () => ({ "coefficients.csv": sampleTable(first, columns) }),
    report: () => ({
      title: `${variables} projected on saved MCA modes`,
      figures: [
        {
          name: "coefficients",
          caption: "The new data's expansion coefficients, in standard deviations of the training period.",
          figure: coefficientFigure(model, projected),
        },
      ],
      method: ["The data was prepared as the training data was, and projected on the saved singular vectors."],
      references: [],
    }),
  };
}
