import { checkInteger, ClimodesError, reportProgress, type Dataset, type Field } from "@climodes/core";
import type { Region } from "@climodes/filters";
import { rowOf, rowRange, zeros } from "@climodes/linalg";
import { run } from "../dynamics/matrices";
import { areasOf, derivedAttributes, type Cells } from "../fields/grid";
import { anomaliesOf, projectStates, spansFor } from "../fields/new-data";
import { noSharedTime, periodStep } from "../fields/spans";
import { createForecast, outlookOf } from "../forecast/forecast";
import type { ForecastOptions, LimForecast } from "../forecast/interface";
import type { Outlook } from "../forecast/maps";
import { atCellsOf, predict } from "../forecast/predict";
import { addCase, createAgreement, scoresOf, type Agreement, type Scores } from "../kernels/agreement";
import type { Workspace } from "../kernels/workspace";
import { isInState, targetsFor, type Component } from "../model/state";
import type { LimInput, LimOptions } from "../options";
import { describeStep, rowFinder, tickOf, ticksOf, type Clock } from "../time/dates";
import { inSeason } from "../time/season";
import type { LeadOptions, Targets } from "../time/targets";
import { inputsOf, type Inputs, type TrainingRecord } from "../training/inputs";
import { train, workspaceFor } from "../training/train";
import { mapsByTarget, observerOf, tabulate, type ByVariable } from "./observed";

export interface ValidationOptions extends LimOptions, LeadOptions, Pick<ForecastOptions, "fullVariance"> {
  /** How many contiguous parts of the record are left out in turn; 10 unless given. */
  readonly folds?: number;
  /** Scores fields within this region alone. */
  readonly region?: Region;
  /** Keeps each fold's forecasts. */
  readonly hindcasts?: boolean;
}

/** Against the untruncated anomalies, pooled over folds and, by area, over cells. `persistence` is its correlation. */
export type SkillScores = Readonly<Record<keyof Scores, ByVariable>>;

export interface Validation extends SkillScores {
  readonly leads: readonly number[];
  readonly windows: readonly string[];
  readonly byWindow: SkillScores;
  /** The unit of the leads, such as "1 day". */
  readonly step: string;
  /** The same scores cell by cell: NAME_correlation, NAME_rmse, NAME_persistence and NAME_persistence_rmse. */
  readonly maps: Dataset;
  /** One for each fold, with a start at each of its times, where they were asked for. */
  readonly hindcasts: readonly LimForecast[];
  readonly warnings: readonly string[];
}

const KEYS = ["correlation", "rmse", "persistence", "persistenceRmse"] as const;
const BLOCK_VALUES = 1 << 17;

/** Cross-validation. Each fold's mean, climatology, EOFs and dynamics come from the rest of the record alone. */
export function validateLim(data: LimInput, options: ValidationOptions = {}): Validation {
  const inputs = inputsOf(data, options);
  const { records, settings } = inputs;
  const raw = records[0].dates;
  const clock = { calendar: raw.calendar, step: settings.resample ? periodStep(settings.resample) : raw.step };
  const targets = targetsFor(inputs, options, clock);
  const folds = foldsOf(inputs, options.folds ?? 10);
  const places = records.map(({ grid, values }): Cells => ({ grid, cells: Int32Array.from(run(0, values.cols)) }));
  const areas = places.map((place) => areasOf(place, options.region));
  const sums = records.map(({ values }) => targets.all.map(() => createAgreement(values.cols)));
  const byName = { records: new Map(records.map((record) => [record.recipe.name, record])) };
  const workspace = workspaceFor(inputs);
  const hindcasts: LimForecast[] = [];

  const doubts = folds.map((inFold, fold) => {
    reportProgress(options, "Cross-validating", fold, folds.length);
    const model = train(inputs, { usable: (time) => !inFold(time), workspace, signal: options.signal });
    const analysis = projectStates(model, byName, inFold, workspace);
    const { dates } = analysis;
    const rows = run(0, dates.values.length).filter((row) => inSeason(dates.values[row], dates, settings.season));
    const outlook = outlookOf(model, analysis, rows, options);
    for (const component of model.components) {
      const i = records.findIndex(({ recipe }) => recipe.name === component.recipe.name);
      scoreFold(outlook, component, records[i], inFold, sums[i], workspace);
    }
    if (options.hindcasts && rows.length > 0) hindcasts.push(createForecast(outlook, []));
    return model.warnings;
  });

  const scores = new Map(
    places.map(({ grid, cells }, i) => [grid.name, sums[i].map((own) => scoresOf(own, cells, areas[i]))]),
  );
  const fields = places.flatMap((place, i) => skillMaps(place, sums[i], targets, clock));
  return {
    ...{ leads: targets.leads, windows: targets.windows, step: describeStep(clock.step), hindcasts },
    ...tabulate(KEYS, scores, targets),
    maps: { fields, attrs: { title: "Cross-validated skill of a linear inverse model" } },
    warnings: [...summarise(doubts), ...unscored([...scores.values()][0], targets)],
  };
}

