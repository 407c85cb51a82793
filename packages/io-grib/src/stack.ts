import { ClimodesError, sizeOf, type Attributes, type Coordinate, type Variable } from "@climodes/core";
import type { Plane } from "./grids/coordinates";
import { gridType } from "./grids/definition";
import type { Message } from "./messages/message";
import { CALENDAR } from "./messages/time";

/** A variable, and the message behind each of its maps. */
export interface Stack {
  readonly variable: Variable;
  readonly plane: Plane;
  /** By position among the dimensions before the plane's, the last running fastest. */
  readonly messages: ReadonlyMap<number, Message>;
}

interface StackAxis {
  readonly name: string;
  readonly coordinate: Coordinate;
  /** Of each message. */
  readonly positions: readonly number[];
}

const MOST_MAPS = 2 ** 28;

/** Stacks the fields of one variable by time, member and level. `warn` is told of gaps and repeats. */
export function stackMessages(
  name: string,
  all: readonly Message[],
  plane: Plane,
  warn: (text: string) => void,
): Stack {
  const messages = [...new Map(all.toReversed().map((message) => [message.signature, message])).values()].reverse();
  if (messages.length < all.length)
    warn(`${name} repeats ${all.length - messages.length} of its fields; the first of each is used`);
  const others = [memberAxis(messages), levelAxis(messages)].filter((axis) => axis !== undefined);
  const axes = [...timeAxes(messages, others), ...others];
  const variants = variantsOf(messages, axes);
  if (variants.includes(1)) {
    axes.push(
      axisOf("variant", variants, { long_name: "fields that share a time, member and level, in the file's order" }),
    );
    warn(`${name} has several fields for one time, member and level; they lie along the dimension "variant"`);
  }

  const stacked = axes.filter((axis) => axis.name === "time" || axis.coordinate.values.length > 1);
  const shape = stacked.map(({ coordinate }) => coordinate.values.length);
  const maps = sizeOf(shape);
  if (maps > MOST_MAPS) {
    const message = `The ${messages.length} fields of ${name} would spread over ${shape.join(" × ")} maps. Split the file with grib_copy.`;
    throw new ClimodesError("TOO_LARGE", message);
  }
  if (messages.length < maps) {
    warn(
      `${name} has ${messages.length} of the ${maps} fields that its ${stacked.map((axis) => axis.name).join(" × ")} span; the rest are missing`,
    );
  }
  const coords = axes.map((axis) => [
    axis.name,
    stacked.includes(axis) ? axis.coordinate : { ...axis.coordinate, dims: [], bounds: undefined },
  ]);
  const variable: Variable = {
    name,
    dims: [...stacked.map((axis) => axis.name), ...plane.dims],
    shape: [...shape, ...plane.shape],
    coords: { ...Object.fromEntries(coords), ...plane.coords },
    attrs: attributesOf(messages[0]),
    chunks: [...shape.map(() => 1), ...plane.shape],
  };
  return { variable, plane, messages: new Map(messages.map((message, i) => [slotOf(stacked, i), message])) };
}

/** The time at which fields are valid; but where forecasts overlap, the time of their start and the step. */
function timeAxes(messages: readonly Message[], others: readonly StackAxis[]): StackAxis[] {
  const dated = (times: number[], standardName: string): StackAxis => {
    const axis = axisOf("time", times, { standard_name: standardName });
    return { ...axis, coordinate: { ...axis.coordinate, calendar: CALENDAR } };
  };
  const valid = [
    dated(
      messages.map(({ validTime }) => validTime),
      "time",
    ),
  ];
  const forecast = [
    dated(
      messages.map(({ referenceTime }) => referenceTime),
      "forecast_reference_time",
    ),
    axisOf(
      "step",
      messages.map(({ validTime, referenceTime }) => (validTime - referenceTime) / 3600),
      { standard_name: "forecast_period", units: "hours" },
    ),
  ];
  const slots = (axes: StackAxis[]): number => new Set(messages.map((_, i) => slotOf(axes, i))).size;
  return slots([...forecast, ...others]) > slots([...valid, ...others]) ? forecast : valid;
}

function memberAxis(messages: readonly Message[]): StackAxis | undefined {
  const members = messages.map(({ member }) => member ?? 0);
  return members.some((member) => member > 0) ? axisOf("member", members, { standard_name: "realization" }) : undefined;
}

/** A layer is known by its first side, and has both as its bounds. */
function levelAxis(messages: readonly Message[]): StackAxis | undefined {
  const { type, value, second, units = "1", positive } = messages[0].level;
  if (value === undefined) return undefined;
  const sides = messages.map(({ level }) => [level.value ?? 0, level.second ?? level.value ?? 0]);
  const distinct = [...new Map(sides.map((pair) => [String(pair), pair])).values()].sort(
    (a, b) => a[0] - b[0] || a[1] - b[1],
  );
  const places = new Map(distinct.map((pair, position) => [String(pair), position]));
  const coordinate: Coordinate = {
    dims: ["level"],
    values: Float64Array.from(distinct, ([first]) => first),
    attrs: {
      long_name: type,
      units,
      axis: "Z",
      ...(positive && { positive }),
      ...(type === "isobaricInhPa" && { standard_name: "air_pressure" }),
    },
    ...(second !== undefined && { bounds: Float64Array.from(distinct.flat()) }),
  };
  return { name: "level", coordinate, positions: sides.map((pair) => places.get(String(pair)) ?? 0) };
}

/** For each message, how many before it share its place. */
function variantsOf(messages: readonly Message[], axes: readonly StackAxis[]): number[] {
  const counts = new Map<number, number>();
  return messages.map((_, i) => {
    const slot = slotOf(axes, i);
    const before = counts.get(slot) ?? 0;
    counts.set(slot, before + 1);
    return before;
  });
}

function axisOf(name: string, ofMessages: readonly number[], attrs: Attributes): StackAxis {
  const values = Float64Array.from(new Set(ofMessages)).sort();
  const places = new Map(Array.from(values, (value, position) => [value, position]));
  return {
    name,
    coordinate: { dims: [name], values, attrs },
    positions: ofMessages.map((value) => places.get(value) ?? 0),
  };
}

function slotOf(axes: readonly StackAxis[], message: number): number {
  return axes.reduce((slot, { coordinate, positions }) => slot * coordinate.values.length + positions[message], 0);
}

function attributesOf({ parameter, level, stepType, derived, grid, packing }: Message): Attributes {
  const units = derived === "probability" ? "%" : parameter.units;
  return {
    long_name: derived ? `${parameter.description} (${derived})` : parameter.description,
    ...(units && { units }),
    GRIB_shortName: parameter.name,
    GRIB_typeOfLevel: level.type,
    GRIB_stepType: stepType,
    GRIB_gridType: gridType(grid),
    GRIB_packingType: `grid_${packing.name}`,
    ...(grid.windsFollowGrid && { GRIB_uvRelativeToGrid: 1 }),
  };
}
