import { parseTime } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { typeStatistics } from "../index";

const dates = (...days) => ({
  values: Float64Array.from(days, (day) => parseTime(day, "standard")),
  calendar: "standard",
});

describe("typeStatistics", () => {
  it("counts transitions and spells, but not across a missing label", () => {
    expect(typeStatistics({ k: 3, labels: [1, 1, 1, 2, 1, NaN, 1, 2] })).toMatchObject({
      frequencies: [5 / 7, 2 / 7, 0],
      transitionCounts: [
        [2, 2, 0],
        [1, 0, 0],
        [0, 0, 0],
      ],
      persistence: [0.5, 0, NaN],
      meanDuration: [5 / 3, 1, NaN],
      longestDuration: [3, 1, 0],
      byYear: [],
    });
  });

  it("counts nothing from one winter to the next, and keeps each winter together", () => {
    const time = dates("2000-12-30", "2000-12-31", "2001-01-01", "2001-12-30", "2001-12-31");
    const statistics = typeStatistics({ k: 2, labels: [1, 2, 2, 2, 1], time });
    expect(statistics.transitionCounts).toEqual([
      [0, 1],
      [1, 1],
    ]);
    expect(statistics.byYear).toEqual([
      { period: 2001, steps: 3, frequencies: [1 / 3, 2 / 3] },
      { period: 2002, steps: 2, frequencies: [0.5, 0.5] },
    ]);
    expect(statistics.byMonth.map(({ period }) => period)).toEqual([12, 1]);
    expect(statistics.bySeason).toEqual([{ period: "DJF", steps: 5, frequencies: [0.4, 0.6] }]);
  });

  it("follows the dates where the rows are out of order", () => {
    const time = dates("2001-01-03", "2001-01-01", "2001-01-04", "2001-01-02");
    expect(typeStatistics({ k: 2, labels: [2, 1, 2, 1], time }).transitionCounts).toEqual([
      [1, 1],
      [0, 1],
    ]);
  });

  it("takes months as steps, and whole years as calendar years", () => {
    const statistics = typeStatistics({
      k: 1,
      labels: Array(24).fill(1),
      time: timeRange("2001-01-01", 24, { step: "1M" }),
    });
    expect(statistics.transitionCounts).toEqual([[23]]);
    expect(statistics.byYear.map(({ steps }) => steps)).toEqual([12, 12]);
  });

  it("refuses labels that count from 0", () => {
    expect(() => typeStatistics({ k: 2, labels: [0, 1] })).toThrow(failure("INVALID_DATA", /from 1 to 2/));
  });
});
