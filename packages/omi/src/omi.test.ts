import { createField, formatDate, select, take, transposeField, type Field } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, test } from "vitest";
import { doubtsAboutContinuity } from "./doubts";
import { compareEofs, compareIndices, eofsForAllDays, fitOmiEofs, omi, omiIndex, omiModelFromDataset } from "./index";
import { omiModelToDataset, postprocessEofs, preprocessOlr, reconstructOlr, syntheticOlr } from "./index";
import { projectMap, projectOnEofs } from "./index";

const SMALL = { lats: 5, lons: 12, days: 1900 };
const olr = syntheticOlr(SMALL);
const usual = omi(olr);

function expectSameIndex(field: Field, options = {}, absolute = 1e-7) {
  const result = omi(field, options);
  expectClose(result.index.pc1, usual.index.pc1, { absolute });
  expectClose(result.index.pc2, usual.index.pc2, { absolute });
  return result;
}

describe("a steady wave of 50 days that crosses the warm pool eastward", () => {
  const [lat, lon] = [[-15, -5, 5, 15], Array.from({ length: 24 }, (_, i) => 15 * i)];
  const wave = (day: number, degrees: number) => Math.cos((2.5 * degrees * Math.PI) / 180 - (2 * Math.PI * day) / 50);
  const envelope = (degrees: number) => Math.exp(-(((degrees - 125) / 70) ** 2));
  const row = (day: number) => lon.map((degrees) => 240 + 20 * envelope(degrees) * wave(day, degrees));
  const maps = Array.from({ length: 2200 }, (_, day) => lat.map(() => row(day)));
  const { index } = omi({ olr: maps, start: "1990-01-01", lat, lon }, { postprocess: "rotation" });

  test("goes through the phases in order, once in its period", () => {
    const steps = Array.from({ length: 1000 }, (_, i) => (index.phase[601 + i] - index.phase[600 + i] + 8) % 8);
    expect(new Set(steps)).toEqual(new Set([0, 1]));
    expectClose(steps.filter(Boolean).length, (8 * 1000) / 50, { absolute: 1 });
  });

  test("has the amplitude √2, since PC1 is a sinusoid of unit variance", () => {
    expectClose(index.amplitude.subarray(600, 1600), Array(1000).fill(Math.SQRT2), { relative: 0.12 });
  });
});

test("the single steps give what the one call does", () => {
  const eofs = postprocessEofs(eofsForAllDays(preprocessOlr(olr)));
  expect(compareEofs(fitOmiEofs(olr), eofs, { relative: 0 }).close).toBe(true);
  expectClose(omiIndex(olr, eofs).pc2, usual.index.pc2, { absolute: 1e-7 });
});

test("the input is left as it was", () => {
  expect(olr.data).toEqual(syntheticOlr(SMALL).data);
});

test("the order of the dimensions, their direction and the longitudes' convention do not matter", () => {
  const turned = take(select(olr, { lon: [-180, 180] }), new Map([["lat", [4, 3, 2, 1, 0]]]));
  expectSameIndex(transposeField(turned, ["lon", "time", "lat"]));
});

describe("model output as it comes", () => {
  const like = (name: string, units: string, change: (value: number) => number) =>
    createField({ ...olr, name, attrs: { units }, data: Float64Array.from(olr.data, change) });

  test("negative-upward sums of an hour are converted, with notices", () => {
    const { warnings, model } = expectSameIndex(like("ttr", "J m**-2", (value) => -3600 * value));
    expect(warnings.join()).toMatch(/sign was reversed.*accumulated over 1 h/);
    expectClose(model.divisor!, usual.model.divisor!, { relative: 1e-8 });
  });

  test("anomalies keep their sign, unless their name says that they count downward", () => {
    expectSameIndex(like("olr", "W m-2", (value) => value - 262));
    expectSameIndex(like("mtnlwrf", "W m-2", (value) => 262 - value));
  });

  test("rain that is heavy where OLR is low gives the same index", () => {
    const { warnings } = expectSameIndex(like("pr", "kg m-2 s-1", (value) => (400 - value) * 1e-6));
    expect(warnings.join()).toMatch(/precipitation/);
    expectSameIndex(
      like("x", "", (value) => 400 - value),
      { quantity: "precipitation" },
    );
  });

  test.each([
    ["noleap", 365],
    ["360_day", 360],
    ["all_leap", 366],
  ] as const)("the %s calendar has %d pairs, and takes those of the usual one", (calendar, pairs) => {
    const field = syntheticOlr({ ...SMALL, calendar });
    const own = omi(field);
    expect(own.model.pairs).toHaveLength(pairs);
    expect(own.model.pairs[199].observations).toBe(5 * 121);
    // The values are those of the usual record, and its seasons drift by under a month.
    for (const { index } of [own, omi(field, { eofs: usual.model })]) {
      const byPosition = { ...index, time: usual.index.time };
      expect(compareIndices(byPosition, usual.index).amplitude.correlation).toBeGreaterThan(0.95);
    }
  });
});

