import { basename } from "node:path";
import { ClimodesError, listNames, modelKind } from "@climodes/core";
import type { Figure } from "@climodes/plotting";
import { saveFigure } from "@climodes/plotting/node";
import type { ReportFigure } from "../../report/content";
import type { Outcome, RunContext } from "../../workflow";
import { dataFigure } from "./data-figure";
import { modelFigures } from "./model-figures";
import type { Options } from "./request";

const METHOD =
  "A map shows the first time step, or the mean of the steps that --time and --months select. Series and Hovmöller " +
  "diagrams average over space with the cosine of latitude as weight. Means skip missing values. Missing cells are " +
  "grey. Coastlines are from Natural Earth.";

export async function run(options: Options, context: RunContext): Promise<Outcome> {
  const { to, width, dpi } = options;
  if (to !== undefined && !/\.(svg|png|pdf)$/i.test(to)) {
    throw new ClimodesError("FORMAT_UNSUPPORTED", `${to} names no format of figures. End it in .svg, .png or .pdf.`);
  }
  const source = await context.open(options.files);
  const model = options.var ? undefined : modelKind(source.attrs);
  const figures = model ? await modelFigures(source, model, options) : [await dataFigure(source, options, context)];

  const { out, report } = context.settings;
  if (to !== undefined) await saveFigure(onOnePage(figures, options.title), to, { width, dpi });
  else if (out === undefined || report === false) {
    context.warn("No figure is written. Add --to PATH (.svg, .png or .pdf), or --out DIR for a report.");
  }
  const names = figures.map(({ name }) => name);
  const shown = model ? `The figures of the ${model} model: ${listNames(names, 40)}.` : figures[0].caption;
  return {
    headline: to === undefined ? shown : `${shown} Wrote ${to}.`,
    summary: {
      figures: figures.map(({ name, caption }) => ({ name, caption })),
      written: to === undefined ? [] : [to],
      model,
    },
    report: () => ({
      title: options.title ?? basename(source.name),
      figures,
      method: [model ? `The figures are drawn from the saved ${model} model alone.` : METHOD],
      references: [],
    }),
  };
}

function onOnePage(figures: readonly ReportFigure[], title: string | undefined): Figure {
  const panels = figures.map(({ figure }) => figure);
  return panels.length === 1
    ? { ...panels[0], title: title ?? panels[0].title }
    : { kind: "grid", title, columns: 1, panels };
}
