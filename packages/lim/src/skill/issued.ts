import { ClimodesError, sizeOf, take, type Dataset, type Field } from "@climodes/core";
import { run } from "../dynamics/matrices";
import { gridOf, isSameGrid } from "../fields/grid";
import { projectStates, type NewData } from "../fields/new-data";
import { outlookOf } from "../forecast/forecast";
import type { ForecastOptions } from "../forecast/interface";
import { productField } from "../forecast/maps";
import { PRODUCTS, type Product } from "../forecast/products";
import { startRows } from "../forecast/starts";
import { targetsFor, type Component, type ModelState } from "../model/state";
import { pickDates, type Dates } from "../time/dates";
import { inSeason } from "../time/season";
import { productName, type Over, type Targets } from "../time/targets";

/** Forecasts to verify, whether made now or read from a file. */
export interface Issued {
  readonly dates: Dates;
  readonly targets: Targets;
  readonly warnings: readonly string[];
  /** These starts × leads or windows × the model's grid. */
  read(component: Component, product: Product, over: Over, starts: readonly number[]): Field;
}

/** From every time of the data within the model's season, unless `init` says otherwise. */
export function issueNow(model: ModelState, data: NewData, options: ForecastOptions): Issued {
  const analysis = projectStates(model, data);
  const { dates } = analysis;
  const rows = options.init
    ? startRows(model, dates, options.init)
    : run(0, dates.values.length).filter((row) => inSeason(dates.values[row], dates, model.settings.season));
  const outlook = outlookOf(model, analysis, rows, options);
  return {
    dates: outlook.starts.dates,
    targets: outlook.targets,
    warnings: analysis.warnings,
    read: ({ recipe }, product, over, starts) =>
      productField(outlook, product, { variable: recipe.name, over, starts }),
  };
}

/** The starts, leads and windows of a saved forecast, or those of them that the options name. */
export function issuedEarlier(model: ModelState, { fields }: Dataset, options: ForecastOptions): Issued {
  const refuse = (lack: string): never => {
    const message = `The saved forecast lacks ${lack}. Give a forecast.nc of this model, and ask only for what it holds.`;
    throw new ClimodesError("VARIABLE_NOT_FOUND", message);
  };
  const along = (over: Over): Field | undefined => fields.find(({ dims }) => dims[1] === over);
  const { coords, dims } = along("lead") ?? refuse("leads");
  const saved = { lead: Array.from(coords.lead.values), window: along("window")?.coords.window.labels ?? [] };
  const all = { ...(coords[dims[0]] ?? refuse("starts")), step: model.dates.step };
  const rows = startRows(model, all, options.init ?? ["", ""]);
  const { leads = saved.lead, windows = saved.window } = options;
  const targets = targetsFor(model, { leads, windows }, all);
  const placesOf = (over: Over): number[] =>
    (over === "lead" ? targets.leads : targets.windows).map((target) => {
      const place = saved[over].findIndex((own) => own === target);
      return place >= 0 ? place : refuse(`the ${over} ${target}`);
    });
  return {
    dates: pickDates(all, rows),
    targets,
    warnings: [],
    read({ recipe, grid }, product, over, starts) {
      const name = productName(recipe.name, over, PRODUCTS[product].suffix);
      const field = fields.find((one) => one.name === name) ?? refuse(name);
      const own = gridOf({ ...field, dims: field.dims.slice(2), shape: field.shape.slice(2) }, "time");
      if (sizeOf(own.shape) !== sizeOf(grid.shape) || !isSameGrid(own, grid)) refuse(`${name} on the model's grid`);
      const picks = new Map([
        [field.dims[0], starts.map((start) => rows[start])],
        [over, placesOf(over)],
      ]);
      return take(field, picks);
    },
  };
}
