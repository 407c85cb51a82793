import { createField, createRandom, take, transposeField, type Field } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { fft, inverseFft, timeRange, waveFrequency, wheelerKiladisFilter, wheelerKiladisSpectrum } from "../index";

type Shape = (day: number, lat: number, radians: number) => number;

function tropics(days: number, lons: number, shape: Shape, lat = [-5, 5]): Field {
  const lon = Array.from({ length: lons }, (_, j) => (360 * j) / lons);
  const data = Float64Array.from({ length: days * lat.length * lons }, (_, i) =>
    shape(
      Math.floor(i / (lat.length * lons)),
      lat[Math.floor(i / lons) % lat.length],
      (2 * Math.PI * (i % lons)) / lons,
    ),
  );
  return createField({
    name: "olr",
    dims: ["time", "lat", "lon"],
    coords: { time: timeRange("2000-01-01", days), lat, lon },
    data,
  });
}

const travelling =
  (k: number, period: number): Shape =>
  (day, _, x) =>
    Math.cos(k * x - (2 * Math.PI * day) / period);
const middle = ({ data }: Field) => data.subarray(Math.floor(0.45 * data.length), Math.floor(0.55 * data.length));

describe("the Wheeler-Kiladis filter", () => {
  it.each([
    [2000, 16],
    [2001, 15],
    [2003, 13],
    [6007, 18],
  ])("keeps one direction and band: %i days, %i longitudes", (days, lons) => {
    const [east, west, fast] = [travelling(2, 45), travelling(-3, 50), travelling(2, 8)];
    const field = tropics(days, lons, (...at) => 240 + 0.01 * at[0] + east(...at) + west(...at) + fast(...at));
    const keep = (wavenumbers: [number, number]) =>
      middle(wheelerKiladisFilter(field, { band: [30, 96], wavenumbers }));
    expectClose(keep([0, 720]), middle(tropics(days, lons, east)), { absolute: 0.04 });
    expectClose(keep([-720, -1]), middle(tropics(days, lons, west)), { absolute: 0.04 });
  });

  it.each([300, 3001])("equals the padded transform that defines it, on %i days", (days) => {
    const [lons, padded] = [4, 2 ** 17];
    const field = tropics(days, lons, createRandom(3).normal, [0]);
    const prepared = Array.from({ length: lons }, (_, j) => {
      const series = Array.from({ length: days }, (_, t) => field.data[t * lons + j]);
      const mean = series.reduce((a, b) => a + b) / days;
      const slope = series.reduce((sum, x, t) => sum + x * (t - (days - 1) / 2), 0) / ((days ** 3 - days) / 12);
      return series.map(
        (x, t) => (x - mean - slope * (t - (days - 1) / 2)) * (t < 10 ? (1 - Math.cos((Math.PI * t) / 10)) / 2 : 1),
      );
    });
    const expected = new Float64Array(days * lons);
    // Of four longitudes, the zonal mean and wavenumber 1 are kept. Each stands for its mirror image too.
    for (const k of [0, 1]) {
      const [re, im] = [new Float64Array(padded), new Float64Array(padded)];
      prepared.forEach((series, j) =>
        series.forEach((x, t) => {
          re[t] += (x * Math.cos((k * j * Math.PI) / 2)) / lons;
          im[t] -= (x * Math.sin((k * j * Math.PI) / 2)) / lons;
        }),
      );
      const spectrum = fft({ re, im });
      const mask = (value: number, bin: number) =>
        padded / (padded - bin) >= 30 && padded / (padded - bin) <= 96 ? value : 0;
      const kept = inverseFft({ re: spectrum.re.map(mask), im: spectrum.im.map(mask) });
      expected.forEach((_, i) => {
        const [t, angle] = [Math.floor(i / lons), (k * (i % lons) * Math.PI) / 2];
        expected[i] += 2 * (kept.re[t] * Math.cos(angle) - kept.im[t] * Math.sin(angle));
      });
    }
    expectClose(wheelerKiladisFilter(field, { band: [30, 96], wavenumbers: [0, Infinity] }).data, expected, {
      absolute: 1e-12,
    });
  });

  it("splits a band into an eastward and a westward part", () => {
    const field = tropics(400, 12, createRandom(4).normal);
    const [east, west, all] = ([[0, 99], [-99, -1], undefined] as const).map(
      (wavenumbers) => wheelerKiladisFilter(field, { band: [2, 50], wavenumbers }).data,
    );
    expectClose(
      east.map((value, i) => value + west[i]),
      all,
      { absolute: 1e-12 },
    );
  });

  it("gives the same on falling longitudes, a repeated one, and any order of dimensions", () => {
    const field = tropics(200, 8, createRandom(5).normal);
    const scramble = (each: Field) =>
      transposeField(take(each, new Map([["lon", [4, 3, 2, 1, 0, 7, 6, 5, 4]]])), ["lon", "time", "lat"]);
    const [found, expected] = [
      wheelerKiladisFilter(scramble(field), { wave: "mjo" }),
      scramble(wheelerKiladisFilter(field, { wave: "mjo" })),
    ];
    expectClose(found.data, expected.data, { absolute: 1e-13 });
    expect(found.coords).toEqual(expected.coords);
  });

  it("tells the named waves apart", () => {
    const waves = {
      mjo: travelling(2, 48),
      kelvin: travelling(5, 5.5),
      er: travelling(-4, 26),
      mrg: travelling(-4, 4.5),
    };
    // Within the Kelvin wave's box, but far below its dispersion curves.
    const slow = travelling(10, 20);
    const field = tropics(
      3000,
      36,
      (...at) => Object.values(waves).reduce((sum, wave) => sum + wave(...at), slow(...at)),
      [0],
    );
    for (const wave of ["mjo", "kelvin", "er", "mrg"] as const) {
      expectClose(middle(wheelerKiladisFilter(field, { wave })), middle(tropics(3000, 36, waves[wave], [0])), {
        absolute: 0.04,
      });
    }
  });

  it("says what a regional or extratropical field needs", () => {
    const regional = take(
      tropics(200, 12, () => 0),
      new Map([["lon", [2, 3, 4, 5]]]),
    );
    expect(() => wheelerKiladisFilter(regional, { wave: "mjo" })).toThrow(
      failure("GRID_MISMATCH", /round the globe.*60 to 150/),
    );
    const northern = tropics(200, 12, () => 0, [40, 50]);
    expect(() => wheelerKiladisFilter(northern, { wave: "kelvin" })).toThrow(failure("GRID_MISMATCH", /tropics/));
    expect(() => wheelerKiladisSpectrum(northern)).toThrow(failure("GRID_MISMATCH", /covers the tropics/));
  });
});

