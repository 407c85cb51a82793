import { createField, findAxis, findTimeAxis, findTimeDimension, squeeze, take, textAttribute } from "@climodes/core";
import { timeFirst, timeLatLon, type Field } from "@climodes/core";
import { detrend, equatorialWave } from "@climodes/filters";
import type { ChartFigure, Figure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { withUnits } from "../../report/with-units";
import { hasBand } from "./band-step";
import type { FilterOptions } from "./index";
import type { Filtered } from "./steps";

const SERIES_STEPS = 730;
const HOVMOLLER_STEPS = 180;
const TROPICAL_BAND = 10;

/** A series before and after; for maps also the result's spread and a Hovmöller diagram. */
export function dataFigures(result: Filtered, options: FilterOptions): ReportFigure[] {
  if (findTimeDimension(result.after) === undefined) return [];
  const [before, after] = [timeFirst(result.before), timeFirst(result.after)];
  if (after.shape[0] < 2) return [];
  const spread = spreadOf(after);
  const figures = [seriesFigure(before, after, spread)];
  const [lat, lon] = [findAxis(after, "lat"), findAxis(after, "lon")];
  const dims = squeeze(spread).dims;
  const horizontal = [...(lat?.dims ?? []), ...(lon?.dims ?? [])];
  if (!lat || !lon || !dims.every((dim) => horizontal.includes(dim))) return figures;
  if (dims.length === 2) {
    const figure: Figure = {
      kind: "map",
      panels: [{ field: spread }],
      color: { label: label(after, "Standard deviation") },
    };
    figures.push({
      name: "spread",
      caption: `The standard deviation in time of ${after.name} after filtering.`,
      figure,
    });
  }
  const isRegular = horizontal.length === 2 && horizontal[0] !== horizontal[1];
  return isRegular && lon.values.length > 2 ? [...figures, hovmollerFigure(before, after, options)] : figures;
}

function label(field: Field, what: string = field.name): string {
  return withUnits(what, textAttribute(field.attrs, "units"));
}

/** Each cell's standard deviation in time. */
function spreadOf(field: Field): Field {
  const first = take(field, new Map([[field.dims[0], [0]]]));
  const [cells, { data }] = [first.data.length, field];
  const [counts, means, squares] = [0, 1, 2].map(() => new Float64Array(cells));
  for (let start = 0; start < data.length; start += cells) {
    for (let cell = 0; cell < cells; cell++) {
      const step = data[start + cell] - means[cell];
      if (!Number.isFinite(step)) continue;
      means[cell] += step / ++counts[cell];
      squares[cell] += step * (data[start + cell] - means[cell]);
    }
  }
  return { ...first, data: squares.map((sum, cell) => Math.sqrt(sum / counts[cell])) };
}

function timesOf(field: Field): Float64Array {
  return findTimeAxis(field)?.values ?? Float64Array.from({ length: field.shape[0] }, (_, t) => t + 1);
}

/** The rows of a field during so many steps from the middle of the result, away from a filter's ends. */
function rowsDuring(field: Field, result: Field, steps: number): number[] {
  const times = timesOf(result);
  const start = Math.max(0, (times.length - steps) >> 1);
  const [from, to] = [start > 0 ? times[start] : -Infinity, times[start + steps] ?? Infinity];
  return Array.from(timesOf(field)).flatMap((time, row) => (time >= from && time < to ? [row] : []));
}

function seriesFigure(before: Field, after: Field, spread: Field): ReportFigure {
  const cells = spread.data.length;
  let cell = 0;
  spread.data.forEach((value, i) => (cell = value > spread.data[cell] || Number.isNaN(spread.data[cell]) ? i : cell));
  const positions = after.dims.slice(1).map((dim, axis): [string, number[]] => {
    const stride = after.shape.slice(axis + 2).reduce((a, b) => a * b, 1);
    return [dim, [Math.floor(cell / stride) % after.shape[axis + 1]]];
  });
  const point = take(spread, new Map(positions));
  const [lat, lon] = (["lat", "lon"] as const).map((kind) => findAxis(point, kind)?.values[0]);
  const at =
    lat === undefined || lon === undefined
      ? ""
      : ` at ${degrees(lat, "NS")}, ${degrees(((lon + 540) % 360) - 180, "EW")}`;
  const inputTimes = timesOf(before);
  const shown = rowsDuring(before, after, SERIES_STEPS).map((row) => inputTimes[row]);
  const panel = (field: Field, title: string, color: string | number): ChartFigure => {
    const [rows, times, calendar] = [
      rowsDuring(field, after, SERIES_STEPS),
      timesOf(field),
      findTimeAxis(field)?.calendar,
    ];
    const [x, y] = [rows.map((row) => times[row]), rows.map((row) => field.data[row * cells + cell])];
    const domain = [Math.min(x[0], shown[0]), shown[shown.length - 1]] as const;
    const axis = calendar ? { calendar, domain } : { label: "Row", domain };
    return {
      kind: "chart",
      title,
      x: axis,
      y: { label: label(field) },
      layers: [{ type: "line", x, y, color }],
      aspect: 0.22,
    };
  };
  const which = cells > 1 ? ", where the result varies most" : "";
  const when = after.shape[0] > SERIES_STEPS ? `, over ${SERIES_STEPS} steps in the middle of the record` : "";
  return {
    name: "series",
    caption: `${after.name} before and after filtering${at}${which}${when}.`,
    figure: { kind: "grid", columns: 1, panels: [panel(before, "Before", "grey"), panel(after, "After", 0)] },
  };
}

function degrees(value: number, [positive, negative]: string): string {
  return `${Number(Math.abs(value).toFixed(2))}°${value < 0 ? negative : positive}`;
}

function hovmollerFigure(before: Field, after: Field, options: FilterOptions): ReportFigure {
  const lats = Array.from(findAxis(after, "lat")?.values ?? []);
  // An antisymmetric wave cancels in a mean across the equator.
  const south = options.wave && equatorialWave(options.wave).symmetry === "antisymmetric" ? 0.01 : -TROPICAL_BAND;
  const tropical = lats.filter((lat) => lat >= south && lat <= TROPICAL_BAND);
  const band = tropical.length > 0 ? tropical : lats;
  const steps = options.wave && options.wave !== "mjo" && options.wave !== "er" ? HOVMOLLER_STEPS / 3 : HOVMOLLER_STEPS;
  const section = (field: Field): Field => {
    const rows = new Map([[field.dims[0], rowsDuring(field, after, steps)]]);
    return meanOverLatitudes(
      timeLatLon(take(field, rows)),
      lats.map((lat) => (band.includes(lat) ? Math.cos((lat * Math.PI) / 180) : 0)),
    );
  };
  const panel = (field: Field, title: string): Figure => ({
    kind: "hovmoller",
    title,
    field,
    color: { label: label(after) },
  });
  const isCentred = hasBand(options) || options.anomalies || options.detrend;
  const input = isCentred
    ? panel(detrend(section(before), { degree: 0 }), "Before, less its time mean")
    : panel(section(before), "Before");
  const range = `${degrees(Math.min(...band), "NS")} to ${degrees(Math.max(...band), "NS")}`;
  return {
    name: "hovmoller",
    caption: `${after.name} by longitude and time, as a mean from ${range}. Whatever moves east slopes down to the right.`,
    figure: { kind: "grid", panels: [input, panel(section(after), "After")] },
  };
}

function meanOverLatitudes(field: Field, weights: readonly number[]): Field {
  const [[times, lats, lons], [time, lat, lon]] = [field.shape, field.dims];
  const data = Float64Array.from({ length: times * lons }, (_, i) => {
    let [sum, total] = [0, 0];
    weights.forEach((weight, row) => {
      const value = field.data[(Math.floor(i / lons) * lats + row) * lons + (i % lons)];
      if (weight > 0 && Number.isFinite(value)) [sum, total] = [sum + weight * value, total + weight];
    });
    return sum / total;
  });
  const coords = Object.fromEntries(Object.entries(field.coords).filter(([, { dims }]) => !dims.includes(lat)));
  return createField({ name: field.name, dims: [time, lon], shape: [times, lons], coords, attrs: field.attrs, data });
}
