import { ClimodesError } from "@climodes/core";
import { doubtsAboutDirection } from "../doubts";
import { checkEofs, type OmiEofs } from "../eofs/eof-set";
import { filterForPcs, LONGEST_PERIOD, type FilterOptions } from "../filter";
import type { LeapYearOptions } from "../olr/calendar";
import type { Maps, Olr } from "../olr/maps";
import { requireDailyMaps } from "../olr/prepare";
import { centred, dot, scaled } from "../vectors";
import { withAmplitudeAndPhase, type MjoIndex } from "./mjo-index";
import { checkSameGrid, leapYearsOf, projectMaps } from "./project";

export interface IndexOptions extends FilterOptions, LeapYearOptions {
  /** What both PCs are divided by; by default the population standard deviation of PC1 over this record. */
  readonly divisor?: number;
}

export interface OmiIndex extends MjoIndex {
  /** What both PCs were divided by, in the units of the data. */
  readonly divisor: number;
  readonly warnings: string[];
}

/** Filters daily OLR that lies on the grid of the EOFs, projects it on them, and normalises the PCs. */
export function omiIndex(olr: Olr, eofs: OmiEofs, options: IndexOptions = {}): OmiIndex {
  checkEofs(eofs);
  return indexOfMaps(requireDailyMaps(olr, leapYearsOf(eofs, options)), eofs, options);
}

export function indexOfMaps(maps: Maps, eofs: OmiEofs, options: IndexOptions): OmiIndex {
  checkSameGrid(maps, eofs);
  const { time, pc1, pc2 } = projectMaps(filterForPcs(maps, options), eofs);
  const divisor = options.divisor ?? standardDeviation(pc1);
  if (!(divisor > 0 && divisor < Infinity)) {
    const message = `The PCs of ${maps.name} cannot be divided by ${divisor}. Give data that varies, and a divisor above 0.`;
    throw new ClimodesError("INVALID_DATA", message);
  }
  const isShort = pc1.length < 2 * LONGEST_PERIOD;
  const warnings = isShort
    ? [`${maps.name} has only ${pc1.length} days, so the filter's ends affect all of them.`]
    : [];
  const normalised = { time, pc1: scaled(1 / divisor, pc1), pc2: scaled(1 / divisor, pc2) };
  return {
    ...withAmplitudeAndPhase(normalised),
    divisor,
    warnings: [...warnings, ...doubtsAboutDirection(normalised)],
  };
}

function standardDeviation(values: Float64Array): number {
  const anomalies = centred(values);
  return Math.sqrt(dot(anomalies, anomalies) / values.length);
}
