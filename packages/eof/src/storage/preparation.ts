import type { Attributes, Dataset, Field } from "@climodes/core";
import { climatologyFromField, climatologyToField } from "@climodes/filters";
import { numberedDimension, sequence } from "../data/grid";
import type { Baseline } from "../stacking/baseline";
import type { GapFiller } from "../stacking/gap-filler";
import type { Preparation } from "../stacking/prepare";
import { asRow, type Part } from "../stacking/stacking";
import type { Clock } from "../stacking/trend";
import { putColumns, takeColumns } from "./columns";
import { takeDown, type Entry, type Shelf } from "./shelf";

export interface PreparationLayout {
  readonly sampleDim: string;
  readonly center: boolean;
  readonly ddof: number;
  readonly variables: readonly (Pick<Part, "lags" | "fillValue" | "takesGaps" | "refusesGaps"> & {
    attrs: Attributes;
  })[];
  /** Each has one entry for each variable. The weights also carry the grid and, by their NaN, the mask. */
  readonly weight: readonly Entry[];
  readonly mean: readonly Entry[];
  readonly deviation: readonly Entry[];
  readonly scale: readonly Entry[];
  readonly baselines: readonly BaselineLayout[];
  readonly filler?: { noise: number; modes: number; mean: Entry[]; scale: Entry[]; loadings: Entry[] };
}

interface BaselineLayout {
  readonly climatology?: Entry;
  readonly trend?: { clock: Clock; origin: number; level: Entry; slope: Entry };
}

const KEPT_ATTRIBUTES = ["units", "long_name", "standard_name"];

export function putPreparation(
  shelf: Shelf,
  { sampleDim, stacking, baselines, filler }: Preparation,
): PreparationLayout {
  const { parts, center, ddof } = stacking;
  const atLagZero = parts.map((part) => ({ ...part, lags: [0] }));
  return {
    sampleDim,
    center,
    ddof,
    variables: parts.map(({ grid, lags, fillValue, takesGaps, refusesGaps }) => {
      const attrs = Object.fromEntries(Object.entries(grid.attrs).filter(([name]) => KEPT_ATTRIBUTES.includes(name)));
      return { attrs, lags, fillValue, takesGaps, refusesGaps };
    }),
    weight: putColumns(shelf, atLagZero, asRow(stacking.weight), { suffix: "weight", meaning: "weight" }),
    mean: putColumns(shelf, parts, asRow(stacking.mean), { suffix: "mean", meaning: "training mean", hasUnits: true }),
    deviation: putColumns(shelf, parts, asRow(stacking.deviation), {
      suffix: "std",
      meaning: "standard deviation",
      hasUnits: true,
    }),
    scale: putColumns(shelf, parts, asRow(stacking.scale), { suffix: "scale", meaning: "divisor of the anomalies" }),
    baselines: baselines.map((baseline, i) => putBaseline(shelf, baseline, parts[i])),
    filler: filler && putFiller(shelf, filler),
  };
}

function putBaseline(shelf: Shelf, { climatology, trend }: Baseline, { grid }: Part): BaselineLayout {
  const put = (suffix: string, field: Field): Entry => shelf.put(`${grid.name}_${suffix}`, field, grid.name);
  const map = (data: Float64Array, meaning: string): Field => ({
    ...grid,
    data,
    attrs: { long_name: `${grid.name}: ${meaning}` },
  });
  return {
    climatology: climatology && put("climatology", climatologyToField(climatology, grid.name)),
    trend: trend && {
      clock: trend.clock,
      origin: trend.origin,
      level: put("trend_level", map(trend.level, "trend line at the middle of the record")),
      slope: put("trend_slope", map(trend.slope, `trend per ${trend.clock === "index" ? "step" : "year"}`)),
    },
  };
}

function putFiller(shelf: Shelf, { parts, mean, scale, loadings, noise }: GapFiller): PreparationLayout["filler"] {
  const modes = numberedDimension("dineof_mode", [...sequence(loadings.rows, 1)]);
  return {
    noise,
    modes: loadings.rows,
    mean: putColumns(shelf, parts, asRow(mean), { suffix: "dineof_mean", meaning: "mean for filling gaps" }),
    scale: putColumns(shelf, parts, asRow(scale), { suffix: "dineof_scale", meaning: "divisor for filling gaps" }),
    loadings: putColumns(
      shelf,
      parts,
      loadings,
      { suffix: "dineof_loading", meaning: "loading for filling gaps" },
      modes,
    ),
  };
}

export function takePreparation(dataset: Dataset, layout: PreparationLayout): Preparation {
  const { sampleDim, center, ddof, filler } = layout;
  const maps = layout.weight.map((entry) => takeDown(dataset, entry));
  const unplaced = layout.variables.map(({ attrs, ...settings }, i) => {
    const { data, ...grid } = maps[i];
    const cells = sequence(data.length).filter((cell) => !Number.isNaN(data[cell]));
    return { ...settings, grid: { ...grid, attrs }, cells };
  });
  const parts = sideBySide(unplaced);
  const row = (entries: readonly Entry[], own: readonly Part[] = parts): Float64Array =>
    takeColumns(dataset, own, entries).data;
  const [mean, deviation, scale] = [row(layout.mean), row(layout.deviation), row(layout.scale)];
  const weight = new Float64Array(mean.length);
  parts.forEach(({ cells, lags, firstColumn }, i) => {
    for (let j = 0; j < cells.length * lags.length; j++)
      weight[firstColumn + j] = maps[i].data[cells[j % cells.length]];
  });
  const plain = sideBySide(unplaced.map((part) => ({ ...part, lags: [0] })));
  return {
    sampleDim,
    stacking: { parts, center, ddof, mean, deviation, scale, weight },
    baselines: layout.baselines.map(({ climatology, trend }) => ({
      climatology: climatology && climatologyFromField(takeDown(dataset, climatology)),
      trend: trend && {
        ...trend,
        level: takeDown(dataset, trend.level).data,
        slope: takeDown(dataset, trend.slope).data,
      },
    })),
    filler: filler && {
      parts: plain,
      noise: filler.noise,
      mean: row(filler.mean, plain),
      scale: row(filler.scale, plain),
      loadings: takeColumns(dataset, plain, filler.loadings, filler.modes),
    },
  };
}

function sideBySide(parts: readonly Omit<Part, "firstColumn">[]): Part[] {
  let columns = 0;
  return parts.map((part) => {
    const firstColumn = columns;
    columns += part.cells.length * part.lags.length;
    return { ...part, firstColumn };
  });
}
