import { createField, select, take, transposeField, type Field } from "@climodes/core";
import { anomalies, resample, runningMean, timeRange } from "@climodes/filters";
import { setThreads, startThreads } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { run } from "./dynamics/matrices";
import { lim, limFromDataset } from "./index";
import { fieldOf, knownRows } from "./test-systems";
import { monthWeights } from "./time/season";

const rows = knownRows(1461);
const field = fieldOf(rows);
const days = timeRange("2000-01-01", rows.length);
const exact = { absolute: 1e-8 };

function lessMean({ data, shape: [times] }: Field) {
  const cells = data.length / times;
  const means = run(0, cells).map((cell) => run(0, times).reduce((sum, t) => sum + data[t * cells + cell], 0) / times);
  return data.map((value, i) => value - means[i % cells]);
}

describe("pairs", () => {
  it("are those of the dates, whatever is left out", () => {
    const gaps = fc.uniqueArray(fc.integer({ min: 0, max: 99 }), { maxLength: 20 });
    fc.assert(
      fc.property(gaps, fc.integer({ min: 1, max: 4 }), (absent, tau) => {
        const kept = run(0, 100).filter((day) => !absent.includes(day));
        const time = { ...days, values: Float64Array.from(kept, (day) => days.values[day]) };
        const blanked = run(0, 100).map((day) => (absent.includes(day) ? NaN : rows[day][0]));
        const [a, b] = [
          lim(
            kept.map((day) => rows[day][0]),
            { time, tau },
          ),
          lim(blanked, { tau }),
        ];
        expect(a.dynamics.pairs).toBe(kept.filter((day) => kept.includes(day + tau)).length);
        expectClose(a.dynamics.G.data, b.dynamics.G.data, exact);
      }),
      { numRuns: 20 },
    );
  });

  it("stay within one season, even where the lag could jump the break", () => {
    // January and February 2000, three whole winters, and December 2003.
    expect(lim(rows, { time: days, season: ["12-01", "02-28"], tau: 2 }).dynamics.pairs).toBe(57 + 3 * 88 + 29);
    expect(lim(rows, { time: days, season: ["01-01", "12-29"], tau: 5 }).dynamics.pairs).toBe(359 + 3 * 358);
  });

  it("of a monthly model run from the 1st to the 28th of the next month", () => {
    const { monthly } = lim(rows, { time: days, monthly: true });
    expect([monthly![2].pairs, monthly![11].pairs]).toEqual([4 * 58, 27 + 3 * 58 + 30]);
  });
});

describe("preparing fields", () => {
  it("gives the anomalies that the filters give, step by step", () => {
    const model = lim(field, { modes: 3, anomalies: true, runningMean: 7, resample: "1W" });
    const smoothed = runningMean(anomalies(field), { window: 7, align: "trailing", trim: true });
    const weekly = resample(smoothed, { to: "1W", origin: "1970-01-05", incomplete: "drop" });
    expect(model.step).toBe("7 days");
    expectClose(model.states().coords.time.values, weekly.time.values, {});
    expectClose(model.forecast(field).analysis().data, lessMean(weekly.data), { absolute: 1e-5 });
  });

  it("finds the states' own modes in a field that is made of them", () => {
    const decays = (data: Field | number[][], modes?: number) =>
      lim(data, { modes, time: days, anomalies: true })
        .dynamics.modes()
        .map(({ decay }) => decay);
    expectClose(decays(field, 3), decays(rows), { relative: 1e-8 });
  });

  it("scales each variable of a group by its own deviation", () => {
    const other = fieldOf(knownRows(1461, 2), { name: "t", lat: [0, 10], noise: 0.1 });
    const states = (factor: number) =>
      lim([field, { ...other, data: other.data.map((value) => factor * value) }], {
        modes: { "z+t": 4 },
        anomalies: true,
      }).states();
    expect(states(1).coords.state.labels).toEqual(["z+t_pc1", "z+t_pc2", "z+t_pc3", "z+t_pc4"]);
    expectClose(states(1000).data, states(1).data, { absolute: 1e-6 });
  });

  it("keeps masked cells missing, and a gap out of later running means", () => {
    const data = field.data.map((value, i) => (i % 20 === 3 || i === 20 * 100 + 7 ? NaN : value));
    const model = lim({ ...field, data }, { modes: 3, runningMean: 5, mask: { lat: [30, 50] } });
    expect(model.warnings.join()).toMatch(/Filled 5 of the values of z/);
    const known = Array.from(model.toGrid([[1, 1, 1]]).data, Number.isFinite);
    expect(known).toEqual(run(0, 20).map((cell) => cell !== 3 && cell < 15));
  });

  it("gives the same model on any number of threads, and leaves its input alone", async () => {
    const wide = fieldOf(rows, { lon: run(0, 80), noise: 1 });
    const single = { ...wide, data: Float32Array.from(wide.data) };
    const fit = () => lim(single, { modes: 4, anomalies: true, runningMean: 3 }).dynamics.L.data;
    setThreads(1);
    const alone = fit();
    setThreads(3);
    await startThreads();
    expectClose(fit(), alone, {});
    setThreads(1);
    expect(single.data.every((value, i) => value === Math.fround(wide.data[i]))).toBe(true);
  });
});

