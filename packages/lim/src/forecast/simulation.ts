import { checkInteger, createRandom, reportProgress, type Field, type ProgressOptions } from "@climodes/core";
import { zeros } from "@climodes/linalg";
import { run } from "../dynamics/matrices";
import { checkStable, integrate, stepOf, type Step } from "../dynamics/simulate";
import { numbered } from "../fields/grid";
import { blendAt, componentOf, type ModelState } from "../model/state";
import { statesField } from "../model/states-field";
import { remember } from "../remember";
import { later, timeCoordinate } from "../time/dates";
import { anomalyMaps } from "./forecast";

export interface SimulationOptions extends ProgressOptions {
  /** 1000 unless given. */
  readonly steps?: number;
  /** 1 unless given. A member does not depend on how many others there are. */
  readonly members?: number;
  /** The state before the first step. Unless given, each member draws one from the model's climate. */
  readonly initial?: ArrayLike<number>;
  readonly seed?: number;
}

/** Its dates go on from the end of the training. With several members, `member` is the first dimension. */
export interface Simulation {
  /** Times × states. */
  readonly states: Field;
  /** One variable's anomalies, times × grid; the model's first unless given. */
  field(options?: { readonly variable?: string }): Field;
}

export function simulate(model: ModelState, options: SimulationOptions): Simulation {
  const { systems, dates, stateNames } = model;
  const steps = checkInteger("steps", options.steps ?? 1000, 1);
  const members = checkInteger("members", options.members ?? 1, 1);
  // A month's model may grow for its month, as long as the year as a whole does not.
  checkStable(systems[0]);
  const all = zeros(members * steps, stateNames.length);
  const times = Float64Array.from({ length: steps + 1 }, (_, i) =>
    later(dates.values[dates.values.length - 1], i, dates),
  );
  const blended = remember(
    (blend: [number, number][]) => stepOf(blend.map(([weight, system]) => [weight, systems[system]])),
    String,
  );
  const stepAt = (step: number): Step => blended(blendAt(model, times[step], dates));
  const start = options.initial ?? systems[blendAt(model, times[0], dates)[0][1]].C0;
  for (const member of run(0, members)) {
    reportProgress(options, "Simulating", member, members);
    all.data.set(integrate(steps, stepAt, start, createRandom(options.seed, member)).data, member * steps * all.cols);
  }
  const time = timeCoordinate({ ...dates, values: times.slice(1) });
  const along = { ...(members > 1 && numbered("member", members)), time };
  return {
    states: statesField(all, stateNames, along),
    field: ({ variable } = {}) => anomalyMaps(componentOf(model, variable), all, along),
  };
}
