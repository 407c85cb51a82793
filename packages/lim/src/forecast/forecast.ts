import { checkInteger, type Coordinate, type Field } from "@climodes/core";
import { rowOf, type Matrix } from "@climodes/linalg";
import { pickRows, run, weightedSum } from "../dynamics/matrices";
import { blankMaps, derivedAttributes } from "../fields/grid";
import { conform, projectStates, type Timed } from "../fields/new-data";
import { blendAt, componentOf, targetsFor, type Component, type ModelState } from "../model/state";
import type { LimInput } from "../options";
import { remember } from "../remember";
import { describeTime, pickDates, timeCoordinate } from "../time/dates";
import type { Target } from "../time/targets";
import type { ForecastOptions, LimForecast } from "./interface";
import { expectedSkill, productField, requestOf, type Outlook } from "./maps";
import { atCellsOf, predict, spreadsOf } from "./predict";
import { forecastAttributes, forecastSource, makersOf } from "./source";
import { doubtsAbout, startRows, startsAt } from "./starts";
import { teleconnections } from "./teleconnections";

/** From raw data to forecasts, by the training grids, climatology and EOFs. */
export function forecast(model: ModelState, data: LimInput, options: ForecastOptions): LimForecast {
  const conformed = conform(model, data, options);
  const analysis = projectStates(model, conformed);
  const outlook = outlookOf(model, analysis, startRows(model, analysis.dates, options.init), options);
  return createForecast(outlook, [...conformed.warnings, ...analysis.warnings, ...doubtsAbout(model, outlook.starts)]);
}

export function outlookOf(model: ModelState, analysis: Timed, rows: number[], options: ForecastOptions): Outlook {
  const starts = startsAt(model, analysis, rows, options.zero ?? []);
  let latest: { row: number; statesAt: (target: Target) => Matrix } | undefined;
  return {
    model,
    analysis,
    starts,
    fromOne(row) {
      const one = { rows: pickRows(starts.rows, [row]), dates: pickDates(starts.dates, [row]) };
      if (latest?.row !== row) latest = { row, statesAt: remember((target: Target) => predict(model, one, target)) };
      return latest.statesAt;
    },
    targets: targetsFor(model, options, analysis.dates),
    spreads: remember((component: Component) => spreadsOf(model, component, options.fullVariance ?? false)),
  };
}

export function createForecast(outlook: Outlook, warnings: readonly string[]): LimForecast {
  const { model, analysis, starts, targets } = outlook;
  const last = starts.rows.rows - 1;
  const result: LimForecast = {
    starts: Array.from(starts.dates.values, (time) => describeTime(time, starts.dates)),
    leads: targets.leads,
    windows: targets.windows,
    warnings,
    state(lead, { start = last } = {}) {
      const own = requestOf(outlook, { starts: [checkInteger("start", start, 0, last)] }).starts;
      const blend = blendAt(model, own.dates.values[0], own.dates);
      return {
        mean: predict(model, own, () => [lead].flat()).data,
        error: weightedSum(blend.map(([weight, system]) => [weight, model.systems[system].errorCovariance(lead)])),
      };
    },
    field: (product, options = {}) => productField(outlook, product, options),
    expectedSkill: (options = {}) => expectedSkill(outlook, options),
    teleconnections: (patterns, options = {}) => teleconnections(outlook, [patterns].flat(), options),
    analysis({ variable, period = ["", ""] as const } = {}) {
      const rows = startRows(model, analysis.dates, period);
      const time = timeCoordinate(pickDates(analysis.dates, rows));
      return anomalyMaps(componentOf(model, variable), pickRows(analysis.rows, rows), { time });
    },
    toDataset: (options = {}) => ({
      fields: makersOf(outlook, options.var).map((make) => make()),
      attrs: forecastAttributes(model),
    }),
    toSource: (options = {}) => forecastSource(outlook, options.var),
  };
  return Object.freeze(result);
}

const BLOCK_ROWS = 256;

/** Rows of states as a variable's anomalies, along the given dimensions. */
export function anomalyMaps(component: Component, states: Matrix, along: Record<string, Coordinate>): Field {
  const attrs = derivedAttributes(component.grid, "anomaly", true);
  const { field, put } = blankMaps(component, along, { name: component.recipe.name, attrs, single: true });
  for (let top = 0; top < states.rows; top += BLOCK_ROWS) {
    const rows = run(top, Math.min(BLOCK_ROWS, states.rows - top));
    const maps = atCellsOf(component, pickRows(states, rows));
    rows.forEach((row, i) => put(row, rowOf(maps, i)));
  }
  return field;
}
