import { formatDate, parseTime, type Calendar } from "@climodes/core";
import { failure } from "@climodes/testing";
import { lab, rgb } from "d3-color";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bandOf, colorBands } from "./color-bands";
import { formatLatitude, formatLongitude, formatTicks, typesetUnits, variableLabel } from "./format";
import { CATEGORY_COLORS, colorRamp } from "./palette";
import { timeTicks } from "./time-ticks";

describe("labels", () => {
  it("give ticks the decimals that they need, a true minus, and powers of ten", () => {
    expect(formatTicks([-0.5, 0, 0.5, 1])).toEqual(["−0.5", "0", "0.5", "1.0"]);
    expect(formatTicks([0.1, 0.2, 0.30000000000000004])).toEqual(["0.1", "0.2", "0.3"]);
    expect(formatTicks([0, 2e-5, 4e-5])).toEqual(["0", "2×10⁻⁵", "4×10⁻⁵"]);
    expect(formatTicks([101300, 101325])).toEqual(["101300", "101325"]);
  });

  it("never give two ticks the same label", () => {
    const offsets = fc.integer({ min: -1e8, max: 1e8 });
    fc.assert(
      fc.property(offsets, fc.integer({ min: -12, max: 12 }), (offset, power) => {
        const labels = formatTicks([0, 1, 2, 3].map((i) => (offset + i) * 10 ** power));
        expect(new Set(labels).size).toBe(4);
      }),
    );
  });

  it("name hemispheres", () => {
    expect([0, 90, 180, 240, -180, 360, -0.25].map(formatLongitude).join(" ")).toBe(
      "0° 90°E 180° 120°W 180° 0° 0.25°W",
    );
    expect([-30, 0, 52.5].map(formatLatitude)).toEqual(["30°S", "0°", "52.5°N"]);
  });

  it("set units as in print, and leave other brackets alone", () => {
    expect(typesetUnits("Rain (kg m-2 s**-1)")).toBe("Rain (kg m⁻² s⁻¹)");
    expect(typesetUnits("Mode (PC1) of 2 m air (degC)")).toBe("Mode (PC1) of 2 m air (°C)");
    expect(variableLabel({ name: "hs", attrs: { long_name: "Wave height", units: "m" } })).toBe("Wave height (m)");
    expect(variableLabel({ name: "hs (m)", attrs: { units: "m" } })).toBe("hs (m)");
    expect(variableLabel({ name: "ice", attrs: { units: "1" } })).toBe("ice");
  });
});

describe("time ticks", () => {
  const between = (from: string, to: string, calendar: Calendar, count: number) =>
    timeTicks([parseTime(from, calendar), parseTime(to, calendar)], calendar, count, true);

  it("show the days of the data's own calendar", () => {
    const labels = (calendar: Calendar) => between("2001-02-28", "2001-03-01", calendar, 3).map(({ label }) => label);
    expect(labels("360_day")).toEqual(["28 Feb\n2001", "29 Feb", "30 Feb", "1 Mar"]);
    expect(between("2000-02-27", "2000-03-02", "noleap", 4).map(({ label }) => label)).toEqual([
      "27 Feb\n2000",
      "28 Feb",
      "1 Mar",
      "2 Mar",
    ]);
  });

  it("fall on New Year, in the first centuries too", () => {
    const dates = between("0001-06-01", "0350-01-01", "noleap", 4).map(({ value }) => formatDate(value, "noleap"));
    expect(dates).toEqual(["0100-01-01", "0200-01-01", "0300-01-01"]);
  });

  it("ascend within any span, and number at least two", () => {
    const calendars = fc.constantFrom<Calendar>("standard", "julian", "noleap", "all_leap", "360_day");
    fc.assert(
      fc.property(
        calendars,
        fc.integer({ min: -6e10, max: 6e10 }),
        fc.integer({ min: 10, max: 110 }),
        (calendar, start, size) => {
          const end = start + 10 ** (size / 10);
          const times = timeTicks([start, end], calendar, 10, true).map(({ value }) => value);
          expect(times.length).toBeGreaterThanOrEqual(2);
          expect(times.length).toBeLessThanOrEqual(17);
          expect(times.every((time, i) => time > (times[i - 1] ?? start - 1) && time <= end)).toBe(true);
        },
      ),
    );
  });
});

