import { checkInteger, ClimodesError, findByName } from "@climodes/core";
import { place, placementOf } from "../fields/place";
import { recipesOf, type Recipe } from "../fields/recipes";
import { checkSameClock, recordOf, toFields, type RawRecord } from "../fields/record";
import type { Settings } from "../model/state";
import type { LimInput, LimOptions } from "../options";
import { parseSeason } from "../time/season";

export interface TrainingRecord extends RawRecord {
  readonly recipe: Recipe;
}

export interface Inputs {
  /** Those that make the state come first. */
  readonly records: readonly TrainingRecord[];
  readonly settings: Settings;
}

/** Checks the options, and puts each variable on its grid. */
export function inputsOf(data: LimInput, options: LimOptions): Inputs {
  const settings = settingsOf(options);
  const fields = toFields(data, options.time);
  const records = recipesOf(fields, options).map((recipe): TrainingRecord => {
    const field = fields.find(({ name }) => name === recipe.name) ?? findByName(fields, recipe.var, "The data");
    const placement = placementOf(field, recipe);
    return { ...recordOf(place(field, placement), placement.grid), recipe };
  });
  records.sort((a, b) => Number(a.recipe.regressOn !== undefined) - Number(b.recipe.regressOn !== undefined));
  checkSameClock(records);
  const dated = (["anomalies", "resample", "season", "monthly"] as const).find((name) => settings[name]);
  if (dated && !records[0].dates.calendar) {
    const message = `${records[0].grid.name} has no dates, which --${dated} needs. Use dated data, or leave that out.`;
    throw new ClimodesError("AXIS_NOT_FOUND", message);
  }
  return { records, settings };
}

function settingsOf(options: LimOptions): Settings {
  const { modes, climatology, harmonics, resample, season, monthly, seed } = options;
  if (season && monthly) {
    const message = "--season trains one model on part of the year, and --monthly twelve on all of it. Choose one.";
    throw new ClimodesError("INVALID_OPTION", message);
  }
  return {
    tau: checkInteger("tau", options.tau ?? 1, 1),
    runningMean: checkInteger("The running mean", options.runningMean ?? 1, 1),
    anomalies: options.anomalies || climatology !== undefined || harmonics !== undefined,
    season: season && parseSeason(season),
    ...{ modes, climatology, harmonics, resample, monthly, seed },
  };
}
