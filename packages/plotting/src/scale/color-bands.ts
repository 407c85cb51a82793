import { ClimodesError } from "@climodes/core";
import { bisectRight, range, tickStep } from "d3-array";
import type { ColorScale, ColorScheme, Numbers } from "../figure/scales";
import { extentOf, quantile, sortedSample, type Interval } from "./extent";
import { colorRamp, cssColor, isDiverging } from "./palette";

/** A colour for each interval between edges. Constant data has one band of no width, and missing data none. */
export interface ColorBands {
  readonly label: string;
  readonly edges: readonly number[];
  readonly colors: readonly string[];
  readonly midpoint?: number;
  /** Whether some values lie beyond the low and the high end. */
  readonly overflows: readonly [boolean, boolean];
  readonly categories?: readonly string[];
}

const USUAL_BANDS = 13;
/** With missing and transparent, they fill the palette of an indexed image. */
const MOST_BANDS = 250;

export function colorBands(scale: ColorScale, data: readonly Numbers[], defaultLabel: string = ""): ColorBands {
  checkScale(scale);
  const label = scale.label ?? defaultLabel;
  if (scale.categories) return categoryBands(scale.categories, label);
  const extent = extentOf(data);
  if (!extent) return { label, edges: [], colors: [], overflows: [false, false] };

  const span = scale.levels ? (extentOf([scale.levels]) ?? extent) : (scale.domain ?? withoutOutliers(data, extent));
  const midpoint = scale.midpoint ?? defaultMidpoint(span, scale);
  const edges = scale.levels ?? (scale.domain ? edgesWithin(span) : roundEdges(span, midpoint));
  const ramp = colorRamp(scale.scheme ?? defaultScheme(midpoint));
  const colors = rampPositions(edges, midpoint).map(ramp);
  const slack = 1e-6 * (edges[edges.length - 1] - edges[0]);
  const overflows = [extent[0] < edges[0] - slack, extent[1] > edges[edges.length - 1] + slack] as const;
  return { label, edges, colors, midpoint, overflows };
}

/** The position of a value's colour. */
export function bandOf({ edges }: ColorBands, value: number): number {
  return bisectRight(edges, value, 1, edges.length - 1) - 1;
}

function checkScale({ levels, domain, midpoint = 0, categories = [] }: ColorScale): void {
  const ascends = (values: readonly number[]): boolean =>
    values.length > 1 && values.every((value, i) => Number.isFinite(value) && (i === 0 || value > values[i - 1]));
  const refuse = (message: string): never => {
    throw new ClimodesError("INVALID_OPTION", message);
  };
  if (levels && !ascends(levels)) refuse(`The levels ${levels.join(", ")} must be two or more ascending numbers.`);
  if (domain && !ascends(domain))
    refuse(`The colour scale runs from ${domain.join(" to ")}. Give the lower end first.`);
  if (!Number.isFinite(midpoint)) refuse(`The colour scale's midpoint is ${midpoint}. Give a finite number.`);
  const count = Math.max(levels?.length ?? 0, categories.length);
  if (count > MOST_BANDS) refuse(`A scale of ${count} colours cannot be read. Use at most ${MOST_BANDS}.`);
}

function categoryBands(categories: NonNullable<ColorScale["categories"]>, label: string): ColorBands {
  const classes = categories.map((entry, i) => (typeof entry === "string" ? { label: entry, color: i } : entry));
  return {
    label,
    edges: range(classes.length + 1).map((i) => i - 0.5),
    colors: classes.map(({ color }) => cssColor(color)),
    overflows: [false, false],
    categories: classes.map((entry) => entry.label),
  };
}

/** A few far values, such as the wettest cells of a rainfall map, must not wash out all the others. */
function withoutOutliers(data: readonly Numbers[], extent: Interval): Interval {
  const sample = sortedSample(data);
  if (sample.length < 400) return extent;
  const [low, high] = [quantile(sample, 0.005), quantile(sample, 0.995)];
  if (low === high) return extent;
  const reach = 0.6 * (high - low);
  return [extent[0] < low - reach ? low : extent[0], extent[1] > high + reach ? high : extent[1]];
}

function defaultMidpoint([low, high]: Interval, { scheme, domain, levels }: ColorScale): number | undefined {
  // Sea temperatures that reach just below 0 °C are not anomalies.
  if (!scheme) return Math.min(-low, high) > 0.1 * Math.max(-low, high) ? 0 : undefined;
  if (!isDiverging(scheme)) return undefined;
  return (domain ?? levels) && low * high >= 0 ? (low + high) / 2 : 0;
}

function defaultScheme(midpoint: number | undefined): ColorScheme {
  return midpoint === undefined ? "viridis" : "blue-red";
}

function roundEdges([low, high]: Interval, midpoint: number | undefined): number[] {
  if (high - low <= 1e-14 * Math.abs(high)) return [low, low];
  const origin = midpoint ?? 0;
  const reach = Math.max(high - origin, origin - low);
  const [from, to] = midpoint === undefined ? [low, high] : [-reach, reach];
  const step = tickStep(from, to, USUAL_BANDS);
  return range(Math.floor(from / step + 1e-6), Math.ceil(to / step - 1e-6) + 1).map((i) => origin + i * step);
}

/** Ends that someone chose, such as ±2.3, are kept. Ends that were computed, such as 2.3174, are rounded outwards. */
function edgesWithin([low, high]: Interval): number[] {
  const isChosen = (end: number): boolean => Number(end.toPrecision(3)) === end || Number.isInteger(end * 4);
  if (!isChosen(low) || !isChosen(high)) return roundEdges([low, high], undefined);
  const step = tickStep(low, high, USUAL_BANDS);
  const isRound = [low, high].every((end) => Math.abs(end / step - Math.round(end / step)) < 1e-6);
  const count = isRound ? Math.round((high - low) / step) : 10;
  return range(count + 1).map((i) => low + ((high - low) * i) / count);
}

/** Bands as far from the midpoint as each other get colours of the same strength. */
function rampPositions(edges: readonly number[], midpoint: number | undefined): number[] {
  const count = edges.length - 1;
  if (midpoint === undefined) return range(count).map((i) => (i + 0.5) / count);
  const slack = 1e-9 * (edges[count] - edges[0]);
  const below = edges.slice(1).filter((edge) => edge <= midpoint + slack).length;
  const above = edges.slice(0, -1).filter((edge) => edge >= midpoint - slack).length;
  const centre = (below + count - above) / 2;
  // The two bands beside the midpoint are nearly white, so that noise does not look like a signal.
  const strength = (distance: number): number => Math.max(0, distance - 0.28) / Math.max(centre, count - centre);
  return range(0.5 - centre, count - centre).map(
    (offset) => 0.5 + 0.48 * Math.sign(offset) * strength(Math.abs(offset)),
  );
}
