import { ClimodesError, listNames, shortNumber } from "@climodes/core";
import { quantileOfSorted } from "../numerics/order-statistics";
import { divideIntoBlocks, type Block, type BlockLength, type Blocks } from "./blocks";
import { seasonWarnings, type Coverage } from "./coverage";
import { pickFrom, type Extremes } from "./extremes";
import { tidyRecord, type TidyRecord } from "./record";
import { plainSeries, type Series } from "./series";
import { createTimeline, distanceOn, timeWarnings, type Distance } from "./timeline";

export interface BlockOptions {
  /** Default "year". */
  readonly block?: BlockLength;
  /** The month, 1 to 12, in which a year begins. By default January, or the start of a season that spans the new year. */
  readonly startMonth?: number;
  /** A block with less than this fraction of its time observed is dropped and reported. Default 0.8. */
  readonly minCoverage?: number;
  /** Where two maxima are closer than this, the smaller gives way to its block's next value. Default 0. */
  readonly minDistance?: Distance;
  /** How many values make a year, where they have no dates. */
  readonly perYear?: number;
  /** Takes the lowest values, not the highest. */
  readonly minima?: boolean;
}

export interface BlockMaxima extends Extremes {
  /** The middle of each maximum's block: seconds on the series' calendar, or a row where it has no dates. */
  readonly middles: Float64Array;
}

/** The largest value of each calendar year, month or run of values. */
export function blockMaxima(series: Series, options: BlockOptions = {}): BlockMaxima {
  const { values, time } = plainSeries(series);
  const timeline = createTimeline(values.length, time, options.perYear);
  return maximaOf(tidyRecord(values, timeline, options.minima ?? false), options);
}

// The cells of a grid mostly share their coverage, and so their blocks.
const lastBlocks = /* @__PURE__ */ new WeakMap<Coverage, { key: string; blocks: Blocks }>();

export function blocksOf(coverage: Coverage, { block = "year", startMonth }: BlockOptions): Blocks {
  const key = `${block} ${startMonth}`;
  const last = lastBlocks.get(coverage);
  const blocks = last?.key === key ? last.blocks : divideIntoBlocks(coverage, block, startMonth);
  lastBlocks.set(coverage, { key, blocks });
  return blocks;
}

/** A value of −∞ in the record counts as observed, but is never a maximum. */
export function maximaOf(record: TidyRecord, options: BlockOptions): BlockMaxima {
  const { coverage, values } = record;
  const { minCoverage = 0.8, minDistance = 0 } = options;
  if (!(minCoverage >= 0 && minCoverage <= 1)) {
    throw new ClimodesError("INVALID_OPTION", `minCoverage is ${minCoverage}, but it must be a fraction from 0 to 1.`);
  }
  const { blocks, perYear, length } = blocksOf(coverage, options);
  const isEnough = (block: Block): boolean => block.coverage > 0 && block.coverage >= minCoverage - 1e-9;
  const [complete, dropped] = [blocks.filter(isEnough), blocks.filter((block) => !isEnough(block))];
  if (complete.length === 0) {
    const best = percent(blocks.reduce((most, block) => Math.max(most, block.coverage), 0));
    const cause = `No block has ${percent(minCoverage)} of its data: the fullest has ${best}`;
    throw new ClimodesError("TOO_FEW_VALUES", `${cause}. Use a longer record, or lower minCoverage (--min-coverage).`);
  }
  const places = complete.map((block) => highestIn(values, block));
  const distance = distanceOn(coverage.timeline, coverage.step, minDistance);
  if (distance > 0) separate(record, complete, places, checkSeparation(distance, length, minDistance));

  const kept = places.filter((place) => place >= 0);
  const warnings = [
    ...timeWarnings(coverage.timeline, options),
    ...seasonWarnings(coverage),
    ...droppedWarnings(record, dropped, kept),
  ];
  if (Number.isNaN(perYear)) warnings.push("The length of a year is unknown, so each block counts as one year.");
  return {
    ...pickFrom(record, kept),
    middles: Float64Array.from(complete.filter((_, i) => places[i] >= 0).map(({ middle }) => middle)),
    years: complete.length / (perYear || 1),
    dropped: dropped.map(({ label, coverage }) => ({ block: label, coverage })),
    warnings,
  };
}

/** The place of the block's highest value, or −1 if it has none. */
function highestIn(values: Float64Array, { start, end }: Block, isAllowed?: (place: number) => boolean): number {
  let best = -1;
  let highest = -Infinity;
  for (let place = start; place < end; place++) {
    if (values[place] > highest && (!isAllowed || isAllowed(place))) highest = values[(best = place)];
  }
  return best;
}

function checkSeparation(distance: number, blockLength: number, given: Distance): number {
  if (distance < blockLength / 2) return distance;
  throw new ClimodesError("INVALID_OPTION", `The minimum distance is ${given}, but it must be less than half a block.`);
}

/** One storm across the edge of two blocks is not two maxima. A value that has given way never comes back. */
function separate({ values, coverage }: TidyRecord, blocks: Block[], places: number[], distance: number): void {
  const isClose = (a: number, b: number): boolean => Math.abs(coverage.positions[a] - coverage.positions[b]) < distance;
  const rivals = blocks.map((): number[] => []);
  for (let i = 1; i < blocks.length; i++) {
    if (places[i - 1] < 0 || places[i] < 0 || !isClose(places[i - 1], places[i])) continue;
    const [smaller, larger] = values[places[i]] > values[places[i - 1]] ? [i - 1, i] : [i, i - 1];
    rivals[smaller].push(places[larger]);
    places[smaller] = highestIn(
      values,
      blocks[smaller],
      (place) => !rivals[smaller].some((rival) => isClose(place, rival)),
    );
    i = Math.max(0, i - 2);
  }
}

function droppedWarnings({ values, minima }: TidyRecord, dropped: Block[], kept: number[]): string[] {
  if (dropped.length === 0) return [];
  const list = listNames(dropped.map(({ label, coverage }) => `${label} (${percent(coverage)})`));
  const warnings = [`Left out for too little data: ${list}. minCoverage (--min-coverage) sets the limit.`];
  // Gauges tend to fail in the very storms that matter.
  const high = quantileOfSorted(Float64Array.from(kept, (place) => values[place]).sort(), 0.75);
  const lost = dropped.flatMap((block) => {
    const value = values[highestIn(values, block)];
    return value > high ? [`${shortNumber(minima ? -value : value)} in ${block.label}`] : [];
  });
  if (lost.length > 0) {
    const cause = `Blocks that were left out hold values more extreme than most that were kept: ${listNames(lost)}`;
    warnings.push(`${cause}. Without them the levels may be too mild.`);
  }
  return warnings;
}

function percent(fraction: number): string {
  return `${Math.floor(100 * fraction + 1e-6)} %`;
}
