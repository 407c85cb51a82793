import { SECONDS_PER_DAY } from "@climodes/core";
import type { Coverage } from "./coverage";
import type { TidyRecord } from "./record";
import { distanceOn, type Distance } from "./timeline";

/** The distance between peaks in the timeline's units: by default two days, where the dates resolve that. */
export function peakDistance({ timeline, step, isIrregular }: Coverage, minDistance: Distance | undefined): number {
  const resolvesStorms = timeline.calendar && (isIrregular || step <= 2 * SECONDS_PER_DAY);
  return distanceOn(timeline, step, minDistance ?? (resolvesStorms ? "48h" : 0));
}

/**
 * The places of the local maxima above the threshold that are more than `distance` apart, the higher going first.
 * At a distance of 0, those of all the values above it.
 */
export function decluster(record: TidyRecord, threshold: number, distance: number): number[] {
  const { values, coverage } = record;
  if (distance === 0) {
    const places: number[] = [];
    for (let place = 0; place < values.length; place++) if (values[place] > threshold) places.push(place);
    return places;
  }
  const { peaks } = localMaxima(record, threshold, distance);
  const isNear = (a: number, b: number): boolean =>
    Math.abs(coverage.positions[peaks[a]] - coverage.positions[peaks[b]]) <= distance;
  const isBeaten = new Uint8Array(peaks.length);
  for (const peak of peaks.map((_, i) => i).sort((a, b) => values[peaks[b]] - values[peaks[a]] || a - b)) {
    if (isBeaten[peak]) continue;
    for (let other = peak - 1; other >= 0 && isNear(peak, other); other--) isBeaten[other] = 1;
    for (let other = peak + 1; other < peaks.length && isNear(peak, other); other++) isBeaten[other] = 1;
  }
  return peaks.filter((_, i) => !isBeaten[i]);
}

/**
 * A flat top counts once, at its middle. Values that rise into a gap or an end of the record are `cutOff`: their peak
 * was not seen. A value with no neighbour at all is a peak, as in a list of storms.
 */
export function localMaxima(
  { values, coverage }: TidyRecord,
  threshold: number,
  distance: number,
): { peaks: number[]; cutOff: number[] } {
  const { positions, step, isIrregular } = coverage;
  const reach = Math.max(distance, isIrregular ? 0 : 1.5 * step);
  const touchesNext = (place: number): boolean => positions[place + 1] - positions[place] <= reach;
  const [peaks, cutOff]: number[][] = [[], []];
  for (let first = 0, last = 0; first < values.length; first = ++last) {
    const value = values[first];
    if (!(value > threshold)) continue;
    while (values[last + 1] === value && touchesNext(last)) last++;
    const [hasBefore, hasAfter] = [touchesNext(first - 1), touchesNext(last)];
    if ((hasBefore && values[first - 1] > value) || (hasAfter && values[last + 1] > value)) continue;
    (isIrregular || hasBefore === hasAfter ? peaks : cutOff).push((first + last) >> 1);
  }
  return { peaks, cutOff };
}