describe("colour scales", () => {
  it("are centred on zero for anomalies, or on a given midpoint", () => {
    const anomalies = colorBands({}, [[-1, 0.2, 2.9]]);
    expect([anomalies.edges[0], anomalies.edges.at(-1)]).toEqual([-3, 3]);
    const [cold, warm] = [-2.2, 2.2].map((value) => rgb(anomalies.colors[bandOf(anomalies, value)]));
    expect([cold.b > cold.r, warm.r > warm.b]).toEqual([true, true]);
    const { edges } = colorBands({ midpoint: 50 }, [[40, 80]]);
    expect([edges[0], edges[(edges.length - 1) / 2], edges.at(-1)]).toEqual([20, 50, 80]);
  });

  it("do not take sea temperatures for anomalies", () => {
    expect(colorBands({}, [[-1.8, 30]]).midpoint).toBeUndefined();
  });

  it("put every value between the edges of its band, or show that it lies beyond", () => {
    fc.assert(
      fc.property(
        fc.array(fc.double({ min: -1e9, max: 1e9, noNaN: true }).map(Math.fround), { minLength: 1 }),
        (values) => {
          const bands = colorBands({}, [values]);
          const slack = 1e-5 * (bands.edges.at(-1)! - bands.edges[0]);
          for (const value of values) {
            const band = bandOf(bands, value);
            expect(value >= bands.edges[band] - slack && value <= bands.edges[band + 1] + slack).toBe(true);
          }
        },
      ),
    );
    const withOutlier = colorBands({}, [[...Array.from({ length: 999 }, (_, i) => i / 1000), 500]]);
    expect([withOutlier.edges.at(-1), ...withOutlier.overflows]).toEqual([1, false, true]);
  });

  it("refuse levels that do not ascend", () => {
    expect(() => colorBands({ levels: [2, 1] }, [[1]])).toThrow(failure("INVALID_OPTION", /2, 1/));
  });

  /** Deuteranopia, by the matrix of Machado, Oliveira and Fernandes (2009). */
  function withoutGreen(color: string) {
    const { r, g, b } = rgb(color);
    const linear = [r, g, b].map((channel) => (channel / 255) ** 2.2);
    const matrix = [
      [0.367322, 0.860646, -0.227968],
      [0.280085, 0.672501, 0.047413],
      [-0.01182, 0.04294, 0.968881],
    ];
    const seen = matrix.map(
      (row) =>
        255 *
        Math.max(
          0,
          row.reduce((sum, weight, i) => sum + weight * linear[i], 0),
        ) **
          (1 / 2.2),
    );
    return lab(rgb(seen[0], seen[1], seen[2]));
  }
  const difference = (first: string, second: string) => {
    const [p, q] = [first, second].map(withoutGreen);
    return Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b);
  };

  it.each(["viridis", "cividis", "magma", "blues", "reds", "greys", "blue-red", "brown-teal"] as const)(
    "%s takes even steps in lightness, and its two halves differ to the colour-blind",
    (scheme) => {
      const ramp = colorRamp(scheme);
      const lightness = Array.from({ length: 9 }, (_, i) => lab(ramp(i / 8)).l);
      const steps = lightness.slice(1).map((value, i) => Math.abs(value - lightness[i]));
      expect(Math.max(...steps) / Math.min(...steps)).toBeLessThan(1.2);
      expect(difference(ramp(0.25), ramp(0.75))).toBeGreaterThan(20);
    },
  );

  it("keeps the first six categories apart for the colour-blind", () => {
    const six = CATEGORY_COLORS.slice(0, 6);
    const differences = six.flatMap((color, i) => six.slice(0, i).map((other) => difference(color, other)));
    expect(Math.min(...differences)).toBeGreaterThan(10);
  });
});
