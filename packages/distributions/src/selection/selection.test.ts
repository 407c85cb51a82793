import { createRandom, dateOf, formatDate, parseTime, type Calendar } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blockMaxima, fitExtremes, gpd, peaksOverThreshold, selectThreshold } from "../index";

/** Values at even steps from one date up to another: `events` by date, and 0 otherwise. */
function series(
  from: string,
  to: string,
  events: Record<string, number> = {},
  hours = 24,
  calendar: Calendar = "standard",
) {
  const [start, end] = [from, to].map((date) => parseTime(date, calendar));
  const times = new Float64Array((end - start) / (3600 * hours)).map((_, i) => start + i * 3600 * hours);
  return { values: times.map((time) => events[formatDate(time, calendar)] ?? 0), time: { values: times, calendar } };
}

function where({ values, time }: ReturnType<typeof series>, keep: (date: ReturnType<typeof dateOf>) => boolean) {
  const isKept = (_: number, i: number) => keep(dateOf(time.values[i], time.calendar));
  return { values: values.filter(isKept), time: { ...time, values: time.values.filter(isKept) } };
}

describe("block maxima", () => {
  const events = { "2000-12-31": 9, "2001-01-01": 8, "2001-06-01": 3, "2002-03-01": 5, "2003-12-30": 7 };
  const record = series("2000", "2004", events);

  test("come from calendar years, on any calendar", () => {
    expect(Array.from(blockMaxima(record).values)).toEqual([9, 8, 5, 7]);
    expect(Array.from(blockMaxima(series("2000", "2004", events, 24, "360_day")).values)).toEqual([0, 8, 5, 7]);
    expect(blockMaxima(record, { block: "month" })).toMatchObject({ years: 4, values: { length: 48 } });
  });

  test("may start in any month", () => {
    const { values, dropped } = blockMaxima(record, { startMonth: 7 });
    expect([Array.from(values), dropped.map(({ block }) => block)]).toEqual([
      [9, 5, 0],
      ["1999/2000", "2003/2004"],
    ]);
  });

  test("leave out and report years with little or no data, and say when that loses a high value", () => {
    const { values, years, dropped, warnings } = blockMaxima(
      where(record, ({ year, month }) => year !== 2002 && (year !== 2001 || month < 3)),
      { minima: false },
    );
    expect([Array.from(values), years]).toEqual([[9, 7], 2]);
    expect(dropped).toEqual([
      { block: "2001", coverage: 59 / 365 },
      { block: "2002", coverage: 0 },
    ]);
    expect(warnings.join()).toMatch(/2001 \(16 %\), 2002 \(0 %\)/);
    expect(blockMaxima(where(record, ({ year, month }) => year > 2000 || month === 12)).warnings.join()).toMatch(
      /9 in 2000/,
    );
  });

  test("count one storm over the new year once, if asked", () => {
    expect(Array.from(blockMaxima(record, { minDistance: "3d" }).values)).toEqual([9, 3, 5, 7]);
    expect(() => blockMaxima(record, { minDistance: "200d" })).toThrow(failure("INVALID_OPTION", /half a block/));
  });

  test("keep each winter of a winter record whole", () => {
    const { values, warnings } = blockMaxima(
      where(series("2000-12", "2004-03", events), ({ month }) => month === 12 || month < 3),
    );
    expect(Array.from(values)).toEqual([9, 0, 0, 7]);
    expect(warnings.join()).toMatch(/only the months 1, 2, 12/);
  });

  test("can be minima, and runs of a fixed count", () => {
    const { values, rows } = blockMaxima([3, 1, 2, 9, 8, 7, 4], { block: 3, minima: true });
    expect([Array.from(values), Array.from(rows)]).toEqual([
      [1, 7],
      [1, 5],
    ]);
    expect(() => blockMaxima([1, 2, 3])).toThrow(failure("INVALID_OPTION", /no dates/));
  });
});

