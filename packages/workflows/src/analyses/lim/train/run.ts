import { counted, listNames, type Field, type Table } from "@climodes/core";
import { lim, type Dynamics, type LimModel } from "@climodes/lim";
import { toRows } from "@climodes/linalg";
import type { OptionsOf, Outcome, RunContext } from "../../../workflow";
import { columnOf, sampleTable } from "../../eof/files";
import { progressOf, readTraining } from "../read";
import type { trainSchema } from "../schemas";
import { duration, unitOf } from "../wording";

/** Larger matrices are in model.nc alone. */
const MOST_STATES_LISTED = 40;

export async function run(options: OptionsOf<typeof trainSchema>, context: RunContext): Promise<Outcome> {
  const { fields, settings } = await readTraining(options, context);
  const model = lim(fields, settings);
  model.warnings.forEach(context.warn);
  const { dynamics, stateNames, step, monthly } = model;
  const fits = options.tauTest && model.tauTest({ taus: options.tauTest, ...progressOf(context) });
  const { modes, ...counts } = describe(dynamics);
  const optimal = options.optimalLead && { lead: options.optimalLead, ...dynamics.optimal(options.optimalLead) };
  const matrices = (["G", "L", "Q"] as const).map((name) => [name, toRows(dynamics[name])]);
  return {
    headline: headlineOf(model),
    summary: {
      ...{ states: stateNames.length, tau: dynamics.tau, step, modes, ...counts, stateNames },
      variables: model.variables.map(({ name }) => name),
      varianceFraction: model.varianceFraction,
      ...(stateNames.length <= MOST_STATES_LISTED && Object.fromEntries(matrices)),
      ...(monthly && { byMonth: monthly.map((own, i) => ({ month: i + 1, ...describe(own) })) }),
      ...(fits && { tauTest: fits.map(({ dynamics: own, ...fit }) => ({ ...fit, ...describe(own) })) }),
      ...(optimal && { optimal }),
    },
    tables: [
      {
        title: `The slowest modes, in ${unitOf(step)}`,
        columns: ["mode", "decay time", "period"],
        rows: modes.slice(0, 10).map(({ decay, period }, i) => [i + 1, decay, period ?? "none"]),
      },
      ...(fits ? [fits] : []).map((all) => ({
        title: "The tau test",
        columns: ["tau", "norm of L", "difference", "slowest decay"],
        rows: all.map(({ tau, norm, difference, dynamics: own }) => [tau, norm, difference, own.modes()[0].decay]),
      })),
    ],
    files: () => ({ "model.nc": model.toDataset(), "states.csv": statesTable(model, model.states()) }),
    report: async () => (await import("./report")).trainingReport(model, options, fits),
  };
}

function describe(dynamics: Dynamics): Pick<Dynamics, "pairs" | "negativeNoiseEigenvalues"> & {
  modes: { decay: number; period: number | null }[];
  nyquistModes: number;
  stable: boolean;
} {
  const { pairs, negativeNoiseEigenvalues } = dynamics;
  const modes = dynamics.modes();
  return {
    modes: modes.map(({ decay, period }) => ({ decay, period })),
    ...{ pairs, negativeNoiseEigenvalues },
    nyquistModes: modes.filter(({ nyquist }) => nyquist).length,
    stable: modes[0].decay > 0,
  };
}

function headlineOf({ dynamics, stateNames, variables, step, monthly }: LimModel): string {
  const [{ decay, period }] = dynamics.modes();
  const names = listNames(
    variables.map(({ name }) => name),
    4,
  );
  const what = `${monthly ? "twelve monthly models" : "a model"} of ${names} with ${counted(stateNames.length, "state")}`;
  const change = `${decay > 0 ? "decays" : "grows"} in ${duration(Math.abs(decay), step)}`;
  const cycle = period === null ? "" : `, with a period of ${duration(period, step)}`;
  return `Trained ${what} on ${dynamics.pairs} pairs. The slowest mode ${change}${cycle}.`;
}

export function statesTable({ stateNames }: LimModel, states: Field): Table {
  return sampleTable(
    states,
    stateNames.map((name, i) => ({ name, values: columnOf(states, i) })),
  );
}
