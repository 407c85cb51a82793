import { failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { daysInYear, parseCalendar, type Calendar } from "./calendar";
import { dateOf, dayOfYear, formatDate, formatTime, timeOf } from "./date";
import { parsePeriod, parseTime } from "./parse";
import { stepPositions, timeStep } from "./step";
import { decodeTimes, isTimeUnits } from "./units";

const CALENDARS: Calendar[] = ["standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day"];

const decode = (units: string, spelling: string, values: ArrayLike<number>) => {
  const calendar = parseCalendar(spelling);
  return Array.from(decodeTimes(values, units, calendar), (time) => formatTime(time, calendar));
};

describe("CF time units", () => {
  // The dates are cftime's; the months follow the IRI Data Library.
  test.each([
    ["days since 1-1-1", "standard", 725738, "1988-01-01T00:00:00"],
    ["days since 1-1-1", "proleptic_gregorian", 725738, "1988-01-03T00:00:00"],
    ["hours since 1-1-1 00:00:0.0", "standard", 17338824, "1979-01-01T00:00:00"],
    ["hours since 1800-01-01 00:00:0.0", "gregorian", 1569072, "1979-01-01T00:00:00"],
    ["days since 2000-01-01", "360_day", 59, "2000-02-30T00:00:00"],
    ["days since 2000-01-01", "365_day", 59, "2000-03-01T00:00:00"],
    ["days since 2000-01-01", "NOLEAP", 59, "2000-03-01T00:00:00"],
    ["days since 2001-01-01", "all_leap", 59, "2001-02-29T00:00:00"],
    ["days since 1900-01-01", "julian", 59, "1900-02-29T00:00:00"],
    ["days since 1582-10-04", "standard", 1, "1582-10-15T00:00:00"],
    ["months since 1960-01-01", "360", 13.5, "1961-02-16T00:00:00"],
    ["hours since 2000-01-01 00:00 +02:00", "standard", 0, "1999-12-31T22:00:00"],
    ["seconds since 1992-10-8 15:15:42.5 -6:00", "standard", 0.5, "1992-10-08T21:15:43"],
    ["Seconds since 1970-01-01T00:00:00Z", "", 86400, "1970-01-02T00:00:00"],
    ["minutes since 1970-01-01 00:00:00 UTC", "", -1, "1969-12-31T23:59:00"],
    ["nanoseconds since 1970-01-01", "", 1.6e18, "2020-09-13T12:26:40"],
    ["day as %Y%m%d.%f", "standard", 19790102.5, "1979-01-02T12:00:00"],
  ])("%s on the calendar '%s': %d", (units, calendar, value, date) => {
    expect(isTimeUnits(units)).toBe(true);
    expect(decode(units, calendar, [value])).toEqual([date]);
  });

  test("a time a hair short of midnight is midnight", () => {
    expect(decode("days since 2000-01-01", "", [0.99999999])).toEqual(["2000-01-02T00:00:00"]);
    expect(decode("days since 1900-01-01", "", Float32Array.of(36524 + 1 / 24))).toEqual(["2000-01-01T01:00:00"]);
  });

  test("what is not a time is refused by name", () => {
    expect(isTimeUnits("days")).toBe(false);
    expect(() => decodeTimes([0], "fortnights since 2000-01-01", "standard")).toThrow(
      failure("INVALID_TIME", /fortnights/),
    );
    expect(() => decodeTimes([1e36], "days since 2000-01-01", "standard")).toThrow(failure("INVALID_TIME", /1e\+36/));
    expect(() => parseCalendar("lunar")).toThrow(failure("INVALID_TIME", /lunar/));
    for (const text of ["2001-02-29", "1582-10-10", "2001-13", "2001-00-01", "1980-2010", "soon"]) {
      expect(() => parseTime(text, "standard"), text).toThrow(failure("INVALID_TIME"));
    }
  });
});

describe("calendars", () => {
  const anyTime = fc.integer({ min: -1e11, max: 1e11 });

  test("a date gives its time back on every calendar", () => {
    fc.assert(
      fc.property(fc.constantFrom(...CALENDARS), anyTime, (calendar, time) => {
        expect(timeOf(dateOf(time, calendar), calendar)).toBe(time);
        expect(parseTime(formatTime(time, calendar), calendar)).toBe(time);
      }),
      { numRuns: 1000 },
    );
  });

  test("the proleptic Gregorian calendar agrees with JavaScript's", () => {
    fc.assert(
      fc.property(fc.integer({ min: -6e10, max: 2e11 }), (time) => {
        expect(formatTime(time, "proleptic_gregorian")).toBe(new Date(time * 1000).toISOString().slice(0, 19));
      }),
      { numRuns: 1000 },
    );
  });

  test("years have their known lengths", () => {
    expect(CALENDARS.map((calendar) => daysInYear(1900, calendar))).toEqual([365, 365, 366, 365, 366, 360]);
    expect(daysInYear(1582, "standard")).toBe(355);
    expect(dayOfYear(parseTime("2000-12-31T23:00", "standard"), "standard")).toBe(366);
  });

  test("a partial date names a whole period", () => {
    const span = (text: string) => parsePeriod(text, "standard").map((time) => formatDate(time, "standard"));
    expect(span("1980")).toEqual(["1980-01-01", "1981-01-01"]);
    expect(span("1980-02")).toEqual(["1980-02-01", "1980-03-01"]);
    expect(span("19800229")).toEqual(["1980-02-29", "1980-03-01"]);
  });

  test("monthly records step in months, and a gap shows as a jump", () => {
    const dates = ["2000-01-16", "2000-02-15", "2000-03-16", "2000-06-16"];
    const axis = {
      values: Float64Array.from(dates, (date) => parseTime(date, "standard")),
      calendar: "standard",
    } as const;
    expect(timeStep(axis)).toEqual({ unit: "month", size: 1 });
    expect([...stepPositions(axis, timeStep(axis)!)]).toEqual([0, 1, 2, 5]);
    expect(timeStep({ values: Float64Array.of(0, 3600, 7200, 36000), calendar: "noleap" })).toEqual({
      unit: "second",
      size: 3600,
    });
  });
});

test("the time step does not depend on the order of the times", () => {
  const days = Array.from({ length: 30 }, (_, day) => 86400 * day);
  fc.assert(
    fc.property(fc.shuffledSubarray(days, { minLength: days.length }), (shuffled) => {
      const axis = { values: Float64Array.from(shuffled), calendar: "standard" } as const;
      expect(timeStep(axis)).toEqual({ unit: "second", size: 86400 });
      expect([...axis.values]).toEqual(shuffled);
    }),
    { seed: 1 },
  );
});
