import { ClimodesError, findAxis, findTimeDimension, findVariable, requireAxis, take } from "@climodes/core";
import type { Field, Selection, Variable } from "@climodes/core";
import { variableLabel, type MapFigure, type MapPanel } from "@climodes/plotting";
import { selectionOf } from "../../input/options";
import { readAverage } from "./average";
import { firstPositions, positionName, somePositions, spaceDims, timeName } from "./positions";
import { colorScaleOf, lengthAlong, selected, type Drawn, type Request } from "./request";

const [MOST_PANELS, MOST_FRAMES] = [12, 60];

/** What a map shows of the dimensions other than space. */
interface Slicing {
  readonly indices: NonNullable<Selection["indices"]>;
  /** The dimension with a panel or frame for each position. */
  readonly across?: string;
  readonly period?: string;
}

export async function drawMap(request: Request, variable: Variable, loop: boolean): Promise<Drawn> {
  const { source, options, context } = request;
  (["lat", "lon"] as const).forEach((kind) => requireAxis(variable, kind));
  const whole = selected(variable, options);
  const { indices, across, period } = slice(whole, request, loop);

  const read = async (name: string): Promise<Field> => {
    const layer = findVariable(source, name);
    const own = Object.entries(indices).filter(([dim]) => layer.dims.includes(dim));
    const selection = { ...selectionWithin(layer, options), indices: Object.fromEntries(own) };
    const over = layer.dims.filter(
      (dim) => dim !== across && whole.dims.includes(dim) && !spaceDims(layer).includes(dim),
    );
    return readAverage(source, layer, selection, over, context);
  };
  const readOptional = async (name: string | undefined): Promise<Field | undefined> =>
    name === undefined ? name : read(name);
  const field = await read(variable.name);
  const [contours, stippling] = [await readOptional(options.contours), await readOptional(options.stippling)];
  const [u, v] = [await readOptional(options.vectors?.[0]), await readOptional(options.vectors?.[1])];
  if (field.data.every(Number.isNaN))
    context.warn(`${variable.name} has no valid value in this map. Select another time or region.`);

  const panels = Array.from(indices[across ?? ""] ?? [0], (position, i): MapPanel => {
    const at = (layer: Field): Field =>
      across && layer.dims.includes(across) ? take(layer, new Map([[across, [i]]])) : layer;
    return {
      title: across && positionName(whole, across, position),
      field: at(field),
      contours: contours && at(contours),
      stippling: stippling && at(stippling),
      vectors: u && v && { u: at(u), v: at(v) },
    };
  });
  const { projection, centralLongitude, style } = options;
  const title = [levelName(whole, across), period].filter(Boolean).join(", ");
  const figure: MapFigure = {
    kind: "map",
    title,
    panels,
    color: colorScaleOf(options),
    projection,
    centralLongitude,
    style,
    loop,
  };
  const lines = contours ? `, with contours of ${variableLabel(contours)}` : "";
  const what = loop ? `A loop of ${panels.length} maps` : "A map";
  return { figure, description: `${what} of ${variableLabel(variable)}${title && `, ${title}`}${lines}` };
}

/** The first time step, or the mean of those that were asked for; and a panel for each mode, lead or member. */
function slice(whole: Variable, { options, context }: Request, loop: boolean): Slicing {
  const space = spaceDims(whole);
  const time = [findTimeDimension(whole)].find((dim) => dim && !space.includes(dim));
  const steps = lengthAlong(whole, time);
  const others = whole.dims.filter((dim) => dim !== time && !space.includes(dim) && lengthAlong(whole, dim) > 1);
  // Levels differ too much to share a scale.
  const level = loop ? undefined : findAxis(whole, "level")?.dims[0];
  const across = loop && steps > 1 ? time : others.find((dim) => dim !== level);
  if (loop && !across) {
    const message = `${whole.name} has a single step within the selection, which makes no loop. Use --kind map.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const unshown = others.filter((dim) => dim !== across);
  const indices = {
    ...firstPositions(whole, unshown, context),
    ...(across && { [across]: somePositions(whole, across, loop ? MOST_FRAMES : MOST_PANELS, context) }),
  };
  if (time && time === across) return { indices, across };
  if (!time) {
    const moment = findAxis(whole, "time");
    const isDated = moment?.calendar && moment.values.length === 1;
    return { indices, across, period: isDated ? timeName({ ...moment, calendar: moment.calendar }, 0) : undefined };
  }
  const [first, last] = [0, steps - 1].map((position) => positionName(whole, time, position));
  if (steps === 1 || !(options.time ?? options.months))
    return { indices: { ...indices, [time]: [0] }, across, period: first };
  const season = options.months ? `, months ${options.months.join(", ")}` : "";
  return { indices, across, period: `${first} to ${last}${season} (mean)` };
}

function levelName(whole: Variable, across: string | undefined): string | undefined {
  const level = findAxis(whole, "level");
  return level?.dims.length === 1 && level.dims[0] !== across ? positionName(whole, level.dims[0], 0) : undefined;
}

/** An overlay may lack the levels or times of the field under it, as surface pressure or a mask does. */
function selectionWithin(layer: Variable, options: Selection): Selection {
  return {
    ...selectionOf(options),
    ...(!findAxis(layer, "level") && { level: undefined }),
    ...(!findAxis(layer, "time") && { time: undefined, months: undefined }),
  };
}
