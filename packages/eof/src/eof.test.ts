import { createField, createTable, take, transposeField } from "@climodes/core";
import { gram, identity, setThreads, startThreads } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { correlationMaps, covarianceMaps, eof, stack } from "./index";
import { changed, columnOf, correlation, covariance, months, redField, redRows } from "./test-fields";

const ROWS = [
  [12, 20],
  [8, 20],
  [10, 21],
  [10, 19],
];
const tight = { absolute: 1e-10 };

describe("four rows whose covariance is diag(8/3, 2/3)", () => {
  const model = eof(ROWS);

  it("gives the eigenvalues, fractions and North's errors", () => {
    expectClose(model.eigenvalues, [8 / 3, 2 / 3], tight);
    expectClose(model.varianceFraction, [0.8, 0.2], tight);
    expectClose(eof(ROWS, { modes: 1 }).varianceFraction, [0.8], tight);
    expectClose(eof(ROWS, { ddof: 0 }).eigenvalues, [2, 0.5], tight);
    expectClose(model.northErrors(), [(8 / 3) * Math.SQRT1_2, (2 / 3) * Math.SQRT1_2], tight);
    expectClose(model.northErrors({ asFraction: true, effectiveSamples: 2 }), [0.8, 0.2], tight);
    expect(model.degeneratePairs()).toEqual([]);
    expect(model.degeneratePairs({ effectiveSamples: 2 })).toEqual([[1, 2]]);
  });

  it("estimates the effective samples from the autocorrelation, which is −1/2 for both PCs", () => {
    expectClose(model.northErrors({ effectiveSamples: "auto" })[0], (8 / 3) * Math.sqrt(2 / 2.4), tight);
  });

  it("scales EOFs and PCs in three ways", () => {
    const root = Math.sqrt(8 / 3);
    expectClose(model.eofs().data, [1, 0, 0, 1], tight);
    expectClose(model.eofs({ modes: 1, scaling: "divide" }).data, [1 / root, 0], tight);
    expectClose(model.eofs({ modes: 1, scaling: "multiply" }).data, [root, 0], tight);
    expectClose(model.pcs({ modes: [2] }).data, [0, 0, 1, -1], tight);
    expectClose(model.pcs({ modes: 1, scaling: "unit" }).data, [2 / root, -2 / root, 0, 0], tight);
    expectClose(model.pcs({ modes: 1, scaling: "multiply" }).data, [2 * root, -2 * root, 0, 0], tight);
  });

  it("projects one row by the training mean, and rebuilds from chosen modes", () => {
    expectClose(model.project([12, 20]).data, [2, 0], tight);
    expectClose(model.reconstruct({ modes: [2] }).data, [10, 20, 10, 20, 10, 21, 10, 19], tight);
    expectClose(model.reconstruct({ pcs: [[3]], addMean: false }).data, [3, 0], tight);
    expectClose(
      model.reconstruct({ pcs: model.pcs({ modes: [2], scaling: "unit" }) }).data,
      [10, 20, 10, 20, 10, 21, 10, 19],
      tight,
    );
  });

  it("takes the fewest modes whose share exceeds the target", () => {
    expect([0.79, 0.8, 1].map((variance) => eof(ROWS, { variance }).modes)).toEqual([1, 2, 2]);
  });

  it("is unchanged by adding 1e8, and by being a table", () => {
    expectClose(eof(ROWS.map((row) => row.map((value) => value + 1e8))).eigenvalues, [8 / 3, 2 / 3], tight);
    const table = eof(createTable({ mode: [12, 8, 10, 10], b: [20, 20, 21, 19], name: ["p", "q", "r", "s"] }));
    expect(table.variables).toEqual(["mode", "b"]);
    expectClose(table.project([12, 21]).data, [2, 1], tight);
    expectClose(table.reconstruct({ variable: "b" }).data, [20, 20, 21, 19], tight);
  });

  it("keeps the mean in where told to", () => {
    const uncentred = eof(ROWS, { center: false, ddof: 0 });
    expectClose(uncentred.totalVariance, (408 + 1602) / 4, tight);
    expectClose(uncentred.reconstruct().data, ROWS.flat(), tight);
    const [pc, cell] = [columnOf(uncentred.pcs(), 0), ROWS.map(([value]) => value)];
    expectClose(uncentred.correlationMaps().data[0], correlation(pc, cell), tight);
  });
});

