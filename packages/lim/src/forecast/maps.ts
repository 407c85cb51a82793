import { checkChoice, checkInteger, ClimodesError, createField, type Coordinate, type Field } from "@climodes/core";
import type { Region } from "@climodes/filters";
import { rowOf, zeros, type Matrix } from "@climodes/linalg";
import { pickRows, run } from "../dynamics/matrices";
import { areasOf, blankMaps, derivedAttributes } from "../fields/grid";
import type { Timed } from "../fields/new-data";
import { componentOf, type Component, type ModelState } from "../model/state";
import { later, pickDates, timeCoordinate } from "../time/dates";
import { axisOver, productName, type Over, type Target, type Targets } from "../time/targets";
import type { ProductOptions } from "./interface";
import { atCellsOf, predict, type Spreads, type SpreadsAt } from "./predict";
import { PRODUCT_NAMES, PRODUCTS, type Product } from "./products";

/** All that forecasts follow from. */
export interface Outlook {
  readonly model: ModelState;
  /** The states at all the data's times. */
  readonly analysis: Timed;
  readonly starts: Timed;
  readonly targets: Targets;
  spreads(component: Component): SpreadsAt;
  /** The states from a lone start, which every product of every variable asks for. */
  fromOne(row: number): (target: Target) => Matrix;
}

/** The part of an outlook that a call asks for. */
export interface Request {
  readonly component: Component;
  readonly starts: Timed;
  /** The forecast states, one row for each start. */
  statesAt(target: Target): Matrix;
  readonly over: Over;
  readonly targets: readonly Target[];
  /** `time`, and `lead` or `window`. */
  readonly along: Readonly<Record<string, Coordinate>>;
}

export function requestOf({ model, starts: all, targets, fromOne }: Outlook, options: ProductOptions): Request {
  const over = checkChoice("over", options.over ?? "lead", ["lead", "window"]);
  const rows = options.starts?.map((row) => checkInteger("A start", row, 0, all.rows.rows - 1));
  const starts = rows ? { rows: pickRows(all.rows, rows), dates: pickDates(all.dates, rows) } : all;
  const { places, coordinate } = axisOver(targets, over, all.dates);
  if (places.length === 0) throw new ClimodesError("INVALID_OPTION", "The forecast has no windows. Give some.");
  const time = timeCoordinate(starts.dates, { long_name: "start of the forecast" });
  return {
    component: componentOf(model, options.variable),
    ...{ starts, over, along: { time, [over]: coordinate } },
    statesAt: starts.rows.rows === 1 ? fromOne(rows?.[0] ?? 0) : (target) => predict(model, starts, target),
    targets: places.map((place) => targets.all[place]),
  };
}

/** Calls `visit` with the place of each start and target in a Field of them, and its Gaussian at the cells. */
function forEachGaussian(
  outlook: Outlook,
  { component, starts, targets, statesAt }: Request,
  visit: (place: number, mean: Float64Array, spreads: Spreads) => void,
): void {
  const spreadsAt = outlook.spreads(component);
  const means = zeros(starts.rows.rows, component.cells.length);
  targets.forEach((target, k) => {
    atCellsOf(component, statesAt(target), means);
    starts.dates.values.forEach((time, row) =>
      visit(row * targets.length + k, rowOf(means, row), spreadsAt(time, starts.dates, target(time))),
    );
  });
}

export function productField(outlook: Outlook, product: Product, options: ProductOptions): Field {
  const { suffix, meaning, hasUnits, value } = PRODUCTS[checkChoice("The product", product, PRODUCT_NAMES)];
  const request = requestOf(outlook, options);
  const { component, over, along } = request;
  const { field, put } = blankMaps(component, along, {
    name: productName(component.recipe.name, over, suffix),
    attrs: derivedAttributes(component.grid, meaning, hasUnits),
    single: true,
  });
  const values = new Float64Array(component.cells.length);
  forEachGaussian(outlook, request, (place, mean, { error, climate }) => {
    for (let j = 0; j < values.length; j++) values[j] = value(mean[j], error[j], climate[j]);
    put(place, values);
  });
  return { ...field, coords: { ...field.coords, ...validTimes(request) } };
}

export function expectedSkill(outlook: Outlook, options: ProductOptions & { readonly region?: Region }): Field {
  const request = requestOf(outlook, options);
  const areas = areasOf(request.component, options.region);
  const skill = blankSeries(request, request.component.recipe.name, "expected_skill", "expected correlation");
  forEachGaussian(outlook, request, (place, mean, { error }) => {
    let [signal, noise] = [0, 0];
    for (let j = 0; j < areas.length; j++) {
      signal += areas[j] * mean[j] ** 2;
      noise += areas[j] * error[j] ** 2;
    }
    skill.data[place] = Math.sqrt(signal / (signal + noise));
  });
  return skill;
}

/** Zeros, starts × targets. */
export function blankSeries(request: Request, name: string, suffix: string, meaning: string): Field {
  const { along, over, starts, targets } = request;
  return createField({
    name: productName(name, over, suffix),
    dims: Object.keys(along),
    coords: { ...along, ...validTimes(request) },
    attrs: { long_name: `${name} ${meaning}` },
    data: new Float64Array(starts.rows.rows * targets.length),
  });
}

/** The date of each lead, or of the last lead of each window. */
export function validTimes({ starts: { dates }, targets, over }: Request): Record<string, Coordinate> {
  const values = Float64Array.from(run(0, dates.values.length * targets.length), (place) => {
    const time = dates.values[Math.floor(place / targets.length)];
    return later(time, Math.max(...targets[place % targets.length](time)), dates);
  });
  const coordinate = { ...timeCoordinate({ ...dates, values }), dims: ["time", over] };
  return { [over === "lead" ? "valid_time" : "window_end"]: coordinate };
}