/** Contiguous parts of the shared times, the first ones longer by one where they do not come out even. */
function foldsOf({ records, settings }: Inputs, count: number): ((time: number) => boolean)[] {
  const { dates } = records[0];
  const finders = records.filter(isInState).map((record) => rowFinder(record.dates));
  const ticks = ticksOf(dates).filter((tick) => finders.every((find) => find(tick) >= 0));
  if (ticks.length === 0) throw noSharedTime(records, settings);
  checkInteger("folds", count, 2, Math.max(2, ticks.length >> 1));
  const firstOf = (fold: number): number =>
    ticks[fold * Math.floor(ticks.length / count) + Math.min(fold, ticks.length % count)] ?? Infinity;
  return run(0, count).map((fold) => {
    const [first, next] = [firstOf(fold), firstOf(fold + 1)];
    return (time) => tickOf(time, dates) >= first && tickOf(time, dates) < next;
  });
}

/** A case counts where its start and all its leads lie in the fold. */
function scoreFold(
  { model, starts, targets }: Outlook,
  component: Component,
  record: TrainingRecord,
  inFold: (time: number) => boolean,
  sums: readonly Agreement[],
  workspace: Workspace,
): void {
  const { cells } = component;
  const spans = spansFor(model, component, record, inFold);
  const observe = observerOf({ rows: anomaliesOf(record, component, spans, workspace), dates: spans.dates });
  const [persisted, observed] = [new Float64Array(cells.length), new Float64Array(cells.length)];
  const block = zeros(Math.min(starts.rows.rows, Math.ceil(BLOCK_VALUES / cells.length)), cells.length);
  targets.all.forEach((target, k) => {
    const states = predict(model, starts, target);
    for (let top = 0; top < states.rows; top += block.rows) {
      const count = Math.min(block.rows, states.rows - top);
      const maps = atCellsOf(component, rowRange(states, top, top + count), rowRange(block, 0, count));
      starts.dates.values.subarray(top, top + count).forEach((time, row) => {
        const isObserved = observe(time, [0], persisted) && observe(time, target(time), observed);
        if (isObserved) addCase(sums[k], cells, rowOf(maps, row), persisted, observed);
      });
    }
  });
}

function skillMaps(place: Cells, sums: readonly Agreement[], targets: Targets, clock: Clock): Field[] {
  const scores = sums.map((own) => Array.from(place.cells, (cell) => scoresOf(own, [cell], [1])));
  return KEYS.flatMap((key) => {
    const suffix = key === "persistenceRmse" ? "persistence_rmse" : key;
    const attrs = derivedAttributes(place.grid, suffix.replace("_", " "), suffix.endsWith("rmse"));
    const maps = scores.map((own) => own.map((score) => score[key]));
    return mapsByTarget(place, maps, targets, clock, { suffix, attrs });
  });
}

/** Each kind of warning once, in the words of the first fold that has it. */
function summarise(byFold: readonly (readonly string[])[]): string[] {
  const kinds = new Map<string, { first: string; count: number }>();
  for (const warning of byFold.flat()) {
    const kind = warning.includes(". ") ? warning.slice(warning.lastIndexOf(". ")) : warning.replace(/\d+/, "");
    kinds.set(kind, { first: kinds.get(kind)?.first ?? warning, count: (kinds.get(kind)?.count ?? 0) + 1 });
  }
  return [...kinds.values()].map(({ first, count }) => `In ${count} of ${byFold.length} folds, such as this: ${first}`);
}

function unscored(scores: readonly Scores[], { leads, windows }: Targets): string[] {
  const names = [...leads, ...windows].filter((_, k) => Number.isNaN(scores[k].rmse));
  const message = `No fold is long enough for the leads ${names.join(", ")}. Use fewer folds or shorter leads.`;
  if (names.length === scores.length) throw new ClimodesError("TOO_FEW_VALUES", message);
  return names.length > 0 ? [message] : [];
}
