import { counted, ClimodesError, readDataset, type Field } from "@climodes/core";
import { readForModel, verifyLim, type LimModel, type Verification } from "@climodes/lim";
import type { OptionsOf, Outcome, RunContext } from "../../../workflow";
import { oneVariable } from "../../eof/read";
import { progressOf, readLim, readRegion, windowsOf } from "../read";
import type { verifySchema } from "../schemas";
import { scoreDisplay, scoreFile } from "../score-tables";
import { duration, unitOf } from "../wording";

export type VerifyOptions = OptionsOf<typeof verifySchema>;

const HEADINGS = { hss: "Heidke", rpss: "RPSS", hitRate: "hit rate", coverage: "share scored" } as const;

export async function run(options: VerifyOptions, context: RunContext): Promise<Outcome> {
  const { init, time, months, rename, zero, leads, fullVariance, categories, probabilityThreshold = 0 } = options;
  const model = await readLim(options.model, context);
  const region = await readRegion(options.region);
  const forecast = options.forecast === undefined ? undefined : await readDataset(await context.open(options.forecast));
  const source = await context.open(options.files);
  const fields = [
    ...(await readRegressed(model, options, context)),
    ...(await readForModel(source, model, { time, months, rename, ...progressOf(context) })),
  ];
  const verification = verifyLim(model, fields, {
    ...{ init, zero, leads, windows: windowsOf(options), fullVariance, categories, region, forecast, var: options.var },
    probabilityThreshold: probabilityThreshold > 1 ? probabilityThreshold / 100 : probabilityThreshold,
    ...progressOf(context),
  });
  const { maps, warnings, starts, windows, byWindow, ...scores } = verification;
  warnings.forEach(context.warn);
  return {
    headline: headlineOf(verification, model),
    summary: {
      ...{ ...scores, categories, step: model.step, starts: starts.length, first: starts[0], last: starts.at(-1) },
      ...(windows.length > 0 && { windows, byWindow }),
    },
    tables: [scoreDisplay(`Skill scores, with leads in ${unitOf(model.step)}`, verification, HEADINGS)],
    files: () => ({
      "scores.csv": scoreFile(verification, ["hss", "rpss", "hitRate", "coverage"]),
      "verification.nc": maps,
    }),
    report: async () => (await import("./report")).verificationReport(verification, model, options),
  };
}

async function readRegressed(model: LimModel, options: VerifyOptions, context: RunContext): Promise<Field[]> {
  if (options.regress === undefined) return [];
  const regressed = model.variables.findLast(({ regressOn }) => regressOn !== undefined);
  if (!regressed) {
    throw new ClimodesError("INVALID_OPTION", "The model has no regressed variable. Train it with --regress, too.");
  }
  const source = await context.open(options.regress);
  const { name } = oneVariable(source, options.regressVar, "--regress-var");
  return [{ ...(await source.read(name, { time: options.time, months: options.months })), name: regressed.name }];
}

function headlineOf({ starts, leads, hss, rpss }: Verification, { step }: LimModel): string {
  const [[name, scores]] = Object.entries(hss);
  const scored = leads.map((_, i) => i).filter((i) => !Number.isNaN(scores[i]));
  const middle = scored[(scored.length - 1) >> 1];
  const over = `Over ${counted(starts.length, "start")}`;
  if (middle === undefined) return `${over}, no forecast of ${name} passed the probability threshold.`;
  const skill = `a Heidke score of ${scores[middle].toFixed(2)} and an RPSS of ${rpss[name][middle].toFixed(2)}`;
  return `${over}, ${name} has ${skill} at ${duration(leads[middle], step)}.`;
}