describe("new data", () => {
  const model = lim(field, { modes: 3, anomalies: true, runningMean: 7, monthly: true });
  const last = model.states().data.slice(-3);

  it("is projected by the training climatology, even one week alone", () => {
    expectClose(model.project(select(field, { time: ["2003-12-25", ""] })).data, last, exact);
  });

  it("may lie on another grid, in another order and under another name", () => {
    const other = fieldOf(rows, { name: "gh", lat: [66, 55, 44, 33, 22], lon: [-27, -9, 9, 27] });
    const turned = transposeField(other, ["lon", "time", "lat"]);
    expectClose(model.project(turned, { rename: { z: "gh" } }).data.slice(-3), last, exact);
  });

  it("gives the same forecast from a stored model", () => {
    const [own, stored] = [model, limFromDataset(model.toDataset())].map((one) =>
      one.forecast(field, { init: "2003-03-02", fullVariance: true }).toDataset(),
    );
    own.fields.forEach(({ data }, i) => expectClose(stored.fields[i].data, data, {}));
  });

  it("blends the monthly models by date", () => {
    const weights = (date: string) => monthWeights(timeRange(date, 1).values[0], { calendar: "standard" }).flat();
    expectClose(weights("2001-01-02"), [5 / 12, 12, 7 / 12, 1], exact);
    expectClose(weights("2001-12-31"), [0.5, 12, 0.5, 1], exact);
    expectClose(weights("2001-06-15"), [1, 6], exact);
    const [december, january] = [11, 0].map((month) => model.monthly![month].forecast(last, 10));
    const mean = december.map((value, i) => (value + january[i]) / 2);
    expectClose(model.forecast(field).state(10).mean, mean, exact);
  });

  it("is refused where it lacks a variable, the region, the date or the running mean's days", () => {
    expect(() => model.forecast({ ...field, name: "t" })).toThrow(
      failure("VARIABLE_NOT_FOUND", /needs the variable z.*has t/),
    );
    expect(() => model.forecast(select(field, { lat: [30, 40] }))).toThrow(failure("GRID_MISMATCH", /lacks 50%/));
    expect(() => model.forecast(field, { init: "2005-01-01" })).toThrow(
      failure("EMPTY_SELECTION", /2000-01-07 to 2003-12-31/),
    );
    expect(() => model.forecast(select(field, { time: ["2003-12-29", ""] }))).toThrow(
      failure("TOO_FEW_VALUES", /7 steps/),
    );
  });
});

describe("regression onto another data set", () => {
  it("forecasts a linear function of the state as that function of the forecast", () => {
    const other = fieldOf(rows, { name: "station", lat: [35, 45, 55], lon: [-5, 5] });
    const options = { anomalies: true, variables: { z: {}, station: { regressOn: "z" } }, modes: 3 };
    const forecast = lim([field, other], options).forecast(field, { leads: [4] });
    const direct = lim(other, { anomalies: true, modes: 3 }).forecast(other, { leads: [4] });
    for (const product of ["anomaly", "spread"] as const) {
      expectClose(forecast.field(product, { variable: "station" }).data, direct.field(product).data, {
        absolute: 1e-5,
      });
    }
  });
});

describe("bad input", () => {
  const series = createField({ name: "x", dims: ["time"], coords: { time: days }, data: rows.map(([a]) => a) });

  it("gets an error that names the cause", () => {
    expect(() => lim(rows.slice(0, 5))).toThrow(failure("TOO_FEW_VALUES", /only 4 pairs.*3 states need/));
    const uneven = { ...days, values: days.values.map((time, t) => time + (t > 10 ? 30000 : 0)) };
    expect(() => lim(rows, { time: uneven })).toThrow(failure("INVALID_TIME", /2000-01-12T08:20:00 follows.*uneven/));
    expect(() => lim(take(series, new Map([["time", [0, 1, 1, 2]]])))).toThrow(failure("INVALID_TIME", /repeat/));
    expect(() => lim([field, resample(series, { to: "1M" }).data])).toThrow(failure("INVALID_TIME", /1 day.*1 month/));
    expect(() => lim(rows, { anomalies: true })).toThrow(failure("AXIS_NOT_FOUND", /no dates/));
    expect(() => lim(field, { modes: { slp: 3 } })).toThrow(failure("VARIABLE_NOT_FOUND", /slp/));
    expect(() => lim(field, { modes: 30 })).toThrow(failure("TOO_FEW_VALUES", /EOFs of z/));
    expect(() => lim(field, { season: ["13-01", "02-28"] })).toThrow(failure("INVALID_OPTION", /month-day/));
    const stored = lim(rows).toDataset();
    expect(() => limFromDataset({ ...stored, fields: stored.fields.slice(1) })).toThrow(failure("MODEL_INVALID"));
  });
});
