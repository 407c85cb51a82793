import { allocate, allocateLike, ClimodesError, planSelection, reportProgress, sizeOf } from "@climodes/core";
import type { Calendar, Coordinate, Field, FloatArray, Selection, Variable } from "@climodes/core";
import type { OpenHooks } from "../open";
import { alignPart, type Dated, type Part } from "./part";
import { buildTimeline, type Step } from "./timeline";

export interface JoinedVariable {
  readonly variable: Variable;
  readonly steps?: readonly Step[];
  read(selection: Selection): Promise<Field>;
}

/** These count the same days, so their dates compare. */
const REAL_CALENDARS: readonly Calendar[] = ["standard", "proleptic_gregorian", "julian"];

/** Joins the files' shares of one variable in time order. The earliest file gives the grid, the units and the attributes. */
export async function joinVariable(shares: readonly Dated[], hooks: OpenHooks): Promise<JoinedVariable> {
  const starts = new Map(
    shares.map((share) => [share, share.time.values.reduce((a, b) => (b < a ? b : a), Number.MAX_VALUE)]),
  );
  const sorted = [...starts].sort((a, b) => a[1] - b[1]).map(([share]) => share);
  const [first] = sorted;
  sorted.forEach((share) => checkCalendar(share, first));
  const warn = (message: string): void => hooks.warn(message);
  const parts = sorted.map((share) => alignPart(share, first, warn));
  const steps = await buildTimeline(parts, warn);

  const { name, dims, attrs } = first.variable;
  const [timeDim] = first.time.dims;
  const axis = dims.indexOf(timeDim);
  const coords = Object.keys(first.variable.coords).flatMap((key) => {
    const coordinate = joinCoordinate(key, parts, steps);
    return coordinate ? [[key, coordinate] as const] : [];
  });
  const whole = {
    name,
    dims,
    attrs,
    shape: first.variable.shape.with(axis, steps.length),
    coords: Object.fromEntries(coords),
  };

  const read: JoinedVariable["read"] = async (selection) => {
    const { picks, variable } = planSelection(whole, selection);
    const wanted = picks.has(timeDim) ? Array.from(picks.get(timeDim) ?? [], (position) => steps[position]) : steps;
    const places = new Map<Part, number[]>();
    wanted.forEach(({ part }, place) => places.get(part)?.push(place) ?? places.set(part, [place]));
    const [outer, run] = [sizeOf(variable.shape.slice(0, axis)), sizeOf(variable.shape.slice(axis + 1))];
    let data: FloatArray | undefined;
    for (const [i, [part, own]] of [...places].entries()) {
      const positions = [...new Set(own.map((place) => wanted[place].position))];
      const values = await part.read(new Map([...picks, [timeDim, positions]]));
      data = wideEnough(data ?? allocateLike(values, sizeOf(variable.shape)), values);
      const rows = new Map(positions.map((position, row) => [position, row]));
      for (let lead = 0; lead < outer; lead++) {
        for (const place of own) {
          const from = (lead * positions.length + (rows.get(wanted[place].position) ?? 0)) * run;
          data.set(values.subarray(from, from + run), (lead * wanted.length + place) * run);
        }
      }
      if (!selection.indices) reportProgress(hooks, "Reading files", i + 1, places.size);
    }
    return { ...variable, data: data ?? new Float64Array(0) };
  };
  return { variable: whole, steps, read };
}

function wideEnough(data: FloatArray, values: FloatArray): FloatArray {
  if (data.BYTES_PER_ELEMENT >= values.BYTES_PER_ELEMENT) return data;
  const wider = allocate(Float64Array, data.length);
  wider.set(data);
  return wider;
}

function checkCalendar(share: Dated, first: Dated): void {
  const [a, b] = [first.time.calendar, share.time.calendar];
  if (a === b || (REAL_CALENDARS.includes(a) && REAL_CALENDARS.includes(b))) return;
  const message = `${first.source.name} is on the ${a} calendar and ${share.source.name} on the ${b} calendar, so they are not one record. Leave one out.`;
  throw new ClimodesError("INVALID_TIME", message);
}

/** A coordinate along time is joined too. One that some file lacks, or a scalar that differs, is left out. */
function joinCoordinate(name: string, parts: readonly Part[], steps: readonly Step[]): Coordinate | undefined {
  const [first] = parts;
  const own = (part: Part): Coordinate => (name === first.time.name ? part.time : part.variable.coords[name]);
  const { dims, values, attrs, calendar } = first.variable.coords[name];
  if (!dims.includes(first.time.dims[0])) {
    const varies =
      dims.length === 0 &&
      parts.some((part) => own(part) && !Object.is(Math.fround(own(part).values[0]), Math.fround(values[0])));
    return varies ? undefined : own(first);
  }
  const width = values.length / first.time.values.length;
  const fits = (part: Part): boolean =>
    own(part)?.dims[0] === part.time.dims[0] && own(part).values.length === width * part.time.values.length;
  if (name !== first.time.name && !parts.every(fits)) return undefined;
  const gather = (of: (coordinate: Coordinate) => Float64Array | undefined, size: number): Float64Array => {
    const joined = new Float64Array(steps.length * size);
    steps.forEach(({ part, position }, i) =>
      joined.set(of(own(part))?.subarray(position * size, (position + 1) * size) ?? [], i * size),
    );
    return joined;
  };
  return {
    dims,
    attrs,
    values: gather((one) => one.values, width || 1),
    ...(calendar && { calendar }),
    ...(parts.every((part) => own(part).bounds) && { bounds: gather((one) => one.bounds, 2) }),
    ...(dims.length === 1 &&
      parts.every((part) => own(part).labels) && {
        labels: steps.map(({ part, position }) => own(part).labels?.[position] ?? ""),
      }),
  };
}
