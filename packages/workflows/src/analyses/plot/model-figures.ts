import { ClimodesError, listNames, readDataset } from "@climodes/core";
import type { Figure } from "@climodes/plotting";
import { loadModelHandler } from "../../catalog";
import type { InputSource } from "../../input/open";
import { selectionOf } from "../../input/options";
import { flagOf } from "../../options/option";
import type { ReportFigure } from "../../report/content";
import { checkOptionsFit, colorScaleOf, type Kind, type Options } from "./request";

/** The figures of the analysis that saved the model, or those of them that were asked for. */
export async function modelFigures(source: InputSource, kind: string, options: Options): Promise<ReportFigure[]> {
  const { contours, vectors, stippling, along } = options;
  const forData = Object.entries({ ...selectionOf(options), contours, vectors, stippling, along }).find(
    ([, value]) => value !== undefined,
  );
  if (forData) {
    const message = `${flagOf(forData[0])} has no effect on the figures of a saved model. Drop it, or draw one of the model's variables with --var.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  checkOptionsFit(options, "map");
  const all = await (await loadModelHandler(kind)).figures(await readDataset(source));
  const refuse = (what: string): never => {
    const names = listNames(
      all.map(({ name }) => name),
      40,
    );
    throw new ClimodesError(
      "INVALID_OPTION",
      `The ${kind} model has no figure ${what}. Choose with --figure from ${names}.`,
    );
  };
  const named = options.figure?.map((name) => all.find((figure) => figure.name === name) ?? refuse(`"${name}"`)) ?? all;
  const chosen = named.filter(({ figure }) => !options.kind || isOfKind(figure, options.kind));
  if (chosen.length === 0) refuse(options.kind ? `of the kind ${options.kind}` : "to draw");
  return chosen.map((entry) => ({ ...entry, figure: restyled(entry.figure, options) }));
}

function isOfKind(figure: Figure, kind: Kind): boolean {
  if (figure.kind === "grid") return figure.panels.some((panel) => isOfKind(panel, kind));
  if (kind === "loop") return figure.kind === "map" && Boolean(figure.loop);
  return figure.kind === ({ series: "chart", scatter: "scatterMatrix" }[kind as string] ?? kind);
}

function restyled(figure: Figure, options: Options): Figure {
  if (figure.kind === "grid") return { ...figure, panels: figure.panels.map((panel) => restyled(panel, options)) };
  if (figure.kind !== "map") return figure;
  const { projection = figure.projection, centralLongitude = figure.centralLongitude, style = figure.style } = options;
  return { ...figure, projection, centralLongitude, style, color: colorScaleOf(options, figure.color) };
}
