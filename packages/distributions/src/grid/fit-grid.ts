import {
  ClimodesError,
  findTimeAxis,
  shortNumber,
  sizeOf,
  textAttribute,
  timeFirst,
  type Dataset,
  type Field,
} from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import { isForPeaks } from "../fitting/fit";
import { chooseDistribution, type FitOptions } from "../fitting/fit-options";
import { shortSampleWarnings } from "../fitting/fit-warnings";
import { chooseInterval, extrapolationWarnings, USUAL_PERIODS } from "../fitting/return-levels";
import type { Interval, ReturnLevelOptions } from "../fitting/return-levels";
import task from "../generated/fit-cells.task";
import { seasonWarnings } from "../selection/coverage";
import { rateWarnings } from "../selection/peaks";
import { pickExtremes } from "../selection/pick";
import { tidyRecord } from "../selection/record";
import { createTimeline, timeWarnings, type Timeline } from "../selection/timeline";
import { fitCell, QUANTITIES, STATUSES, type CellSettings, type CellStatus } from "./cell";
import { CELLS_PER_CHUNK, type CellsJob } from "./fit-cells.task";
import { gridDataset, withoutFirstDimension, type Layout } from "./grid-maps";

export interface GridOptions extends Omit<FitOptions, "optimiser">, ReturnLevelOptions {
  /** Default "delta", since the others take far longer in every cell. */
  readonly interval?: Interval;
}

export interface ExtremesGrid {
  /**
   * A stored model, on the input's grid: `return_level`, `return_level_lower` and `return_level_upper` by period;
   * `location`, `scale`, `shape` (positive for a heavy tail) with their `_error`s; `rate` for peaks; `n`, `years`,
   * `log_likelihood`; and `status`, which numbers the keys of `cells` from 0. A cell that failed is NaN in all others.
   */
  readonly maps: Dataset;
  /** How many cells had each outcome. A doubtful one has values, but also a warning of its own. */
  readonly cells: Readonly<Record<CellStatus, number>>;
  readonly warnings: readonly string[];
}

const TROUBLE: Partial<Record<CellStatus, string>> = {
  doubtful: "have a doubtful fit",
  too_few_values: "have too few values, and no result",
  unusable_values: "have unusable values, and no result",
  no_maximum: "have a fit that failed, and no result",
};

/** `fitExtremes` and `returnLevels` for the series of every cell or station, on all threads. */
export function fitExtremesGrid(field: Field, { onProgress, signal, ...options }: GridOptions = {}): ExtremesGrid {
  const distribution = chooseDistribution(options);
  const interval = chooseInterval(options.method ?? "mle", options.interval ?? "delta");
  const ordered = timeFirst(field);
  const layout = withoutFirstDimension(ordered);
  const cells = sizeOf(layout.shape);
  const timeline = createTimeline(ordered.shape[0], findTimeAxis(ordered), options.perYear);
  const { periods = USUAL_PERIODS, confidence = 0.95, minima = false } = options;
  const sharedWarnings = timelineWarnings(timeline, ordered.shape[0], isForPeaks(distribution), options);
  const { block, startMonth, minCoverage, minDistance, threshold, thresholdQuantile, perYear, years } = options;
  const { method, fixed, resamples, seed } = options;
  const settings: CellSettings = {
    ...{ block, startMonth, minCoverage, minDistance, threshold, thresholdQuantile, perYear, years },
    ...{ method, fixed, resamples, seed },
    distribution,
    interval,
    periods,
    confidence,
    minima,
    sharedWarnings,
  };

  const count = 1 + QUANTITIES.length + 3 * periods.length;
  const job: CellsJob = {
    data: ordered.data,
    cells,
    timeline,
    settings,
    maps: new Float64Array(count * cells).fill(NaN),
  };
  const milliseconds = cells * (interval === "delta" ? 0.1 : 5) + ordered.data.length * 2e-5;
  const chunks = Math.ceil(cells / CELLS_PER_CHUNK);
  parallelFor(task, job, { chunks, writes: ["maps"], milliseconds, stage: "Fitting cells", onProgress, signal });

  const maps = Array.from({ length: count }, (_, i) => job.maps.subarray(i * cells, (i + 1) * cells));
  const counts = STATUSES.map((_, status) => maps[0].reduce((sum, found) => sum + Number(found === status), 0));
  const trouble = troubleWarnings(job, layout, counts);
  if (counts[0] + counts[1] === 0) {
    const cause = trouble.join(" ") || "All values are missing. Check the variable and the selection.";
    throw new ClimodesError("NO_VALID_DATA", `No cell of ${field.name} could be fitted. ${cause}`);
  }
  const least = (name: string): number =>
    maps[1 + QUANTITIES.indexOf(name)].reduce((low, x) => (x < low ? x : low), Infinity);
  const warnings = [
    ...trouble,
    ...sharedWarnings,
    ...shortSampleWarnings(least("n")),
    ...extrapolationWarnings(periods, least("years")),
  ];
  return {
    maps: gridDataset(maps, layout, settings, textAttribute(field.attrs, "units"), warnings),
    cells: Object.fromEntries(STATUSES.map((status, i) => [status, counts[i]])) as Record<CellStatus, number>,
    warnings,
  };
}

/** What would be said of a cell with no gaps, whatever its values. */
function timelineWarnings(timeline: Timeline, steps: number, peaks: boolean, options: GridOptions): readonly string[] {
  const record = tidyRecord(new Float64Array(steps), timeline, false);
  if (!peaks) return pickExtremes(record, peaks, options).warnings;
  return [
    ...timeWarnings(timeline, options),
    ...seasonWarnings(record.coverage),
    ...(options.years ? [] : rateWarnings(record.coverage)),
  ];
}

/** How many cells had each kind of trouble, with the first of them as an example. */
function troubleWarnings(
  { data, cells, timeline, settings, maps }: CellsJob,
  layout: Layout,
  counts: number[],
): string[] {
  return STATUSES.flatMap((status, i) => {
    if (counts[i] === 0 || !TROUBLE[status]) return [];
    const cell = maps.indexOf(i);
    const series = Float64Array.from({ length: data.length / cells }, (_, step) => data[step * cells + cell]);
    const [reason] = fitCell(series, timeline, settings).reasons;
    return [
      `${counts[i]} of ${cells} cells ${TROUBLE[status]} (status ${i}). At ${placeOf(cell, layout)}, for one: ${reason}`,
    ];
  });
}

function placeOf(cell: number, { dims, shape, coords }: Layout): string {
  const parts = dims.map((dim, i) => {
    const index = Math.floor(cell / sizeOf(shape.slice(i + 1))) % shape[i];
    return `${dim} ${coords[dim]?.labels?.[index] ?? shortNumber(coords[dim]?.values[index] ?? index, 6)}`;
  });
  return parts.join(", ");
}
