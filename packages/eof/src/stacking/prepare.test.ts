import { createField, createRandom, createTable, select, take } from "@climodes/core";
import { anomalies, detrend } from "@climodes/filters";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { eof, eofFromDataset, stack } from "../index";
import { changed, columnOf, months, redField, redRows } from "../test-fields";

const tight = { absolute: 1e-9 };

describe("gaps", () => {
  // Step 7 and cell 0 are wholly missing, cell 1 lacks half its values, and cell 2 lacks one.
  const lacks = (step: number, cell: number) =>
    step === 7 || cell === 0 || (cell === 1 && step % 2 === 0) || (cell === 2 && step === 3);
  const field = changed(redField(), (value, step, cell) => (lacks(step, cell) ? NaN : value));

  it("are dropped or filled with the mean, and reported", () => {
    const model = eof(field, { modes: "all" });
    expect(model.gaps).toEqual({ skippedTimes: 1, maskedCells: 1, droppedCells: 1, filledValues: 1 });
    expect(model.warnings).toHaveLength(3);
    expect(model.pcs().coords.time.values).toEqual(field.coords.time.values.filter((_, step) => step !== 7));
    for (const { data } of [model.eofs(), model.correlationMaps(), model.reconstruct()]) {
      expect(Array.from(data.subarray(0, 3), Number.isNaN)).toEqual([true, true, false]);
    }
    const valid = columnOf(field, 2).filter((value) => !Number.isNaN(value));
    expectClose(columnOf(model.reconstruct(), 2)[3], valid.reduce((a, b) => a + b) / valid.length, tight);
    expectClose(model.project(field).data, model.pcs().data, tight);
    expect(eof(field, { missing: "mean" }).gaps).toMatchObject({ droppedCells: 0, filledValues: 19 });
    expect(eof(field, { minValid: 1 }).gaps).toMatchObject({ droppedCells: 2, filledValues: 0 });
  });

  it("take a given value, for each variable its own", () => {
    const model = eof(createTable({ a: [12, 8, NaN, 10], b: [20, 20, 21, NaN] }), { fillValue: { a: 10, b: 19 } });
    expectClose(model.eigenvalues, [8 / 3, 2 / 3], tight);
  });

  it("cost a table the columns that are empty or too gappy", () => {
    const columns = { a: [12, 8, 10, 10], b: [20, 20, 21, 19], few: [1, NaN, NaN, 2], none: [NaN, NaN, NaN, NaN] };
    const model = eofFromDataset(eof(createTable(columns)).toDataset());
    expectClose(model.eigenvalues, [8 / 3, 2 / 3], tight);
    expect(model.warnings).toEqual([expect.stringMatching(/few, .* 2 of the 4/), expect.stringMatching(/none/)]);
    expectClose(model.reconstruct({ variable: "few" }).data, columns.none, tight);
    expectClose(model.project(createTable(columns)).data, model.pcs().data, tight);
    expect(eof(createTable(columns, months(4)), { missing: "fill", detrend: true }).gaps.filledValues).toBe(2);
    expect(() => eof(createTable({ few: columns.few, other: [NaN, 1, 2, NaN] }))).toThrow(failure("MISSING_VALUES"));
  });

  it("are refused on request, though a fixed mask is not", () => {
    expect(() => eof(field, { missing: "error" })).toThrow(failure("MISSING_VALUES", /--missing/));
    expect(
      eof(
        changed(redField(), (value, _, cell) => (cell === 0 ? NaN : value)),
        { missing: "error" },
      ).warnings,
    ).toEqual([]);
  });

  it.each([0, 0.05])("are restored by DINEOF to about the noise, %f, of a field of rank 3", (noise) => {
    const settings = { steps: 80, lat: [0, 10, 20, 30, 40, 50], lon: [0, 10, 20, 30, 40, 50], rank: 3 };
    const truth = redField({ ...settings, noise });
    const { uniform } = createRandom(5);
    const gappy = changed(truth, (value) => (uniform() < 0.25 ? NaN : value));
    const errorOf = (missing: "fill" | "mean") => {
      const { data } = eof(gappy, { missing, modes: "all" }).reconstruct();
      const misses = data.map((value, i) => (value - truth.data[i]) ** 2).filter((_, i) => Number.isNaN(gappy.data[i]));
      return Math.sqrt(misses.reduce((a, b) => a + b) / misses.length);
    };
    expect(errorOf("fill")).toBeLessThan(1.25 * noise + 0.002);
    expect(errorOf("mean")).toBeGreaterThan(0.8);
    const model = eof(gappy, { missing: "fill", modes: 2 });
    expectClose(model.project(gappy).data, model.pcs().data, tight);
  });
});