it("the dispersion curves solve Matsuno's equation", () => {
  const [speed, beta] = [Math.sqrt(9.81 * 25), (2 * 7.292e-5) / 6.371e6];
  for (const [wave, s, n] of [
    ["kelvin", 5, -1],
    ["mrg", -4, 0],
    ["eig", 3, 0],
    ["er", -6, 1],
  ] as const) {
    const [k, omega] = [s / 6.371e6, (2 * Math.PI * waveFrequency(wave, s, 25)) / 86400];
    expectClose((speed / beta) * ((omega / speed) ** 2 - k * k - (k * beta) / omega), 2 * n + 1, { absolute: 1e-12 });
  }
});

describe("the Wheeler-Kiladis spectrum", () => {
  const [east, west] = [travelling(3, 8), travelling(-4, 4)];
  const shape: Shape = (day, lat, x) =>
    30 * Math.cos((2 * Math.PI * day) / 365.2425) + 2 * east(day, lat, x) + Math.sign(lat) * west(day, lat, x);

  it("puts each wave's variance at its wavenumber, frequency and symmetry", () => {
    const spectrum = wheelerKiladisSpectrum(tropics(800, 24, shape, [30, 10, 5, -5, -10]));
    for (const [{ data, coords }, k, period, variance] of [
      [spectrum.symmetric, 3, 8, 2],
      [spectrum.antisymmetric, -4, 4, 0.5],
    ] as const) {
      const [peak, width] = [data.indexOf(Math.max(...data)), coords.wavenumber.values.length];
      expectClose(
        [coords.wavenumber.values[peak % width], coords.frequency.values[Math.floor(peak / width)]],
        [k, 1 / period],
        { absolute: 1e-12 },
      );
      expectClose(
        Array.from(data).reduce((a, b) => a + b),
        variance,
        { relative: 0.005 },
      );
    }
    expectClose(
      Array.from(spectrum.background.data).reduce((a, b) => a + b),
      1.25,
      { relative: 0.005 },
    );
    expect(spectrum.segments).toBe(1 + Math.floor((800 - 96) / 36));
  });

  it("leaves out segments with missing values, and refuses a record with none whole", () => {
    const field = tropics(800, 12, shape);
    field.data[0] = NaN;
    expect(wheelerKiladisSpectrum(field)).toMatchObject({
      segments: 19,
      warnings: [expect.stringMatching(/leaves out 1 /)],
    });
    expect(() => wheelerKiladisSpectrum(tropics(90, 12, shape))).toThrow(failure("TOO_FEW_VALUES", /96 days/));
  });
});
