import { ClimodesError, createField, dateOf, findTimeAxis, sizeOf, squeeze, transposeField } from "@climodes/core";
import type { Field } from "@climodes/core";
import { regrid } from "@climodes/filters";
import { multiplyVector, rowOf, type Matrix } from "@climodes/linalg";
import { run, total } from "../dynamics/matrices";
import { areasOf, gridOf, horizontalDims, isSameGrid } from "../fields/grid";
import { blendAt, type Component, type ModelState } from "../model/state";
import { later, timeCoordinate, type Clock } from "../time/dates";
import type { IndexForecast, ProductOptions } from "./interface";
import { blankSeries, requestOf, type Outlook } from "./maps";

/** An index as a function of the states, p·x, with a p for each month; NaN in a month that has no pattern. */
interface Loading {
  readonly name: string;
  readonly byMonth: readonly Float64Array[];
}

export function teleconnections(
  outlook: Outlook,
  patterns: readonly Field[],
  options: ProductOptions,
): IndexForecast[] {
  const { model, analysis } = outlook;
  const request = requestOf(outlook, options);
  const { starts, targets, component } = request;
  const forecasts = targets.map(request.statesAt);
  return patterns
    .flatMap((field) => loadingsOf(field, model, component))
    .map(({ name, byMonth }) => {
      const at = (time: number, { calendar }: Clock): Float64Array =>
        byMonth[calendar ? dateOf(time, calendar).month - 1 : 0];
      const [mean, spread] = [blankSeries(request, name, "", "index"), blankSeries(request, name, "spread", "spread")];
      starts.dates.values.forEach((time, row) =>
        targets.forEach((target, k) => {
          const leads = target(time);
          const p = at(later(time, leads[leads.length >> 1], starts.dates), starts.dates);
          const variances = blendAt(model, time, starts.dates).map(
            ([weight, system]) => weight * varianceAlong(p, model.systems[system].errorCovariance(leads)),
          );
          mean.data[row * targets.length + k] = dot(p, rowOf(forecasts[k], row));
          spread.data[row * targets.length + k] = Math.sqrt(Math.max(0, total(variances)));
        }),
      );
      const data = analysis.dates.values.map((time, row) => dot(at(time, analysis.dates), rowOf(analysis.rows, row)));
      const past = createField({ name, dims: ["time"], coords: { time: timeCoordinate(analysis.dates) }, data });
      return { name, mean, spread, analysis: past };
    });
}

function loadingsOf(given: Field, model: ModelState, component: Component): Loading[] {
  const { grid, cells, patterns, firstState } = component;
  if (grid.dims.length !== 2 || horizontalDims(grid).length !== 2 || horizontalDims(given).length === 0) {
    const message = `The pattern ${given.name} and the variable ${grid.name} must both be maps of one level. Choose such a variable with --teleconnection-var.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const horizontal = horizontalDims(given);
  const field = squeeze(given, horizontal);
  const others = field.dims.filter((dim) => !horizontal.includes(dim));
  const calendarMonths = monthsAlong(field, others);
  const listed = others.filter((dim) => dim !== calendarMonths?.dim);
  const ordered = transposeField(field, [...listed, ...(calendarMonths ? [calendarMonths.dim] : []), ...horizontal]);
  const own = gridOf({ ...ordered, dims: horizontal, shape: ordered.shape.slice(-horizontal.length) });
  const { data } = isSameGrid(own, grid) ? ordered : regrid(ordered, { like: grid });

  const [areas, size] = [areasOf(component), sizeOf(grid.shape)];
  const loadingOf = (map: number): Float64Array => {
    const p = new Float64Array(model.stateNames.length);
    const weighted = areas.map((area, j) => area * data[map * size + cells[j]] || 0);
    p.set(multiplyVector(patterns, weighted), firstState);
    const deviation = Math.sqrt(varianceAlong(p, model.systems[0].C0));
    return p.map((value) => value / deviation);
  };
  const months = calendarMonths?.months;
  const count = sizeOf(ordered.shape.slice(0, listed.length));
  return run(0, count).map((i) => {
    const label = listed.length === 1 ? field.coords[listed[0]]?.labels?.[i] : undefined;
    const maps = run(i * (months?.length ?? 1), months?.length ?? 1).map(loadingOf);
    const byMonth = run(1, 12).map((month) => maps[months?.indexOf(month) ?? 0] ?? maps[0].map(() => NaN));
    return { name: label ?? (count > 1 ? `${field.name}_${i + 1}` : field.name), byMonth };
  });
}

/** The dimension that runs through months, and the month at each of its places. */
function monthsAlong(field: Field, dims: readonly string[]): { dim: string; months: number[] } | undefined {
  const time = findTimeAxis(field);
  const dim = time?.dims[0] ?? dims.find((name) => /^(months?|mon|time)$/i.test(name));
  if (dim === undefined) return undefined;
  const numbers = field.coords[dim]?.values;
  const length = field.shape[field.dims.indexOf(dim)];
  const plain = numbers?.every((value) => value >= 1 && value <= 12) ? Array.from(numbers) : run(1, length);
  const months = time ? Array.from(time.values, (value) => dateOf(value, time.calendar).month) : plain;
  if (length <= 12 && new Set(months).size === length) return { dim, months };
  const message = `The pattern ${field.name} has ${length} maps along ${dim}. Give one map, or one for each calendar month.`;
  throw new ClimodesError("SHAPE_MISMATCH", message);
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function varianceAlong(p: Float64Array, covariance: Matrix): number {
  return dot(p, multiplyVector(covariance, p));
}
