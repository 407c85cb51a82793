import { ClimodesError, type DataSource } from "@climodes/core";
import { validateLim, type LimForecast, type Validation } from "@climodes/lim";
import { checkDataPath, writeDataFile } from "../../../output/data-file";
import type { OptionsOf, Outcome, RunContext } from "../../../workflow";
import { progressOf, readRegion, readTraining, windowsOf } from "../read";
import type { validateSchema } from "../schemas";
import { scoreDisplay, scoreFile } from "../score-tables";
import { duration, unitOf } from "../wording";
import { oneAfterAnother } from "./hindcasts";

export type ValidateOptions = OptionsOf<typeof validateSchema>;

const HEADINGS = {
  correlation: "correlation",
  persistence: "persistence",
  rmse: "RMSE",
  persistenceRmse: "its RMSE",
} as const;

export async function run(options: ValidateOptions, context: RunContext): Promise<Outcome> {
  const { folds, leads, fullVariance, hindcasts: path, split } = options;
  if (path !== undefined) checkDataPath(path);
  else if (split)
    throw new ClimodesError("INVALID_OPTION", "--split divides the hindcasts. Give --hindcasts PATH too.");
  const region = await readRegion(options.region);
  const { fields, settings } = await readTraining(options, context);
  const scoring = { folds, leads, windows: windowsOf(options), fullVariance, region, hindcasts: path !== undefined };
  const validation = validateLim(fields, { ...settings, ...scoring });
  const { maps, hindcasts, warnings, windows, byWindow, ...scores } = validation;
  warnings.forEach(context.warn);
  const source = (): DataSource => oneAfterAnother(hindcasts.map((forecast: LimForecast) => forecast.toSource()));
  const written = path !== undefined && (await writeDataFile(path, source(), { split, ...progressOf(context) }));
  return {
    headline: headlineOf(validation, folds),
    summary: { ...scores, folds, ...(windows.length > 0 && { windows, byWindow }), ...(written && { written }) },
    tables: [scoreDisplay(`Cross-validated skill, with leads in ${unitOf(scores.step)}`, validation, HEADINGS)],
    files: () => ({
      "skill.csv": scoreFile(validation, ["correlation", "rmse", "persistence", "persistenceRmse"]),
      "skill.nc": maps,
    }),
    report: async () => (await import("./report")).validationReport(validation, options),
  };
}

function headlineOf({ leads, correlation, persistence, step }: Validation, folds: number): string {
  const [[name, scores]] = Object.entries(correlation);
  const scored = leads.map((_, i) => i).filter((i) => !Number.isNaN(scores[i]));
  const middle = scored[(scored.length - 1) >> 1] ?? 0;
  const [own, other] = [scores[middle], persistence[name][middle]].map((score) => score.toFixed(2));
  return `Over ${folds} folds, ${name} is forecast ${duration(leads[middle], step)} ahead with a correlation of ${own}; persistence has ${other}.`;
}
