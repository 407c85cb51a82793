import { counted, ClimodesError, findByName, sizeOf, type Field } from "@climodes/core";
import type { LimModel } from "@climodes/lim";
import type { ReportContent } from "../../../report/content";
import type { OptionsOf, Outcome, RunContext } from "../../../workflow";
import { columnOf } from "../../eof/files";
import { progressOf, readLim } from "../read";
import type { simulateSchema } from "../schemas";
import { seriesChart } from "../series-chart";
import { REFERENCES, unitOf } from "../wording";

const MOST_VALUES = 2 ** 29;
const MOST_STEPS_DRAWN = 600;

export async function run(options: OptionsOf<typeof simulateSchema>, context: RunContext): Promise<Outcome> {
  const { steps, members, seed, statesOnly } = options;
  const model = await readLim(options.model, context);
  const { stateNames, dynamics } = model;
  const variables = options.var?.map((name) => findByName(model.variables, name, "The model")) ?? model.variables;
  const mapped = statesOnly || context.settings.out === undefined ? [] : variables;
  const size = steps * members * mapped.reduce((sum, { shape }) => sum + sizeOf(shape), 2 * stateNames.length);
  if (size > MOST_VALUES) {
    const message = `The simulation would take ${(size / 2 ** 28).toFixed(1)} GiB. Use fewer steps or members, --var, or --states-only.`;
    throw new ClimodesError("TOO_LARGE", message);
  }
  const { states, field } = model.simulate({ steps, members, seed, ...progressOf(context) });
  const all = { ...states, shape: [steps * members, stateNames.length] };
  const simulated = stateNames.map((_, i) =>
    Math.sqrt(columnOf(all, i).reduce((sum, x) => sum + x * x, 0) / all.shape[0]),
  );
  const trained = stateNames.map((_, i) => Math.sqrt(dynamics.C0.data[i * (stateNames.length + 1)]));
  const attrs = { title: "Anomalies simulated by a linear inverse model. They are synthetic, and no forecast." };
  return {
    headline: `Simulated ${counted(members, "member")} of ${steps === 1 ? model.step : `${steps} ${unitOf(model.step)}`}.`,
    summary: { steps, members, states: stateNames.length, stateNames, deviation: { simulated, trained } },
    tables: [
      {
        title: "Standard deviations",
        columns: ["state", "simulated", "trained"],
        rows: stateNames.slice(0, 12).map((name, i) => [name, simulated[i], trained[i]]),
      },
    ],
    files: () => ({
      "simulation.nc": { fields: statesOnly ? [states] : mapped.map(({ name }) => field({ variable: name })), attrs },
      ...(!statesOnly && { "states.nc": { fields: [states], attrs } }),
    }),
    report: () => reportOf(model, all, steps),
  };
}

function reportOf({ stateNames }: LimModel, states: Field, steps: number): ReportContent {
  const shown = Math.min(steps, MOST_STEPS_DRAWN);
  const time = { ...states.coords.time, values: states.coords.time.values.subarray(0, shown) };
  const firsts = [0, steps, 2 * steps].filter((first) => first < states.shape[0]);
  const panels = stateNames.slice(0, 3).map((name, i) => {
    const members = firsts.map((first) => columnOf(states, i).subarray(first, first + shown));
    return seriesChart(name, time, members);
  });
  const caption = `The first states over ${counted(shown, "step")}, in ${counted(firsts.length, "member")}.`;
  return {
    title: "A simulation by a linear inverse model",
    figures: [{ name: "simulation", caption, figure: { kind: "grid", columns: 1, panels } }],
    method: [
      "Each member starts from a random state of the model's climate. Each step is exact: x becomes G(1)x, plus Gaussian noise with the covariance E(1).",
    ],
    references: REFERENCES,
  };
}
