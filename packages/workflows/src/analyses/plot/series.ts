import { ClimodesError, findTimeDimension, take, type Variable } from "@climodes/core";
import { variableLabel, type ChartAxis, type Layer } from "@climodes/plotting";
import { selectionOf } from "../../input/options";
import { readAverage } from "./average";
import { coordinateAlong, degreesCovered, firstPositions, positionName, somePositions, spaceDims } from "./positions";
import { lengthAlong, selected, type Drawn, type Request } from "./request";

const MOST_LINES = 12;
/** In usual steps. A line across a longer gap would show data that is not there. */
const LONGEST_BRIDGE = 3.5;

/** The area mean against time, with a line for each station, level or member. */
export async function drawSeries(request: Request, variable: Variable): Promise<Drawn> {
  const { source, options, context } = request;
  const whole = selected(variable, options);
  const long = whole.dims.filter((dim) => lengthAlong(whole, dim) > 1);
  const located = spaceDims(whole);
  const along = [findTimeDimension(whole), ...long].find(
    (dim) => dim && long.includes(dim) && (long.length === 1 || !located.includes(dim)),
  );
  if (along === undefined) {
    const message = `${variable.name} has a single step within the selection, which makes no series. Select more, or use --kind map.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const isFewStations = located.length === 1 && lengthAlong(whole, located[0]) <= MOST_LINES;
  const area = isFewStations ? [] : located.filter((dim) => dim !== along);
  const [across, ...unshown] = long.filter((dim) => dim !== along && !area.includes(dim));
  const positions = across ? somePositions(whole, across, MOST_LINES, context) : [0];
  const indices = { ...firstPositions(whole, unshown, context), ...(across && { [across]: positions }) };
  const over = whole.dims.filter((dim) => dim !== along && dim !== across);
  const field = await readAverage(source, variable, { ...selectionOf(options), indices }, over, context);
  if (field.data.every(Number.isNaN)) context.warn(`${variable.name} has no valid value within the selection.`);

  const { axis, values } = await horizontalAxis(request, whole, along);
  const layers = positions.map((position, i): Layer => {
    const { data } = across ? take(field, new Map([[across, [i]]])) : field;
    const line = axis.calendar ? withGaps(values, data) : { x: values, y: data };
    return {
      type: "line",
      ...line,
      markers: line.x.length <= 40,
      name: across && positionName(whole, across, position),
    };
  });
  const place =
    area.length > 0 ? [degreesCovered(whole, "lat"), degreesCovered(whole, "lon")].filter(Boolean).join(", ") : "";
  const title = place.includes(" to ") ? `Mean over ${place}` : place;
  const label = variableLabel(variable);
  return {
    figure: {
      kind: "chart",
      title,
      x: axis,
      y: { label, domain: options.range },
      layers,
      aspect: request.variables.length > 1 ? 0.24 : 0.42,
    },
    description: `A series of ${label}${place && `, ${place}`}`,
  };
}

async function horizontalAxis(
  { source, options }: Request,
  whole: Variable,
  dim: string,
): Promise<{ axis: ChartAxis; values: ArrayLike<number> }> {
  const coordinate = coordinateAlong(whole, dim);
  if (coordinate?.calendar) return { axis: { calendar: coordinate.calendar }, values: coordinate.values };
  const rows = Array.from({ length: lengthAlong(whole, dim) }, (_, i) => i);
  if (coordinate?.labels) return { axis: { label: dim, categories: coordinate.labels }, values: rows };
  if (coordinate)
    return { axis: { label: variableLabel({ name: dim, attrs: coordinate.attrs }) }, values: coordinate.values };
  const years = source.variables.find(({ name, dims }) => /^years?$/i.test(name) && String(dims) === dim);
  if (years)
    return {
      axis: { label: "Year", type: "integer" },
      values: (await source.read(years.name, selectionOf(options))).data,
    };
  return { axis: { label: dim === "row" ? "Row" : dim, type: "integer" }, values: rows.map((i) => i + 1) };
}

function withGaps(allTimes: ArrayLike<number>, allValues: ArrayLike<number>): { x: number[]; y: number[] } {
  // A column may be filled less often than the table has rows, which is no gap.
  const isKnown = (_: number, i: number): boolean => Number.isFinite(allValues[i]);
  const [times, values] = [allTimes, allValues].map((array) => Float64Array.from(array).filter(isKnown));
  if (times.length === 0) return { x: Array.from(allTimes), y: Array.from(allValues) };
  const steps = Float64Array.from({ length: times.length - 1 }, (_, i) => times[i + 1] - times[i]).sort();
  const longest = LONGEST_BRIDGE * steps[Math.floor(0.9 * steps.length)];
  const line = { x: [] as number[], y: [] as number[] };
  for (let i = 0; i < times.length; i++) {
    if (times[i] - times[i - 1] > longest) {
      line.x.push((times[i] + times[i - 1]) / 2);
      line.y.push(NaN);
    }
    line.x.push(times[i]);
    line.y.push(values[i]);
  }
  return line;
}
