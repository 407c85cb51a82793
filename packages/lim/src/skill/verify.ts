import { checkInteger, ClimodesError, reportProgress, sizeOf } from "@climodes/core";
import type { Dataset, Field, ProgressOptions } from "@climodes/core";
import type { Region } from "@climodes/filters";
import { run, total } from "../dynamics/matrices";
import { areasOf, derivedAttributes } from "../fields/grid";
import { anomaliesOf, conform, spansFor } from "../fields/new-data";
import type { RawRecord } from "../fields/record";
import type { ForecastOptions } from "../forecast/interface";
import { spreadsOf } from "../forecast/predict";
import { TERCILE } from "../forecast/products";
import { createTally, RELIABILITY_BINS, tallyCase, type Tally } from "../kernels/categories";
import { createWorkspace } from "../kernels/workspace";
import { stateOf, type LimModel } from "../model/model";
import { componentOf, type Component, type ModelState } from "../model/state";
import type { LimInput } from "../options";
import { describeSpan, describeTime, rowFinder, ticksOf } from "../time/dates";
import { axisOver, oversOf } from "../time/targets";
import { issuedEarlier, issueNow, type Issued } from "./issued";
import { mapsByTarget, observerOf, tabulate, type ByVariable } from "./observed";

export interface VerificationOptions extends ForecastOptions, ProgressOptions {
  /** The variables to verify; all that the data has, unless given. */
  readonly var?: readonly string[];
  /** A saved forecast of this model. Without it, forecasts are made from the data: from every time, unless `init` is given. */
  readonly forecast?: Dataset;
  /** 2 (the default) for above and below normal, or 3 for terciles. */
  readonly categories?: number;
  /** Scores only forecasts whose likeliest category has at least this probability, from 0 to 1. */
  readonly probabilityThreshold?: number;
  /** Scores fields within this region alone. */
  readonly region?: Region;
}

const KEYS = ["hss", "rpss", "hitRate", "coverage"] as const;

/**
 * Weighted by area and pooled over starts: the Heidke and ranked probability skill scores (1 is perfect, and 0 no
 * better than climatology), the share of hits, and the share of forecasts that passed the threshold.
 */
export type CategoryScores = Readonly<Record<(typeof KEYS)[number], ByVariable>>;

/** For the top category and all leads together, by its probability to the nearest tenth. */
export interface ReliabilityBin {
  /** The mean probability that was given, and how often the event then happened. */
  readonly probability: number;
  readonly frequency: number;
  /** The bin's share of all forecasts. */
  readonly share: number;
}

export interface Verification extends CategoryScores {
  readonly leads: readonly number[];
  readonly windows: readonly string[];
  readonly byWindow: CategoryScores;
  /** The starts of which some lead could be verified. */
  readonly starts: readonly string[];
  readonly reliability: Readonly<Record<string, readonly ReliabilityBin[]>>;
  /**
   * By lead or window: NAME_hit_rate and NAME_rpss over all starts; and for the last start that each could verify,
   * NAME_observed, NAME_probability (of the top category) and NAME_hit (1 or 0).
   */
  readonly maps: Dataset;
  readonly warnings: readonly string[];
}

interface Verified extends Tally {
  last?: { readonly observed: Float64Array; readonly probability: Float64Array };
}

const BLOCK_VALUES = 1 << 20;