describe("any field", () => {
  const fields = fc
    .record({
      steps: fc.integer({ min: 3, max: 30 }),
      seed: fc.nat(1000),
      lat: fc.subarray([-90, -45, 0, 30, 80], { minLength: 2 }),
    })
    .map((settings) => redField(settings));
  const options = fc.record({ standardize: fc.boolean(), weights: fc.constantFrom("coslat", "area", "none") });

  it("has orthonormal EOFs and uncorrelated PCs, and projects back on its PCs", () => {
    fc.assert(
      fc.property(fields, options, (field, settings) => {
        const model = eof(field, { ...settings, modes: "all" });
        const { modes, samples } = model;
        const vectors = { rows: modes, cols: field.data.length / samples, data: model.eofs().data };
        expectClose(gram(vectors, { of: "rows" }).data, identity(modes).data, tight);
        const pcs = { rows: samples, cols: modes, data: model.pcs({ scaling: "unit" }).data };
        expectClose(gram(pcs, { alpha: 1 / (samples - 1) }).data, identity(modes).data, { absolute: 1e-8 });
        expectClose(model.cumulativeVarianceFraction[modes - 1], 1, tight);
        expectClose(model.project(field).data, model.pcs().data, tight);
      }),
    );
  });

  it("is rebuilt from all its modes", () => {
    fc.assert(
      fc.property(fields, options, (field, settings) => {
        // A pole has no weight, so it is rebuilt only where the other cells span every time.
        fc.pre(field.coords.lat.values[0] > -90 || field.shape[0] <= 4 * (field.shape[1] - 1));
        expectClose(eof(field, { ...settings, modes: "all" }).reconstruct().data, field.data, { absolute: 1e-8 });
      }),
    );
  });

  it("gives the same modes in any order of dimensions and direction of latitude", () => {
    const orders = fc.shuffledSubarray(["time", "lat", "lon"], { minLength: 3 });
    fc.assert(
      fc.property(fields, options, orders, (field, settings, order) => {
        const southward = Array.from(field.coords.lat.values, (_, i) => field.shape[1] - 1 - i);
        const other = transposeField(take(field, new Map([["lat", southward]])), order);
        const [model, turned] = [field, other].map((data) => eof(data, { ...settings, modes: 2 }));
        expectClose(turned.eigenvalues, model.eigenvalues, { relative: 1e-10 });
        expectClose(turned.pcs().data, model.pcs().data, { absolute: 1e-8 });
        expectClose(model.project(other).data, model.pcs().data, tight);
      }),
    );
  });

  it("has covariance and correlation maps that follow their definitions, rotated or not", () => {
    const field = redField();
    for (const rotate of ["none", "promax"] as const) {
      const model = eof(field, { modes: 3, standardize: true, rotate });
      const pcs = model.pcs({ scaling: "unit" });
      const maps = (measure: typeof covariance) =>
        [0, 1, 2].flatMap((mode) =>
          Array.from({ length: 16 }, (_, cell) => measure(columnOf(pcs, mode), columnOf(field, cell))),
        );
      expectClose(model.covarianceMaps().data, maps(covariance), tight);
      expectClose(model.correlationMaps().data, maps(correlation), tight);
      expectClose(covarianceMaps(pcs, field).data, maps(covariance), tight);
      expectClose(correlationMaps(pcs, field).data, maps(correlation), tight);
    }
  });

  it("relates PCs to another field over the times at which both have values", () => {
    const pcs = eof(redField(), { modes: 1 }).pcs();
    const other = changed(redField({ steps: 48, seed: 2 }), (value, step, cell) =>
      step < 3 && cell === 1 ? NaN : value,
    );
    const expected = correlation(columnOf(pcs, 0).slice(3), columnOf(other, 1).slice(3, 36));
    expectClose(correlationMaps(pcs, other).data[1], expected, tight);
    expectClose(
      correlationMaps(
        [1, 2, 3],
        [
          [2, 7],
          [4, 7],
          [6, 7],
        ],
      ).data,
      [1, 0],
      tight,
    );
  });

  it("is stacked and restored", () => {
    const field = redField();
    const stacked = stack([field, redField({ name: "ice", seed: 2 })], { standardize: true });
    expectClose(stacked.restore(stacked.matrix, { variable: "sst" }).data, field.data, tight);
    expectClose(stack(ROWS, { weights: [2, 1] }).transform([11, 22]).data, [2, 2], tight);
  });
});

describe("the solvers", () => {
  it.each([
    [60, 150],
    [150, 60],
  ])("agree, signs included, on %i × %i values", (rows, cols) => {
    const data = redRows(rows, cols, 20, 0.2);
    const exact = eof(data, { modes: 5, method: "svd" });
    for (const method of ["gram", "krylov"] as const) {
      const model = eof(data, { modes: 5, method });
      expect(model.method).toBe(method);
      expectClose(model.eigenvalues, exact.eigenvalues, { relative: 1e-11 });
      expectClose(model.eofs().data, exact.eofs().data, { absolute: 1e-7 });
      expect(eof(data, { variance: 0.97, method }).modes).toBe(
        eof(data, { modes: "all" }).cumulativeVarianceFraction.findIndex((share) => share > 0.97) + 1,
      );
    }
  });

  it("give the same bits on one thread and on three", async () => {
    onTestFinished(() => setThreads(undefined));
    const data = redRows(400, 2100, 6, 0.3);
    setThreads(1);
    const alone = eof(data, { modes: 3 });
    setThreads(3);
    await startThreads();
    expect(alone.method).toBe("krylov");
    expect(eof(data, { modes: 3 }).pcs().data).toEqual(alone.pcs().data);
  });

  it("resolve columns whose variances differ by 1e18", () => {
    const model = eof(ROWS.map(([a, b]) => [(a - 10) * 1e5, (b - 20) * 1e-4]));
    expectClose(model.eigenvalues, [(8 / 3) * 1e10, (2 / 3) * 1e-8], { relative: 1e-6 });
  });
});

