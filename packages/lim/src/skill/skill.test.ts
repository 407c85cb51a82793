import { select } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { lim, linearSystem, validateLim, verifyLim } from "../index";
import { fieldOf, knownRows } from "../test-systems";

const redNoise = (steps: number, seed: number) =>
  linearSystem({ L: [[-0.1]], Q: [[0.2]] }).simulate({ steps, seed }).data;

describe("cross-validation", () => {
  it("finds the closed-form skill of red noise", () => {
    const { correlation, persistence, rmse, persistenceRmse } = validateLim(redNoise(40_000, 1), {
      leads: [5],
      folds: 4,
    });
    const r = Math.exp(-0.5);
    const expected = [r, r, Math.sqrt(1 - r * r), Math.sqrt(2 - 2 * r)];
    expectClose(
      [correlation, persistence, rmse, persistenceRmse].map(({ x1 }) => x1[0]),
      expected,
      { absolute: 0.025 },
    );
  });

  it("learns nothing from a fold: not its mean, climatology, EOFs or running means", () => {
    const field = fieldOf(knownRows(1460), { noise: 1 });
    const options = { modes: 3, anomalies: true, runningMean: 7, leads: [3] };
    const [first] = validateLim(field, { ...options, folds: 4, hindcasts: true }).hindcasts;
    const [fold, rest] = [select(field, { time: ["", "2000-12-30"] }), select(field, { time: ["2000-12-31", ""] })];
    const apart = lim(rest, options).forecast(fold, { init: ["", ""], leads: [3] });
    expect(first.starts).toEqual(apart.starts);
    expectClose(first.field("anomaly").data, apart.field("anomaly").data, { absolute: 1e-6 });
  });

  it("says when the folds are too short for the leads", () => {
    expect(() => validateLim(knownRows(100), { leads: [12] })).toThrow(failure("TOO_FEW_VALUES", /fewer folds/));
  });
});

describe("verification", () => {
  const model = lim(knownRows(40_000));
  const later = knownRows(30_000, 2);

  it.each([2, 3])("shows reliable probabilities in %i categories", (categories) => {
    const bins = verifyLim(model, later, { leads: [2, 6], categories }).reliability.x1.filter(
      ({ share }) => share > 0.02,
    );
    expect(bins.some(({ probability }) => Math.abs(probability - 0.7) < 0.02)).toBe(true);
    const [given, happened] = [bins.map((bin) => bin.probability), bins.map((bin) => bin.frequency)];
    expectClose(happened, given, { absolute: 0.03 });
  });

  it("finds the closed-form scores of red noise", () => {
    const { hss, rpss, coverage } = verifyLim(lim(redNoise(60_000, 1)), redNoise(60_000, 2), { leads: [3] });
    // Two normal variables of correlation r share their sign with the probability 1/2 + arcsin(r)/π.
    const r = Math.exp(-0.3);
    const expected = [(2 * Math.asin(r)) / Math.PI, (2 * Math.asin(r * r)) / Math.PI, 1];
    expectClose([hss.x1[0], rpss.x1[0], coverage.x1[0]], expected, { absolute: 0.02 });
  });

  it("scores only the forecasts that pass the threshold", () => {
    const { hitRate, coverage } = verifyLim(model, later.slice(0, 5000), { leads: [4], probabilityThreshold: 0.8 });
    expect(hitRate.x1[0]).toBeGreaterThan(0.8);
    expect(coverage.x1[0]).toBeLessThan(0.6);
  });

  it("weights hits by area within a region, and scores a saved forecast alike", () => {
    const field = fieldOf(knownRows(800), { noise: 2 });
    const own = lim(field, { modes: 3, anomalies: true });
    const options = { init: "2001-06-01", leads: [2], region: { lat: [45, 90] } } as const;
    const { hitRate, maps, warnings } = verifyLim(own, field, options);
    const hits = Array.from(maps.fields.find(({ name }) => name === "z_hit")!.data);
    const [at50, at60] = [hits.slice(10, 15), hits.slice(15)].map((row) => row.reduce((a, b) => a + b) / 5);
    const cosine = Math.cos((50 * Math.PI) / 180);
    expectClose(hitRate.z, [(cosine * at50 + 0.5 * at60) / (cosine + 0.5)], { absolute: 1e-12 });
    expect(hits.slice(0, 10).every(Number.isNaN)).toBe(true);
    expect(warnings.join()).toMatch(/training period/);

    const forecast = own.forecast(field, { init: "2001", leads: [1, 2] }).toDataset();
    expect(verifyLim(own, field, { ...options, forecast }).hitRate).toEqual(hitRate);
    expect(() => verifyLim(own, field, { leads: [3], forecast })).toThrow(failure("VARIABLE_NOT_FOUND", /the lead 3/));
    expect(() => verifyLim(own, field, { init: "2002-03-10" })).toThrow(failure("EMPTY_SELECTION", /does not reach/));
  });
});
