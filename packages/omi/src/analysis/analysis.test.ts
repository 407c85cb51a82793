import { createField, parseTime } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareEofs, compareIndices, mjoEvents, phaseComposites, withAmplitudeAndPhase, type Pcs } from "../index";

/** An index from its path in the phase diagram, where x is PC2 and y is −PC1. */
function path(
  days: number,
  degrees: (day: number) => number,
  amplitude: (day: number) => number = () => 2,
  start = "2001-01-01",
): Pcs {
  const each = (value: (day: number) => number) => Float64Array.from({ length: days }, (_, day) => value(day));
  return {
    time: { values: each((day) => parseTime(start, "standard") + 86400 * day), calendar: "standard" },
    pc1: each((day) => -amplitude(day) * Math.sin((degrees(day) * Math.PI) / 180)),
    pc2: each((day) => amplitude(day) * Math.cos((degrees(day) * Math.PI) / 180)),
  };
}

/** Five days in each phase, from phase 1. */
const steady = (day: number) => 184.5 + 9 * day;

test("phase 1 is the octant from 180° to 225°, and the others follow anticlockwise", () => {
  const { phase, amplitude } = withAmplitudeAndPhase(path(9, (day) => 181 + 45 * day));
  expect([...phase]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 1]);
  expectClose(amplitude, Array(9).fill(2), { relative: 1e-15 });
});

describe("events", () => {
  test("are the long active spells", () => {
    const amplitude = (day: number) =>
      (day >= 10 && day <= 40 ? 2 - Math.abs(day - 22) / 20 : 0.5) + Number(day > 60 && day < 66);
    const [event, ...others] = mjoEvents(path(80, steady, amplitude));
    expect(others).toEqual([]);
    expect(event).toMatchObject({
      start: "2001-01-11",
      end: "2001-02-10",
      days: 31,
      startPhase: 3,
      endPhase: 1,
      peak: "2001-01-23",
      peakPhase: 5,
    });
    expectClose([event.phasesTravelled, event.peakAmplitude], [6, 2], { absolute: 1e-12 });
    expect(mjoEvents(path(80, steady, amplitude), { minDays: 5, minPhases: 0 })).toHaveLength(2);
  });

  test("travel eastward", () => {
    expect(mjoEvents(path(80, (day) => -steady(day)))).toEqual([]);
  });

  test("end at a hole in the dates, but not at an absent 29 February", () => {
    const skipping = (start: string) => {
      const index = path(60, steady, () => 2, start);
      return {
        ...index,
        time: { ...index.time, values: index.time.values.map((time, day) => time + 86400 * Number(day >= 28)) },
      };
    };
    expect([mjoEvents(skipping("2003-02-01")).length, mjoEvents(skipping("2004-02-01")).length]).toEqual([2, 1]);
  });
});

describe("composites", () => {
  const index = path(120, steady, (day) => (day < 80 ? 2 : 0.5));
  const series = (value: (day: number) => number, { time } = index) =>
    createField({
      dims: ["station", "time"],
      shape: [1, 120],
      coords: { time },
      data: Array.from(time.values, (_, day) => value(day)),
    });

  test("are the means of each phase's active days, with each passage as one sample", () => {
    const { mean, standardError, days } = phaseComposites(
      series((day) => day),
      index,
    );
    expect([mean.dims, days]).toEqual([["mjo_phase", "station"], Array(8).fill(10)]);
    expect([...mean.data]).toEqual([22, 27, 32, 37, 42, 47, 52, 57]);
    // Two passages whose means are 40 apart: s/√n = (40/√2)/√2.
    expectClose(standardError.data, Array(8).fill(20), { relative: 1e-12 });
  });

  test("skip missing values, and match days by date", () => {
    const later = series(
      (day) => (day < 35 ? NaN : day),
      path(120, steady, () => 2, "2001-01-06"),
    );
    expect(phaseComposites(later, index).mean.data[0]).toBe(37);
    const apart = series(
      (day) => day,
      path(120, steady, () => 2, "1980-01-01"),
    );
    expect(() => phaseComposites(apart, index)).toThrow(failure("EMPTY_SELECTION", /no date in common/));
  });
});

describe("comparisons", () => {
  test("an index that is turned by an angle leads by it, and correlates at its cosine", () => {
    fc.assert(
      fc.property(fc.integer({ min: -170, max: 170 }), (lead) => {
        const scores = compareIndices(
          path(80, (day) => steady(day) + lead),
          path(
            200,
            (day) => steady(day - 31),
            () => 2,
            "2000-12-01",
          ),
        );
        const cosine = Math.cos((lead * Math.PI) / 180);
        expectClose([scores.phaseLead, scores.bivariateCorrelation, scores.pc1.correlation], [lead, cosine, cosine], {
          absolute: 1e-9,
        });
        expect([scores.close, scores.shared[0].pc1.length]).toEqual([lead === 0, 80]);
      }),
    );
  });

  test("a plane that is tilted by 30° is 30° away, however its pair is turned", () => {
    const set = (eof1: number[], eof2: number[]) => ({
      lat: Float64Array.of(0),
      lon: Float64Array.of(0, 120, 240),
      pairs: [{ eof1: Float64Array.from(eof1), eof2: Float64Array.from(eof2) }],
    });
    const { close, days } = compareEofs(set([1, 0, 0], [0, 1, 0]), set([0, Math.sqrt(3), 1], [-1, 0, 0]));
    expect(close).toBe(false);
    expectClose([days[0].planeAngle, days[0].eof2.correlation, days[0].eof2.largestDifference], [30, 0.5, 1], {
      absolute: 1e-12,
    });
  });
});