describe("lags", () => {
  it("give the EOFs of the shifted copies side by side", () => {
    const rows = redRows(30, 3, 3, 0.5);
    const joined = rows.slice(3).map((row, i) => [...row, ...rows[i + 2], ...rows[i]]);
    const [model, byHand] = [eof(rows, { lags: [3, 1] }), eof(joined)];
    expectClose(model.eigenvalues, byHand.eigenvalues, tight);
    expectClose(model.eofs().data, byHand.eofs().data, tight);
    expect(model.eofs().dims).toEqual(["mode", "lag", "column"]);
    expectClose(model.project(rows).data, byHand.pcs().data, tight);
    expectClose(model.reconstruct().data, rows.slice(3).flat(), tight);
  });

  it("may differ by variable, and never reach from one season to the next", () => {
    const table = createTable({ a: [1, 2, 4, 8], b: [5, 6, 7, 9] });
    expectClose(stack(table, { lags: { a: [2] }, center: false }).matrix.data, [4, 1, 7, 8, 2, 9], tight);
    const summers = select(redField(), { months: [6, 7, 8] });
    expect(eof(summers, { lags: [1] }).samples).toBe(6);
    expect(() => eof(summers, { lags: [3] })).toThrow(failure("TOO_FEW_VALUES", /shorter lags/));
  });
});

describe("the seasonal cycle and the trend", () => {
  const field = changed(
    redField({ steps: 60 }),
    (value, step, cell) => value + 9 * Math.sin((step * Math.PI) / 6) + 0.02 * cell * step,
  );
  const settings = { anomalies: true, detrend: true, modes: "all" } as const;

  it("are removed as the filters remove them, and restored", () => {
    const model = eof(field, settings);
    expectClose(model.eigenvalues, eof(detrend(anomalies(field)), { modes: "all" }).eigenvalues, tight);
    expectClose(model.reconstruct().data, field.data, tight);
  });

  it("come from the training period when new data is projected", () => {
    const model = eof(select(field, { time: ["2000", "2003"] }), settings);
    const later = select(field, { time: ["2004-03", "2004-03"] });
    expectClose(model.reconstruct({ pcs: model.project(later) }).data, later.data, tight);
    expectClose(
      model.project(select(field, { time: ["2001-02", "2001-02"] })).data,
      model.pcs().data.subarray(13 * 16, 14 * 16),
      tight,
    );
  });

  it("leave no mode without variance", () => {
    const wide = redField({ steps: 24, lat: [0, 10, 20, 30, 40, 50], noise: 1 });
    const single = { ...wide, data: Float32Array.from(wide.data, (value) => value + 1e4) };
    expect(eof(single, { anomalies: true, modes: "all" }).modes).toBe(12);
  });
});

describe("new data", () => {
  const field = redField({ lon: [170, 180, 190, 200] });
  const model = eof(field, { modes: 3 });

  it("may use other names and longitudes, cover more, or be one map", () => {
    const { time, lat } = field.coords;
    const renamed = createField({
      name: "tos",
      dims: ["t", "latitude", "longitude"],
      coords: { t: { ...time, dims: ["t"] }, latitude: lat.values, longitude: [170, -180, -170, -160] },
      data: field.data,
    });
    expectClose(model.project(renamed).data, model.pcs().data, tight);
    const part = eof(select(field, { lat: [-30, 30] }), { modes: 2 });
    expectClose(part.project(field).data, part.pcs().data, tight);
    const map = createField({
      dims: ["lat", "lon"],
      coords: { lat, lon: field.coords.lon },
      data: field.data.subarray(0, 16),
    });
    expectClose(model.project(map).data, model.pcs().data.subarray(0, 3), tight);
  });

  it("is refused on another grid or mask", () => {
    expect(() => model.project(redField())).toThrow(failure("GRID_MISMATCH", /lon lacks the value 170/));
    expect(() => model.project(take(field, new Map([["lat", [0, 1]]])))).toThrow(failure("GRID_MISMATCH"));
    expect(() => model.project(redField({ lon: [170, 175, 180, 185, 190, 195, 200] }))).toThrow(
      failure("GRID_MISMATCH", /finely/),
    );
    expect(() => model.project([1, 2, 3])).toThrow(failure("GRID_MISMATCH"));
    expect(() => model.project(changed(field, (value, _, cell) => (cell === 3 ? NaN : value)))).toThrow(
      failure("GRID_MISMATCH", /mask/),
    );
  });

  it("is warned of where its units differ or its gaps are filled", () => {
    const other = {
      ...changed(field, (value, step, cell) => (step === 0 && cell === 0 ? NaN : value)),
      attrs: { units: "degC" },
    };
    expect(model.project(other).warnings).toEqual([
      expect.stringMatching(/degC/),
      expect.stringMatching(/Filled 1 missing value/),
    ]);
  });

  it("must share its times among the variables", () => {
    const later = {
      ...redField({ name: "ice" }),
      coords: { ...field.coords, time: { ...field.coords.time, ...months(36, 2001) } },
    };
    expect(() => eof([field, later])).toThrow(failure("SHAPE_MISMATCH", /2001-01-01/));
  });
});
