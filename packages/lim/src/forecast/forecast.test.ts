import { createField, formatDate, readDataset } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { run, total } from "../dynamics/matrices";
import { lim } from "../index";
import { fieldOf, knownRows } from "../test-systems";

const rows = knownRows(2000);
const field = fieldOf(rows, { noise: 1 });
const model = lim(field, { modes: 3, anomalies: true });
const single = { absolute: 1e-5 };
const rms = (values: number[]) => Math.sqrt(total(values.map((value) => value ** 2)) / values.length);

describe("products", () => {
  it("are Gaussian probabilities, which fade to those of the climate", () => {
    const series = lim(rows.map(([a]) => a));
    const { errorCovariance, propagator } = series.dynamics;
    const offset = rows[0][0] - series.states().data[0];
    // A start from which the forecast lies one spread above 0: Φ(1) = 0.8413447.
    const start = offset + Math.sqrt(errorCovariance(1).data[0]) / propagator(1).data[0];
    const forecast = series.forecast([start], { leads: [1, 500] });
    expectClose(forecast.field("above").data, [0.8413447461, 0.5], { absolute: 1e-9 });
    expectClose(forecast.expectedSkill().data, [Math.SQRT1_2, 0], { absolute: 1e-9 });
    const terciles = (["lower", "middle", "upper"] as const).map((product) => forecast.field(product).data[1]);
    expectClose(terciles, [1 / 3, 1 / 3, 1 / 3], { absolute: 1e-9 });
  });

  it("reach each cell's whole variance with fullVariance", () => {
    const whole = lim(field, { modes: 20, anomalies: true }).forecast(field).analysis().data;
    const deviations = run(0, 20).map((cell) => rms(run(0, 2000).map((t) => whole[20 * t + cell])));
    const spread = (fullVariance: boolean) =>
      model.forecast(field, { leads: [400], fullVariance }).field("spread").data;
    expectClose(spread(true), deviations, { relative: 1e-3 });
    expect(spread(false).every((value, cell) => value < 0.99 * deviations[cell])).toBe(true);
  });

  it("start from 0 in the states that are named", () => {
    const start = (zero: string[]) => model.forecast(field, { zero }).state(0).mean;
    expectClose(start(["z_pc2"]), [start([])[0], 0, start([])[2]], {});
    expectClose(start(["z"]), [0, 0, 0], {});
    expect(() => start(["z_pc9"])).toThrow(failure("VARIABLE_NOT_FOUND", /z_pc1/));
  });

  it("are the same when they are read piece by piece", async () => {
    const forecast = model.forecast(field, { init: ["2001-01-30", "2001-02-02"], leads: [1, 9], windows: ["2/4"] });
    const { fields } = await readDataset(forecast.toSource());
    expect(fields).toEqual(forecast.toDataset().fields);
    const part = await forecast.toSource().read("z", { time: ["2001-02-02", ""], indices: { lead: [1] } });
    expectClose(part.data, fields[0].data.slice(-20), {});
  });
});

describe("windows", () => {
  it("average their leads", () => {
    const forecast = model.forecast(field, { leads: run(15, 14), windows: ["weeks34"] });
    const { data } = forecast.field("anomaly");
    const means = run(0, 20).map((cell) => total(run(0, 14).map((k) => data[20 * k + cell])) / 14);
    expectClose(forecast.field("anomaly", { over: "window" }).data, means, single);
  });

  it("take weeks 3 and 4 of a seven-day mean from the leads 21 and 28", () => {
    const smoothed = lim(field, { modes: 3, anomalies: true, runningMean: 7 });
    const { data } = smoothed.forecast(field, { windows: ["weeks34", "21+28"] }).field("spread", { over: "window" });
    expectClose(data.subarray(0, 20), data.subarray(20), {});
  });

  it("move on by a week every Saturday", () => {
    // 2004-01-02 was a Friday.
    const forecast = model.forecast(field, { init: ["2004-01-01", "2004-01-03"], windows: ["friday"] });
    const ends = forecast.expectedSkill({ over: "window" }).coords.window_end.values;
    expect(Array.from(ends, (time) => formatDate(time, "standard"))).toEqual([
      "2004-01-30",
      "2004-01-30",
      "2004-02-06",
    ]);
  });
});

describe("teleconnections", () => {
  const [lat, lon] = [
    [20, 70],
    [-30, 30],
  ];

  it("have the spread that their errors show", () => {
    const pattern = createField({ name: "west", dims: ["lat", "lon"], coords: { lat, lon }, data: [3, -1, 2, -2] });
    // Noise on top of the states would make them no Markov process.
    const pure = fieldOf(rows);
    const forecast = lim(pure, { modes: 3, anomalies: true }).forecast(pure, { init: ["", ""], leads: [2] });
    const [{ mean, spread, analysis }] = forecast.teleconnections(pattern);
    const errors = run(0, 1998).map((t) => analysis.data[t + 2] - mean.data[t]);
    expectClose(rms(Array.from(analysis.data)), 1, { relative: 0.01 });
    expectClose(rms(errors), spread.data[0], { relative: 0.03 });
    expect(spread.data[0]).toBeLessThan(0.9);
  });

  it("use the pattern of the month that is forecast", () => {
    const monthly = (sign: (month: number) => number) => {
      const data = run(1, 12).flatMap((month) => [1, 1, 1, 1].map((value) => sign(month) * value));
      const pattern = createField({ dims: ["month", "lat", "lon"], coords: { month: run(1, 12), lat, lon }, data });
      return model.forecast(field, { init: "2002-01-30", leads: [1, 2] }).teleconnections(pattern)[0].mean.data;
    };
    const [january, february] = monthly(() => 1);
    expectClose(
      monthly((month) => (month === 2 ? -5 : 1)),
      [january, -february],
      { absolute: 1e-12 },
    );
  });
});

describe("simulation", () => {
  it("gives each member its own stream of the seed", () => {
    const [one, three] = [1, 3].map((members) => model.simulate({ steps: 5, members, seed: 4 }).states);
    expect(three.dims).toEqual(["member", "time", "state"]);
    expectClose(three.data.subarray(0, 15), one.data, {});
    expect(three.data[15]).not.toBe(one.data[0]);
  });
});
