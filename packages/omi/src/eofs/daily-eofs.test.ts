import { createField, createRandom, dayOfYear, type Field } from "@climodes/core";
import { gram, rowOf, setThreads, startThreads, symmetricEigen, toMatrix } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import { afterAll, describe, expect, test } from "vitest";
import { preprocessOlr } from "../filter";
import { fitEofsForDay } from "../fit";
import { syntheticOlr } from "../synthetic";
import { dot } from "../vectors";
import { eofsForAllDays, eofsForDay } from "./daily-eofs";
import type { EofPair } from "./eof-set";
import { withKeyDays } from "./key-days";

const olr = syntheticOlr({ days: 1700, lats: 3, lons: 11, start: "1999-03-10" });
const filtered = preprocessOlr(olr);

/** The definition, with no short cut: gather the window's days, form XᵀX/n and decompose it in full. */
function byDefinition(field: Field, isInWindow: (day: number) => boolean) {
  const record = { rows: field.shape[0], cols: field.data.length / field.shape[0], data: field.data };
  const rows = Array.from({ length: record.rows }, (_, day) => day).filter(isInWindow);
  const covariance = gram(toMatrix(rows.map((day) => rowOf(record, day))), { alpha: 1 / rows.length });
  return { ...symmetricEigen(covariance), observations: rows.length };
}

function publishedWindow({ coords: { time } }: Field, centre: number) {
  const low = centre - 60 + (centre - 60 < 1 ? 365 : 0);
  const high = centre + 60 - (centre + 60 > 365 ? 365 : 0);
  return (day: number) => {
    const own = dayOfYear(time.values[day], time.calendar!);
    return low <= high ? own >= low && own <= high : own >= low || own <= high;
  };
}

function expectPair(pair: EofPair, expected: ReturnType<typeof byDefinition>, absolute = 1e-8) {
  expect(pair.observations).toBe(expected.observations);
  expectClose(pair.eigenvalues!.subarray(0, 2), expected.values.subarray(0, 2), { relative: 1e-9 });
  // Key days stand for the others to 1e-10.
  expectClose(
    pair.totalVariance!,
    expected.values.reduce((sum, value) => sum + value),
    { relative: 1e-10 },
  );
  [pair.eof1, pair.eof2].forEach((eof, mode) => {
    const wanted = rowOf(expected.vectors, mode);
    const sign = Math.sign(dot(eof, wanted));
    expectClose(
      eof,
      wanted.map((value) => sign * value),
      { absolute },
    );
  });
}

describe("the pairs are those of the definition", () => {
  afterAll(() => setThreads());

  test("on every day of the year", () => {
    const { pairs } = eofsForAllDays(filtered);
    expect(pairs).toHaveLength(366);
    pairs.forEach((pair, i) => expectPair(pair, byDefinition(filtered, publishedWindow(filtered, i + 1))));
  });

  test("with strict windows, of which day 366 has one for each leap year", () => {
    const { time } = filtered.coords;
    const { pairs } = eofsForAllDays(filtered, { leapYears: "strict" });
    for (const centre of [1, 60, 70, 200, 365, 366]) {
      const centres = [...time.values.keys()].filter((day) => dayOfYear(time.values[day], "standard") === centre);
      expectPair(
        pairs[centre - 1],
        byDefinition(filtered, (day) => centres.some((own) => Math.abs(own - day) <= 60)),
      );
    }
    expect(pairs[365].observations).toBe(121);
  });

  test("on white noise, which is not band-limited and has no leading pair that stands apart", () => {
    const noise = { ...filtered, data: filtered.data.map(createRandom(3).normal) };
    const { pairs } = eofsForAllDays(noise);
    for (let day = 1; day <= 366; day += 13)
      expectPair(pairs[day - 1], byDefinition(noise, publishedWindow(noise, day)), 1e-6);
  });

  test("with a spike on any one day, and in single precision", () => {
    const spiked = { ...filtered, data: filtered.data.with(33 * 401 + 7, 40) };
    const rounded = { ...filtered, data: Float32Array.from(filtered.data) };
    for (const field of [spiked, rounded]) {
      expectPair(eofsForDay(field, 100).pairs[0], byDefinition(field, publishedWindow(field, 100)));
    }
  });

  test.each([1e-30, 1e30])("in units that make the values %d times as large", (factor) => {
    const field = { ...filtered, data: filtered.data.map((value) => factor * value) };
    expectPair(eofsForDay(field, 10).pairs[0], byDefinition(field, publishedWindow(field, 10)));
  });

  test("with all their eigenvalues where these are asked for", () => {
    const { values } = byDefinition(filtered, publishedWindow(filtered, 300));
    for (const { pairs } of [
      eofsForDay(filtered, 300, { eigenvalues: "all" }),
      fitEofsForDay(olr, 300, { eigenvalues: 99 }),
    ]) {
      expectClose(pairs[0].eigenvalues!, values, { absolute: 1e-9 * values[0] });
    }
  });

  test("to the last bit on any number of threads", async () => {
    setThreads(1);
    const alone = eofsForAllDays(filtered);
    setThreads(3);
    await startThreads();
    eofsForAllDays(filtered).pairs.forEach((pair, i) => expectClose(pair.eof2, alone.pairs[i].eof2, {}));
  });
});

test("a standing wave has one mode, and still gets an orthonormal pair", () => {
  const pattern = Float64Array.from({ length: 33 }, (_, cell) => Math.sin(cell));
  const data = filtered.data.map((_, i) => pattern[i % 33] * Math.cos((2 * Math.PI * Math.floor(i / 33)) / 50));
  for (const { eof1, eof2, eigenvalues, totalVariance } of eofsForAllDays(createField({ ...filtered, data })).pairs) {
    expectClose(eigenvalues!, [totalVariance!, 0], { absolute: 1e-9 });
    expectClose(dot(eof1, pattern) ** 2, dot(pattern, pattern), { relative: 1e-12 });
    expectClose([dot(eof1, eof2), dot(eof2, eof2)], [0, 1], { absolute: 1e-12 });
  }
});

test("filtered data takes the short cut: under 30 key days fix a stretch of 166", () => {
  const cell = Float64Array.from({ length: 1700 }, (_, day) => filtered.data[33 * day + 15]);
  for (const { keyDays } of withKeyDays(
    [0, 700, 1534].map((start) => ({ start, end: start + 166 })),
    cell,
  )) {
    expect(keyDays.days.length).toBeLessThan(30);
  }
});

test("a record that lacks a day of the year is refused", () => {
  const days = (count: number) => preprocessOlr(syntheticOlr({ days: count, lats: 2, lons: 6 }));
  expect(() => eofsForAllDays(days(300))).toThrow(failure("TOO_FEW_VALUES", /no day 301 of the year/));
  expect(() => eofsForAllDays(days(730), { leapYears: "strict" })).toThrow(failure("TOO_FEW_VALUES", /leap year/));
  expect(() => eofsForDay(days(100), 250)).toThrow(failure("TOO_FEW_VALUES", /no data within 60 days of day 250/));
});
