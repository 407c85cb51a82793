import { createField, createRandom } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { composite } from "../index";
import { drawRedNoise } from "./red-noise";

const series = (data, time) => createField({ dims: ["time"], shape: [data.length], data, coords: time && { time } });
const shareOf = ({ data }) => data.reduce((a, b) => a + b) / data.length;

describe("composite", () => {
  it("is the pooled t-test where nothing persists", () => {
    const { anomaly, pValue, significant, steps } = composite(series([5, 1, 4, 2, 6, 2, 7, 3]), {
      k: 2,
      labels: [1, 2, 1, 2, 1, 2, 1, 2],
    });
    expect([...anomaly.data, ...significant.data, ...steps]).toEqual([1.75, -1.75, 1, 1, 4, 4]);
    // scipy.stats.ttest_ind([5, 4, 6, 7], [1, 2, 2, 3])
    expectClose(pValue.data, [0.0037603087966665057, 0.0037603087966665057], { relative: 1e-10 });
  });

  it("holds its level on red noise under persistent types", () => {
    const [days, cells, random] = [900, 1000, createRandom(4)];
    const each = (value) => Array(cells).fill(value);
    const steps = Float64Array.from({ length: days }, (_, day) => day);
    const { data } = drawRedNoise({ means: each(0), deviations: each(1), lagOne: each(0.8) }, steps, random);
    let type = 1;
    const types = { k: 3, labels: steps.map(() => (random.uniform() < 0.15 ? (type = 1 + random.integer(3)) : type)) };
    const field = createField({ dims: ["time", "cell"], shape: [days, cells], data });
    // A test that took the days as independent would mark about 40 %.
    expectClose(shareOf(composite(field, types).significant), 0.05, { absolute: 0.015 });
    expect(shareOf(composite(field, types, { fdr: true }).significant)).toBeLessThan(0.002);
  });

  it("matches days whatever their hour and calendar, and says what is not covered", () => {
    const types = { k: 2, labels: [1, 1, 2, 2, 1], time: timeRange("2001-03-01", 5) };
    const result = composite(
      series([10, 4, 4, 10, 99], timeRange("2001-03-02T12:00", 5, { calendar: "noleap" })),
      types,
    );
    expect([...result.anomaly.data]).toEqual([3, -3]);
    expect(result.warnings[0]).toMatch(/only 4 of the 5/);
    expect(() => composite(series([1, 2], timeRange("1990-01-01", 2)), types)).toThrow(
      failure("EMPTY_SELECTION", /shares no time/),
    );
    expect(() => composite(series([1, 2], timeRange("2001-03-01", 2, { step: "1M" })), types)).toThrow(
      failure("SHAPE_MISMATCH", /longer/),
    );
  });

  it("leaves missing cells missing, and constant ones not significant", () => {
    const data = Array.from({ length: 6 }, () => [NaN, 0.1]).flat();
    const result = composite(createField({ dims: ["time", "cell"], shape: [6, 2], data }), {
      k: 2,
      labels: [1, 1, 1, 2, 2, 2],
    });
    expect([...result.anomaly.data, ...result.significant.data]).toEqual([NaN, 0, NaN, 0, NaN, 0, NaN, 0]);
  });
});
