import { execFileSync } from "node:child_process";
import { createField, createRandom } from "@climodes/core";
import { setThreads, startThreads } from "@climodes/linalg";
import { describeIf, expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { butterworthFilter, fft, fourierFilter, inverseFft, lanczosFilter, timeRange } from "../index";
import {
  thinnedFourierFilter,
  thinnedWheelerKiladisFilter,
  wheelerKiladisFilter,
  type BandOptions,
  type Series,
} from "../index";

const noise = (length: number, seed = 1) => Array.from({ length }, createRandom(seed).normal);
const wave = (length: number, period: number) =>
  Array.from({ length }, (_, t) => Math.cos((2 * Math.PI * t) / period + 1));
const filters = { wheelerKiladisFilter, fourierFilter, lanczosFilter, butterworthFilter };
const band = [20, 96] as const;

describe.each(Object.entries(filters))("%s", (name, filter) => {
  it.each([2000, 2001, 2003])("passes a wave in the band and stops those outside, at length %i", (n) => {
    const [inside, fast, slow] = [wave(n, 40), wave(n, 6), wave(n, 500)];
    const mixed = inside.map((value, t) => 250 + value + fast[t] + slow[t]);
    expectClose(filter(mixed, { band }).slice(800, 1200), inside.slice(800, 1200), { absolute: 0.03 });
  });

  it("makes a low-pass that keeps the mean, and a high-pass", () => {
    const [fast, slow] = [wave(1500, 5), wave(1500, 300).map((value) => value + 9)];
    const mixed = fast.map((value, t) => value + slow[t]);
    expectClose(filter(mixed, { band: [20, Infinity] }).slice(600, 900), slow.slice(600, 900), { absolute: 0.02 });
    expectClose(filter(mixed, { band: [0, 20] }).slice(600, 900), fast.slice(600, 900), { absolute: 0.02 });
  });

  it("reads periods as days on any step", () => {
    const series = noise(1200);
    const sixHourly = filter(series, { band: [5, 24], time: timeRange("2000-01-01", 1200, { step: "6H" }) });
    const monthly = filter(series, { band, unit: "months", time: timeRange("1900-01-01", 1200, { step: "1M" }) });
    // The Wheeler-Kiladis taper lasts ten days on every step, so its ends differ.
    const absolute = name === "wheelerKiladisFilter" ? 0.02 : 1e-12;
    for (const found of [sixHourly, monthly]) {
      expectClose(found.slice(500, 700), filter(series, { band }).slice(500, 700), { absolute });
    }
  });

  it("treats every cell alike, with time last, in single precision and on threads", async () => {
    const [cells, n] = [150, 400];
    const data = Float32Array.from(noise(cells * n)).fill(NaN, 0, n);
    const field = createField({
      dims: ["station", "time"],
      shape: [cells, n],
      data,
      coords: { time: timeRange("2000-01-01", n) },
    });
    setThreads(3);
    await startThreads();
    const result = filter(field, { band });
    setThreads(1);
    expect(result.dims).toEqual(["station", "time"]);
    expect(result.data).toBeInstanceOf(Float32Array);
    expect(result.data.subarray(0, n).every(Number.isNaN)).toBe(true);
    for (const cell of [1, 77, 149]) {
      const [input, output] = [data, result.data].map((values) =>
        Array.from(values.subarray(cell * n, (cell + 1) * n)),
      );
      expectClose(output, filter(input, { band }), { absolute: 1e-6 });
    }
  });

  it("says what a short record, monthly data and absent dates need", () => {
    const call = (data: Series, options: Partial<BandOptions>) => () => filter(data, { band, ...options });
    expect(call(noise(50), {})).toThrow(failure("TOO_FEW_VALUES", /covers 50 days.*at least 96 days/));
    const monthly = timeRange("2000-01-01", 400, { step: "1M" });
    expect(call(noise(400), { time: monthly })).toThrow(failure("INVALID_TIME", /step of 1 month.*needs daily data/));
    const { values, calendar } = timeRange("2000-01-01", 401);
    const time = { values: values.filter((_, t) => t !== 31), calendar };
    expect(call(noise(400), { time })).toThrow(failure("MISSING_VALUES", /first 2000-02-01/));
    expect(call(noise(400), { band: [20, 20] })).toThrow(failure("INVALID_OPTION"));
  });

  it("bridges gaps when asked, and leaves them missing", () => {
    const whole = noise(400).with(199, 1).with(200, 2).with(201, 3);
    const expected = filter(whole, { band }).with(200, NaN);
    expectClose(filter(whole.with(200, NaN), { band, missing: "fill" }), expected, { absolute: 1e-13 });
  });
});

it.each([wheelerKiladisFilter, fourierFilter, butterworthFilter])(
  "names a missing value, or drops its cell",
  (filter) => {
    const rows = noise(400).map((value, t) => [value, t === 9 ? NaN : value]);
    const time = timeRange("2000-01-01", 400);
    expect(() => filter(rows, { band, time })).toThrow(failure("MISSING_VALUES", /1 of 2 series, first on 2000-01-10/));
    const dropped = filter(rows, { band, missing: "drop" });
    expectClose(
      dropped.flat(),
      filter(noise(400), { band }).flatMap((value) => [value, NaN]),
      { absolute: 1e-13 },
    );
  },
);

it.each([300, 4001])("thinned results expand to the whole ones, on %i days", (days) => {
  const coords = { lon: [270, 180, 90, 0], time: timeRange("2000-01-01", days) };
  const field = createField({ dims: ["lon", "time"], coords, data: noise(4 * days) });
  const eastward = { band, wavenumbers: [0, 9] } as const;
  for (const [thinned, whole] of [
    [thinnedFourierFilter(field, { band }), fourierFilter(field, { band })],
    [thinnedWheelerKiladisFilter(field, eastward), wheelerKiladisFilter(field, eastward)],
  ] as const) {
    const { rows, cols, factor, taps, weights, samples } = thinned;
    const expanded = whole.data.map((_, i) => {
      const [t, cell] = [i % rows, Math.floor(i / rows)];
      const own = weights.subarray((t % factor) * taps, ((t % factor) + 1) * taps);
      return own.reduce((sum, weight, k) => sum + weight * samples[(Math.floor(t / factor) + k) * cols + cell], 0);
    });
    expect(factor).toBe(days > 1000 ? 5 : 1);
    expectClose(expanded, whole.data, { absolute: 1e-13 });
  }
});

it("the Fourier filter equals masking the record's own transform, thinned out or not", () => {
  const bands = fc.constantFrom<[number, number]>([20, 96], [2, 9], [8, 30], [150, 400], [12, Infinity]);
  fc.assert(
    fc.property(fc.integer({ min: 800, max: 12000 }), bands, (n, [shortest, longest]) => {
      const series = noise(n, n).map((value) => value + 10);
      const { re, im } = fft(series);
      const mask = (value: number, k: number) =>
        n / Math.min(k, n - k) >= shortest && n / Math.min(k, n - k) <= longest ? value : 0;
      const expected = inverseFft({ re: re.map(mask), im: im.map(mask) }).re;
      expectClose(fourierFilter(series, { band: [shortest, longest] }), expected, { absolute: 1e-11 });
    }),
    { numRuns: 40 },
  );
});

it("Lanczos and Butterworth filters halve a wave at the band's edges", () => {
  for (const period of band) {
    const [series, middle] = [wave(3000, period), (values: number[]) => values.slice(1400, 1600)];
    const half = middle(series).map((value) => value / 2);
    expectClose(middle(butterworthFilter(series, { band })), half, { absolute: 1e-6 });
    expectClose(middle(lanczosFilter(series, { band, weights: 601 })), half, { absolute: 2e-3 });
  }
});

it("a Lanczos filter is missing wherever its weights lack a value", () => {
  const result = lanczosFilter(noise(60).with(30, NaN), { band: [4, 10], weights: 11 });
  expect(result.map(Number.isNaN)).toEqual(result.map((_, t) => t < 5 || t > 54 || Math.abs(t - 30) <= 5));
  expect(() => lanczosFilter(noise(150), { band })).toThrow(failure("TOO_FEW_VALUES", /193 weights/));
});

function python(code: string, input: unknown = 0): number[] | undefined {
  try {
    return JSON.parse(
      execFileSync("/usr/bin/python3", ["-c", code], { input: JSON.stringify(input), stdio: "pipe" }).toString(),
    );
  } catch {
    return undefined;
  }
}

describeIf(python("import scipy; print([])") !== undefined, "SciPy is absent", "against SciPy", () => {
  it("the Butterworth filter equals sosfiltfilt, ends included", () => {
    const series = noise(300).map((value) => value + 5);
    const expected = python(
      `import json, sys
from scipy.signal import butter, sosfiltfilt
x = json.load(sys.stdin)
kinds = [([1/96, 1/20], "bandpass"), (1/10, "lowpass"), (1/10, "highpass")]
print(json.dumps([v for n in (1, 3, 4) for f, kind in kinds for v in sosfiltfilt(butter(n, f, kind, fs=1, output="sos"), x)]))`,
      series,
    );
    const bands = [band, [10, Infinity], [0, 10]] as const;
    const found = [1, 3, 4].flatMap((order) =>
      bands.flatMap((each) => butterworthFilter(series, { band: each, order })),
    );
    expectClose(found, expected!, { absolute: 1e-11 });
  });
});