describe("peaks", () => {
  test("are local maxima more than the distance apart, the higher first, a flat top at its middle", () => {
    const values = [0, 5, 0, 6, 0, 0, 4, 4, 4, 0, 2, 0, 3, 0];
    expect(Array.from(peaksOverThreshold(values, { threshold: 1, minDistance: 2 }).rows)).toEqual([3, 7, 12]);
    expect(Array.from(peaksOverThreshold(values, { threshold: 3, minDistance: 0 }).rows)).toEqual([1, 3, 6, 7, 8]);
  });

  test("do not include a storm that a gap or the end cuts off, and say so", () => {
    const { values, warnings } = peaksOverThreshold([0, 5, 0, 0, 4, 0, 7, 9], { threshold: 1, minDistance: 1 });
    expect([Array.from(values), warnings]).toEqual([[5, 4], [expect.stringMatching(/not seen: 9 in row 8/)]]);
    const gappy = peaksOverThreshold([0, 5, 0, 7, 9, NaN, NaN, 6, NaN, NaN, 0, 4, 0], { threshold: 1, minDistance: 1 });
    expect([Array.from(gappy.values), gappy.warnings]).toEqual([[5, 6, 4], [expect.stringMatching(/9 in row 5/)]]);
  });

  const events = { "2000-03-01": 5, "2000-03-03": 4, "2001-05-01": 3, "2009-07-01": 6 };

  test("have a rate that counts the time observed, whether gaps are absent rows or missing values", () => {
    const whole = series("2000", "2010", events, 24, "noleap");
    const absent = where(whole, ({ year }) => year < 2002 || year > 2007);
    const missing = { ...whole, values: whole.values.map((value, day) => (day >= 730 && day < 2920 ? NaN : value)) };
    for (const record of [absent, missing])
      expect(peaksOverThreshold(record, { threshold: 1 })).toMatchObject({ years: 4, rate: 0.75 });
  });

  test("count a coarser stretch and a season in full", () => {
    const mixed = where(series("2000", "2002", events, 1, "noleap"), ({ year, hour }) => year > 2000 || hour % 3 === 0);
    expectClose(peaksOverThreshold(mixed, { threshold: 1 }).years, 2, { absolute: 1e-3 });
    const springs = where(series("2000", "2010", events, 24, "noleap"), ({ month }) => month >= 3 && month <= 5);
    expect(peaksOverThreshold(springs, { threshold: 1 }).years).toBe(10);
  });

  test("do not change with unsorted or repeated times", () => {
    const { time } = series("2000", "2001");
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const values = gpd().random(366, { seed });
        const order = [...createRandom(seed).permutation(366), 5, 17, 17];
        const shuffled = {
          values: order.map((i) => values[i]),
          time: { ...time, values: Float64Array.from(order, (i) => time.values[i]) },
        };
        const [tidy, untidy] = [{ values, time }, shuffled].map((record) =>
          peaksOverThreshold(record, { threshold: 1.5 }),
        );
        expect([untidy.values, untidy.time, untidy.rate]).toEqual([tidy.values, tidy.time, tidy.rate]);
      }),
    );
  });

  test("go into a fit as they are", () => {
    const values = gpd().random(3650);
    const options = { threshold: 3, minDistance: "2d", perYear: 365 };
    expect(fitExtremes(peaksOverThreshold(values, options))).toEqual(fitExtremes(values, options));
    expect(() => fitExtremes(peaksOverThreshold(values, options), { threshold: 4 })).toThrow(
      failure("INVALID_OPTION", /already picked/),
    );
    expect(() => peaksOverThreshold(values, { minDistance: "2 moons" })).toThrow(failure("INVALID_OPTION", /48h/));
  });
});

describe("the choice of a threshold", () => {
  const evenly = (count: number) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
  const tail = Array.from(gpd({ location: 4, shape: 0.1 }).quantile(evenly(600)));

  test("stays at the start for a GPD, whose mean excess has the slope ξ/(1 − ξ)", () => {
    const { threshold, accepted, trials, stability } = selectThreshold(tail, { start: 4 });
    expect([threshold, accepted]).toEqual([4, true]);
    expectClose(trials[0].slope, 0.1 / 0.9, { absolute: 0.02 });
    expectClose([stability[10].shape, stability[10].modifiedScale], [0.1, 1], { absolute: 0.05 });
  });

  test("climbs to where the GPD begins, for minima too", () => {
    const mixed = [...evenly(3000).map((p) => 4 * Math.sqrt(p)), ...tail];
    const { threshold, accepted } = selectThreshold(mixed, { start: 0 });
    expect(accepted).toBe(true);
    expectClose(threshold, 4.5, { absolute: 0.6 });
    expect(
      selectThreshold(
        mixed.map((x) => -x),
        { start: 0, minima: true },
      ).threshold,
    ).toBe(-threshold);
  });

  test("needs enough peaks", () => {
    expect(() => selectThreshold(tail, { start: 9.5 })).toThrow(failure("TOO_FEW_VALUES", /15 distinct peaks/));
  });
});
