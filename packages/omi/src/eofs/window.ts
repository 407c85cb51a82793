/** The days of a record from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where each day of an unbroken record lies in its year. */
export interface Seasons {
  /** From 1. */
  readonly daysOfYear: Int16Array;
  /** 366, 365 or 360. */
  readonly yearLength: number;
  /** Windows are counted along the record from each date, instead of in days of the year. */
  readonly strict: boolean;
}

const HALF_WINDOW = 60;

/** The days of the record within `halfWidth` of a day of the year. */
export function windowAround(seasons: Seasons, centre: number, halfWidth: number = HALF_WINDOW): Span[] {
  const { daysOfYear, yearLength, strict } = seasons;
  if (strict) {
    const spans: Span[] = [];
    for (let day = daysOfYear.indexOf(centre); day >= 0; day = daysOfYear.indexOf(centre, day + 1)) {
      spans.push({ start: Math.max(0, day - halfWidth), end: Math.min(daysOfYear.length, day + halfWidth + 1) });
    }
    return mergeSpans(spans);
  }
  // The published method wraps at 365 in leap years too.
  const wrap = Math.min(yearLength, 365);
  const first = centre - halfWidth < 1 ? centre - halfWidth + wrap : centre - halfWidth;
  const last = centre + halfWidth > wrap ? centre + halfWidth - wrap : centre + halfWidth;
  return spansWhere(daysOfYear, (day) => (first <= last ? day >= first && day <= last : day >= first || day <= last));
}

/** The runs of days whose place in the year, from 0 to 366, passes a test. */
export function spansWhere(places: Int16Array, test: (place: number) => boolean): Span[] {
  const passes = new Uint8Array(367).map((_, place) => Number(test(place)));
  const spans: Span[] = [];
  for (let day = 0; day < places.length; day++) {
    const start = day;
    while (day < places.length && passes[places[day]] === 1) day++;
    if (day > start) spans.push({ start, end: day });
  }
  return spans;
}

/** The fewest spans that hold the same days, in order. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const previous = merged.at(-1);
    if (previous && start <= previous.end) previous.end = Math.max(previous.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

export function daysIn(spans: readonly Span[]): number[] {
  return spans.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, i) => start + i));
}