describe("weights", () => {
  it("are 0 at Float32 poles, and leave every result finite", () => {
    const model = eof(redField({ lat: [-90, 0, 60, Math.fround(90.000001)], lon: [0, 180] }));
    expectClose(model.weights().data, [0, 0, 1, 1, Math.SQRT1_2, Math.SQRT1_2, 0, 0], tight);
    for (const { data } of [model.eofs(), model.correlationMaps(), model.reconstruct()])
      expect(data.every(Number.isFinite)).toBe(true);
  });

  it("follow the cells' areas: the band within 30° of the equator is half the globe", () => {
    const squares = eof(redField({ lat: [60, 0, -60], lon: [350, 10] }), { weights: "area" })
      .weights()
      .data.map((w) => w * w);
    expectClose(squares, [1 / 8, 1 / 8, 1 / 4, 1 / 4, 1 / 8, 1 / 8], tight);
  });

  it("broadcast from a Field or from plain numbers", () => {
    const field = redField({ lat: [0, 10], lon: [0, 5, 10] });
    const byLatitude = createField({ dims: ["latitude"], coords: { latitude: [20, 10, 0] }, data: [9, 3, 2] });
    for (const weights of [byLatitude, [[2], [3]], [2, 2, 2, 3, 3, 3]]) {
      expectClose(eof(field, { weights }).weights().data, [2, 2, 2, 3, 3, 3], tight);
    }
    expect(() => eof(field, { weights: [1, 2] })).toThrow(failure("SHAPE_MISMATCH"));
    expect(() => eof(field, { weights: [1, -2, 1] })).toThrow(failure("INVALID_OPTION", /negative/));
  });

  it("give each variable the same variance with scaleVariables", () => {
    const both = [redField(), changed(redField({ name: "slp", lat: [0, 5], seed: 3 }), (value) => 1000 * value)];
    expectClose(eof(both, { scaleVariables: true, weights: "none" }).totalVariance, 16 + 8, tight);
  });
});

describe("awkward input", () => {
  it("names the limit where more modes are asked for than exist", () => {
    expect(() => eof(redRows(25, 50, 30, 1), { modes: 40 })).toThrow(
      failure("TOO_FEW_VALUES", /40 modes .* 25 time steps give at most 24/),
    );
    const rankTwo = redField({ rank: 2, noise: 0 });
    for (const field of [rankTwo, { ...rankTwo, data: Float32Array.from(rankTwo.data) }]) {
      for (const method of ["auto", "gram", "krylov"] as const) expect(eof(field, { method }).modes).toBe(2);
      expect(() => eof(field, { modes: 3 })).toThrow(failure("TOO_FEW_VALUES", /only 2 with any variance/));
    }
  });

  it("refuses one time step, a constant field, no values and infinity", () => {
    expect(() => eof(redField({ steps: 1 }))).toThrow(failure("TOO_FEW_VALUES", /only 1 usable time step/));
    expect(() => eof(changed(redField(), () => 0.1))).toThrow(failure("INVALID_DATA", /does not vary/));
    expect(() => eof(changed(redField(), () => NaN))).toThrow(failure("NO_VALID_DATA"));
    expect(() =>
      eof([
        [1, 2],
        [Infinity, 3],
        [0, 1],
      ]),
    ).toThrow(failure("NOT_FINITE"));
    expect(() => eof([])).toThrow(failure("NO_VALID_DATA"));
    expect(() => eof(ROWS, { modes: 1, variance: 0.5 })).toThrow(failure("INVALID_OPTION"));
  });

  it("gives a cell without variance no part in a standardised analysis", () => {
    const field = changed(redField(), (value, _, cell) => (cell === 2 ? 271.35 : value));
    for (const settings of [{}, { anomalies: true, detrend: true }]) {
      const model = eof(field, { standardize: true, weights: "none", ...settings });
      expectClose(model.totalVariance, 15, tight);
      expect(Math.abs(model.correlationMaps().data[2])).toBe(0);
    }
  });

  it("takes a time axis that comes last under another name, beside a dimension called mode", () => {
    const data = [12, 8, 10, 10, 20, 20, 21, 19];
    const model = eof(
      createField({ name: "mode", dims: ["mode", "when"], shape: [2, 4], coords: { when: months(4) }, data }),
    );
    expectClose(model.eigenvalues, [8 / 3, 2 / 3], tight);
    expect(model.eofs().dims).toEqual(["eof_mode", "mode"]);
  });

  it("leaves its input as it was", () => {
    const field = changed(redField(), (value, step, cell) => (step === cell ? NaN : value));
    const before = field.data.slice();
    eof(field, { missing: "fill", anomalies: true, detrend: true, rotate: "varimax" }).project(field);
    expect(field.data).toEqual(before);
  });
});
