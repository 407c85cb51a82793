import { findByName, planSelection, take, type Attributes, type DataSource, type Field } from "@climodes/core";
import type { Variable } from "@climodes/core";
import { run } from "../dynamics/matrices";
import { componentOf, type ModelState } from "../model/state";
import { describeStep } from "../time/dates";
import { oversOf } from "../time/targets";
import { expectedSkill, productField, requestOf, validTimes, type Outlook } from "./maps";
import { PRODUCT_NAMES } from "./products";

/** One variable of a forecast file, at some of the starts or all. */
type Maker = (starts?: readonly number[]) => Field;

export function makersOf(outlook: Outlook, names: readonly string[] | undefined): Maker[] {
  const { model, targets } = outlook;
  const components = names ? new Set(names.map((name) => componentOf(model, name))) : model.components;
  return [...components].flatMap(({ recipe: { name: variable } }) =>
    oversOf(targets).flatMap((over): Maker[] => [
      ...PRODUCT_NAMES.map((product): Maker => {
        return (starts) => productField(outlook, product, { variable, over, starts });
      }),
      (starts) => expectedSkill(outlook, { variable, over, starts }),
    ]),
  );
}

export function forecastAttributes({ dates, settings }: ModelState): Attributes {
  return {
    title: "Forecast of a linear inverse model",
    time_step: describeStep(dates.step),
    running_mean_steps: settings.runningMean,
  };
}

/** A source that works out only the starts that are read. */
export function forecastSource(outlook: Outlook, names: readonly string[] | undefined): DataSource {
  const count = outlook.starts.rows.rows;
  const entries = makersOf(outlook, names).map((make) => {
    const { name, dims, shape, coords, attrs } = make([]);
    const request = requestOf(outlook, { over: dims[1] === "lead" ? "lead" : "window" });
    const whole = { ...coords, ...request.along, ...validTimes(request) };
    const variable: Variable = { name, dims, shape: [count, ...shape.slice(1)], coords: whole, attrs };
    return { name, variable, make };
  });
  return {
    name: "The forecast",
    format: "memory",
    attrs: forecastAttributes(outlook.model),
    variables: entries.map(({ variable }) => variable),
    async read(name, selection = {}) {
      const { variable, make } = findByName(entries, name, "The forecast");
      const plan = planSelection(variable, selection);
      const others = new Map([...plan.picks].filter(([dim]) => dim !== "time"));
      return { ...plan.variable, data: take(make(Array.from(plan.picks.get("time") ?? run(0, count))), others).data };
    },
    close: async () => {},
  };
}