describe("saved models", () => {
  const stored = omiModelFromDataset(omiModelToDataset(usual.model));

  test("come back whole from a Dataset", () => {
    expect(stored).toEqual(usual.model);
    const bare = { lat: stored.lat, lon: stored.lon, pairs: stored.pairs.map(({ eof1, eof2 }) => ({ eof1, eof2 })) };
    expect(omiModelFromDataset(omiModelToDataset(bare))).toEqual({ ...bare, settings: {} });
  });

  test("put a stronger MJO on their own scale only when asked", () => {
    const doubled = { ...olr, data: olr.data.map((value) => 2 * value) };
    expectSameIndex(doubled, { eofs: stored });
    const { index } = omi(doubled, { eofs: stored, normalize: "model" });
    expectClose(
      index.pc1,
      usual.index.pc1.map((value) => 2 * value),
      { absolute: 1e-9 },
    );
    expect(() => omi(olr, { eofs: stored, normalize: "model", lat: [-10, 10] })).toThrow(failure("INVALID_OPTION"));
  });

  test("of 365 days leave out 29 February", () => {
    const { index } = omi(olr, { eofs: omi(olr, { leapYears: "none" }).model });
    const dates = Array.from(index.time.values, (time) => formatDate(time, index.time.calendar));
    expect(dates.slice(1153, 1155)).toEqual(["2004-02-28", "2004-03-01"]);
  });

  test("rebuild maps that project back on the PCs, also on the bridge, where a pair is not orthonormal", () => {
    const { pc1, pc2 } = projectOnEofs(reconstructOlr(usual.index, stored), stored);
    expectClose(
      pc1.map((value) => value / stored.divisor!),
      usual.index.pc1,
      { absolute: 1e-6 },
    );
    expectClose(
      pc2.map((value) => value / stored.divisor!),
      usual.index.pc2,
      { absolute: 1e-6 },
    );
  });
});

test("a map is fitted to a skewed pair by least squares", () => {
  // (5, 2, 7) is 3·(1, 0, 0) + 2·(1, 1, 0), and a rest at right angles to both.
  expect(projectMap([5, 2, 7], { eof1: Float64Array.of(1, 0, 0), eof2: Float64Array.of(1, 1, 0) })).toEqual([3, 2]);
});

test("the EOF period is fitted alone, and a short one is warned of", () => {
  const { model, index, warnings } = omi(olr, { eofPeriod: ["2002", "2003"] });
  const alone = fitOmiEofs(select(olr, { time: ["2002", "2003"] }));
  expect(compareEofs(model, alone, { relative: 0, absolute: 0 }).close).toBe(true);
  expect(model.settings?.eofPeriod).toEqual(["2002-01-01", "2003-12-31"]);
  expect(index.pc1).toHaveLength(SMALL.days);
  expect(warnings.join()).toMatch(/under five years/);
  expect(omi(olr, { eofPeriod: ["1979", "2012"] }).warnings.join()).toMatch(/begins after 1979/);
});

test("a pair that jumps, and an index that turns clockwise, are warned of", () => {
  const mirrored = usual.model.pairs.map(({ eof1, eof2 }) => ({ eof1: eof2, eof2: eof1 }));
  expect(omi(olr, { eofs: { ...usual.model, pairs: mirrored } }).warnings.join()).toMatch(/clockwise/);
  const jumping = { ...usual.model, pairs: usual.model.pairs.with(100, mirrored[100]) };
  expect(doubtsAboutContinuity(jumping, false).join()).toMatch(/after day 10[01] .*--postprocess rotation/);
  expect(usual.warnings.join()).not.toMatch(/turn/);
});

test("it reports progress, and stops when told to", () => {
  const controller = new AbortController();
  const onProgress = ({ stage }: { stage: string }) => /EOFs/.test(stage) && controller.abort();
  expect(() => omi(olr, { onProgress, signal: controller.signal })).toThrow(failure("CANCELLED", /EOFs/));
});

test.each([
  ["a short record", select(olr, { time: ["2001-01", "2001-02"] }), {}, "TOO_FEW_VALUES", /59 days.*at least 96/],
  ["monthly data", take(olr, new Map([["time", [0, 31, 59, 90, 120]]])), {}, "INVALID_TIME", /monthly.*daily/],
  ["one hemisphere", select(olr, { lat: [5, 20] }), {}, "GRID_MISMATCH", /10°N to 20°N.*tropics/],
  ["one ocean", select(olr, { lon: [30, 200] }), {}, "GRID_MISMATCH", /between 180°E and 30°E.*round the globe/],
  ["a constant field", { ...olr, data: olr.data.map(() => 250) }, {}, "NO_VALID_DATA", /same on every day/],
  ["no valid value", { ...olr, data: olr.data.map(() => NaN) }, {}, "NO_VALID_DATA", /no valid value/],
  ["EOFs beyond the data", select(olr, { lat: [-10, 10] }), { eofs: usual.model }, "GRID_MISMATCH", /--lat -10\/10/],
  [
    "finer EOFs",
    syntheticOlr({ ...SMALL, lons: 8 }),
    { eofs: usual.model },
    "GRID_MISMATCH",
    /coarser.*--grid original/,
  ],
  ["a few EOFs", olr, { eofs: { ...usual.model, pairs: usual.model.pairs.slice(0, 9) } }, "MODEL_INVALID", /cover 9/],
  ["a bridge backwards", olr, { bridge: [300, 200] as const }, "INVALID_OPTION", /last day is 200/],
  ["an unknown filter", olr, { filter: "fast" as "wk" }, "INVALID_OPTION", /wk, quick/],
])("%s is refused with what is needed", (_, field, options, code, message) => {
  expect(() => omi(field, options)).toThrow(failure(code, message));
});
