import { ClimodesError } from "@climodes/core";
import { cropEofs, omi, omiModelToDataset, ORIGINAL_CONDITIONS, type OmiModel, type OmiResult } from "@climodes/omi";
import { flagOf } from "../../options/option";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { summariseEofs } from "./eof-summary";
import type { omiSchema } from "./index";
import { indexOutcome, latestDay } from "./index-outcome";
import { readOlr } from "./read-olr";

export type OmiRunOptions = OptionsOf<typeof omiSchema>;

export async function run(options: OmiRunOptions, context: RunContext): Promise<Outcome> {
  if (options.eofs === undefined) return (await runOmi(options, undefined, context)).outcome;
  const { findSaved, readSavedEofs } = await import("./read-saved");
  const saved = await readSavedEofs(await findSaved(options.eofs, "model.nc", options, context), context);
  warnOfFittingOptions(options, context);
  return (await runOmi(options, saved, context)).outcome;
}

/** Fits the EOFs, unless saved ones are given. */
export async function runOmi(
  given: OmiRunOptions,
  eofs: OmiModel | undefined,
  context: RunContext,
): Promise<{ result: OmiResult; outcome: Outcome }> {
  const options = given.originalConditions ? withOriginalConditions(given) : given;
  const cropped = eofs && options.lat ? { ...eofs, ...cropEofs(eofs, options.lat) } : eofs;
  const { olr, grid } = await readOlr({ ...options, eofs: cropped }, context);
  const bridge = options.bridge === "none" ? false : options.bridge;
  const result = omi(olr, { ...options, eofs, grid, bridge, onProgress: context.onProgress, signal: context.signal });
  const { index, warnings } = result;
  // The grid was chosen from the file's header, so the library cannot know how.
  const settings = { ...result.model.settings, ...(options.grid === "original" && { grid: options.grid }) };
  const model = { ...result.model, settings };
  warnings.forEach(context.warn);
  const shownDay = latestDay(index, options.date);

  const described = indexOutcome(index, options);
  const period = String(described.summary.period);
  if (options.originalConditions && period !== String(ORIGINAL_CONDITIONS.time)) {
    context.warn(
      `The published index is normalised over ${ORIGINAL_CONDITIONS.time.join(" to ")}, but the data covers ${period.replace(",", " to ")}.`,
    );
  }
  const outcome: Outcome = {
    ...described,
    summary: { ...described.summary, ...summariseEofs(model) },
    files: async () => ({
      ...described.files(),
      "model.nc": omiModelToDataset(model),
      ...(options.export &&
        (await import("./exports")).exportedFiles(options.export, { index, eofs: model, olr: result.olr }, context)),
    }),
    report: async () => (await import("./report")).omiReport(result, { ...options, shownDay, isFitted: !eofs }),
  };
  return { result, outcome };
}

function withOriginalConditions(options: OmiRunOptions): OmiRunOptions {
  const clash =
    (["time", "eofPeriod", "lat"] as const).find((name) => options[name]) ?? (options.grid === "native" && "grid");
  if (clash) {
    const message = `--original-conditions sets the period and the grid, so it cannot go with ${flagOf(clash)}. Leave out one of them.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const { grid, time, eofPeriod } = ORIGINAL_CONDITIONS;
  return { ...options, grid, time: [...time], eofPeriod: [...eofPeriod] };
}

function warnOfFittingOptions(options: OmiRunOptions, context: RunContext): void {
  const unused = (["eofPeriod", "bridge", "eigenvalues"] as const).filter((name) => options[name] !== undefined);
  const flags = [...unused, ...(options.postprocess === "kiladis2014" ? [] : ["postprocess"])].map(flagOf);
  if (flags.length > 0) context.warn(`The EOFs of --eofs are used as they are, without ${flags.join(" or ")}.`);
}
