import { ClimodesError, findAxis, listNames, type Variable } from "@climodes/core";
import type { Figure } from "@climodes/plotting";
import type { InputSource } from "../../input/open";
import { chooseVariables } from "../../input/read";
import type { ReportFigure } from "../../report/content";
import type { RunContext } from "../../workflow";
import { drawHovmoller } from "./hovmoller";
import { drawMap } from "./map";
import { spaceDims } from "./positions";
import { checkOptionsFit, lengthAlong, selected, type Drawn, type Kind, type Options, type Request } from "./request";
import { drawHistogram, drawRose, drawScatter } from "./samples";
import { drawSeries } from "./series";

const MOST_VARIABLES = 8;

export async function dataFigure(source: InputSource, options: Options, context: RunContext): Promise<ReportFigure> {
  if (options.figure) {
    const message = `--figure chooses among the figures of a saved model, but ${source.name} is drawn as data. Use --var and --kind.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const variables = variablesToDraw(source, options, context);
  const kind = options.kind ?? usualKind(selected(variables[0], options));
  checkOptionsFit(options, kind);
  const drawn = await drawKind(kind, { source, variables, options, context });
  const panels = drawn.map(({ figure }) => figure);
  const columns = kind === "series" || kind === "map" || kind === "loop" ? 1 : 2;
  const figure: Figure = panels.length === 1 ? panels[0] : { kind: "grid", panels, columns };
  return {
    name: kind,
    caption: drawn.map(({ description }) => `${description}.`).join(" "),
    figure: { ...figure, title: options.title ?? figure.title },
  };
}

async function drawKind(kind: Kind, request: Request): Promise<Drawn[]> {
  if (kind === "scatter") return [await drawScatter(request)];
  if (kind === "rose") return [await drawRose(request)];
  const draw = { series: drawSeries, hovmoller: drawHovmoller, histogram: drawHistogram };
  const drawn: Drawn[] = [];
  for (const variable of request.variables) {
    drawn.push(
      await (kind === "map" || kind === "loop"
        ? drawMap(request, variable, kind === "loop")
        : draw[kind](request, variable)),
    );
  }
  return drawn;
}

/** Every column of a table, or series of a file of series; among gridded variables, the user must choose. */
function variablesToDraw(source: InputSource, options: Options, context: RunContext): Variable[] {
  const columns = source.variables.filter(
    (variable) => variable.dims.length > 0 && !("date_part" in variable.attrs) && !/^years?$/i.test(variable.name),
  );
  const isSeries = ({ shape }: Variable): boolean => shape.filter((length) => length > 1).length <= 1;
  if (options.var || columns.length === 0 || !columns.every(isSeries)) return chooseVariables(source, options.var);
  const left = columns.slice(MOST_VARIABLES).map(({ name }) => name);
  if (left.length > 0)
    context.warn(`Only the first ${MOST_VARIABLES} variables are drawn, not ${listNames(left)}. Choose with --var.`);
  return columns.slice(0, MOST_VARIABLES);
}

function usualKind(variable: Variable): Kind {
  const isLong = (dim: string): boolean => lengthAlong(variable, dim) > 1;
  const space = spaceDims(variable);
  const varying = variable.dims.filter(isLong);
  if (space.filter(isLong).length === 2) return "map";
  const [lat, lon] = (["lat", "lon"] as const).map((kind) => findAxis(variable, kind)?.dims.some(isLong));
  if (lat && lon && varying.length === 1 && findAxis(variable, "time")?.dims[0] !== varying[0]) return "map";
  return lon && !lat && varying.length > 1 ? "hovmoller" : "series";
}