/** Forecast categories against those of the data's untruncated anomalies. */
export function verifyLim(given: LimModel, data: LimInput, options: VerificationOptions = {}): Verification {
  const model = stateOf(given);
  const { categories = 2, probabilityThreshold = 0 } = options;
  checkInteger("categories", categories, 2, 3);
  if (!(probabilityThreshold >= 0 && probabilityThreshold <= 1)) {
    const message = `The probability threshold is ${probabilityThreshold}, but it must be from 0 to 1, such as 0.6.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const conformed = conform(model, data, options);
  const issued = options.forecast
    ? issuedEarlier(model, options.forecast, options)
    : issueNow(model, conformed, options);
  const { targets, dates } = issued;
  const observed = model.components.filter(({ recipe }) => conformed.records.has(recipe.name));
  const verified = new Set<number>();
  const results = (options.var?.map((name) => componentOf(model, name)) ?? observed).map((component) => {
    const { name } = component.recipe;
    const record = conformed.records.get(name);
    if (!record) throw new ClimodesError("VARIABLE_NOT_FOUND", `The data has no ${name} to verify against. Add it.`);
    const areas = areasOf(component, options.region);
    return { name, component, areas, tallies: tallyVariable(model, component, record, issued, options, verified) };
  });
  if (verified.size === 0) {
    const [record] = conformed.records.values();
    const message = `The data (${describeSpan(record.dates)}) does not reach the dates that are forecast. Give later data, an earlier --init or shorter --leads.`;
    throw new ClimodesError("EMPTY_SELECTION", message);
  }

  const scores = results.map(({ name, areas, tallies }) => {
    return [name, tallies.map((tally) => scoresOf(tally, areas, categories))] as const;
  });
  const rows = [...verified].sort((a, b) => a - b);
  const [wasTrainedOn, ticks] = [rowFinder(model.dates), ticksOf(dates)];
  const seen = dates.calendar ? rows.filter((row) => wasTrainedOn(ticks[row]) >= 0).length : 0;
  const doubt = `${seen} of the ${rows.length} starts lie in the training period, which flatters the scores. Use later data, or lim validate.`;
  return {
    leads: targets.leads,
    windows: targets.windows,
    starts: rows.map((row) => describeTime(dates.values[row], dates)),
    ...tabulate(KEYS, new Map(scores), targets),
    reliability: Object.fromEntries(
      results.map(({ name, tallies }) => [name, reliabilityOf(tallies.slice(0, targets.leads.length))]),
    ),
    maps: {
      fields: results.flatMap(({ component, tallies }) => mapsOf(component, tallies, issued)),
      attrs: { title: "Verification of a linear inverse model", categories },
    },
    warnings: [...conformed.warnings, ...issued.warnings, ...(seen > 0 ? [doubt] : [])],
  };
}

function tallyVariable(
  model: ModelState,
  component: Component,
  record: RawRecord,
  { dates, targets, read }: Issued,
  options: VerificationOptions,
  verified: Set<number>,
): Verified[] {
  const { cells, grid } = component;
  const spans = spansFor(model, component, record);
  const observe = observerOf({ rows: anomaliesOf(record, component, spans, createWorkspace()), dates: spans.dates });
  const fullSpreads = spreadsOf(model, component, true);
  const fixed = { cells, areas: areasOf(component, options.region), threshold: options.probabilityThreshold ?? 0 };
  const tallies: Verified[] = targets.all.map(() => createTally(cells.length));
  const [size, observed] = [sizeOf(grid.shape), new Float64Array(cells.length)];
  const block = Math.ceil(BLOCK_VALUES / (size * targets.all.length));
  const products = options.categories === 3 ? (["upper", "lower"] as const) : (["above"] as const);

  for (let top = 0; top < dates.values.length; top += block) {
    reportProgress(options, `Verifying ${grid.name}`, top, dates.values.length);
    const starts = run(top, Math.min(block, dates.values.length - top));
    for (const over of oversOf(targets)) {
      const fields = products.map((product) => read(component, product, over, starts));
      axisOver(targets, over, dates).places.forEach((place, k, { length }) => {
        let last: { row: number; upper: ArrayLike<number> } | undefined;
        for (const [i, row] of starts.entries()) {
          const leads = targets.all[place](dates.values[row]);
          if (!observe(dates.values[row], leads, observed)) continue;
          const [upper, lower] = fields.map(({ data }) => data.subarray((i * length + k) * size));
          const edges = lower && fullSpreads(dates.values[row], dates, leads).climate.map((own) => TERCILE * own);
          tallyCase(tallies[place], { ...fixed, upper, lower, observed, edges });
          verified.add(row);
          last = { row, upper };
        }
        const { upper } = last ?? {};
        const probability = upper && Float64Array.from(cells, (cell) => upper[cell]);
        if (probability) tallies[place].last = { observed: observed.slice(), probability };
      });
    }
  }
  return tallies;
}

function scoresOf(tally: Tally, areas: Float64Array, categories: number): Record<(typeof KEYS)[number], number> {
  const overArea = (values: Float64Array): number => total(values.map((value, j) => value * areas[j]));
  const hitRate = overArea(tally.hits) / overArea(tally.scored);
  return {
    hss: (hitRate - 1 / categories) / (1 - 1 / categories),
    rpss: 1 - overArea(tally.score) / overArea(tally.reference),
    hitRate,
    coverage: overArea(tally.scored) / overArea(tally.observed),
  };
}

function reliabilityOf(tallies: readonly Tally[]): ReliabilityBin[] {
  const sums = run(0, RELIABILITY_BINS).map((bin) =>
    run(3 * bin, 3).map((at) => total(tallies.map(({ reliability }) => reliability[at]))),
  );
  const all = total(sums.map(([weight]) => weight));
  return sums.map(([weight, given, happened]) => {
    return { probability: given / weight, frequency: happened / weight, share: weight / all };
  });
}

function mapsOf(component: Component, tallies: readonly Verified[], { targets, dates }: Issued): Field[] {
  const maps = (suffix: string, meaning: string, values: (tally: Verified) => Float64Array): Field[] => {
    const attrs = derivedAttributes(component.grid, meaning, suffix === "observed");
    return mapsByTarget(component, tallies.map(values), targets, dates, { suffix, attrs });
  };
  return [
    ...maps("hit_rate", "hit rate", ({ hits, scored }) => hits.map((count, j) => count / scored[j])),
    ...maps("rpss", "RPSS", ({ score, reference }) => score.map((own, j) => 1 - own / reference[j])),
    ...maps("observed", "observed anomaly", ({ last, latest }) => last?.observed ?? latest),
    ...maps("probability", "probability of the top category", ({ last, latest }) => last?.probability ?? latest),
    ...maps("hit", "hit (1) or miss (0)", ({ latest }) => latest),
  ];
}
