import { select } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { eof, mca, mcaFromDataset } from "../index";
import { changed, columnOf, correlation, covariance, redField, redRows } from "../test-fields";

const tight = { absolute: 1e-9 };

describe("maximum covariance analysis", () => {
  it("decomposes a cross-covariance of [[0, −4], [2/3, 0]]", () => {
    const model = mca(
      [
        [12, 20],
        [8, 20],
        [10, 21],
        [10, 19],
      ],
      [
        [0, -3],
        [0, 3],
        [1, 0],
        [-1, 0],
      ],
    );
    expectClose(model.singularValues, [4, 2 / 3], tight);
    expectClose(model.squaredCovarianceFraction, [36 / 37, 1 / 37], tight);
    expectClose(model.left.vectors().data, [1, 0, 0, 1], tight);
    expectClose(model.right.vectors().data, [0, -1, 1, 0], tight);
    expectClose(model.correlations, [1, 1], tight);
  });

  it.each([
    [30, 100],
    [40, 1500],
  ])("of a field with itself is its EOF analysis, at %i × %i values", (rows, cols) => {
    const data = redRows(rows, cols, 6, 0.3);
    const [model, modes] = [mca(data, data, { modes: 3 }), eof(data, { modes: "all" })];
    expectClose(model.singularValues, modes.eigenvalues.subarray(0, 3), { relative: 1e-10 });
    expectClose(
      model.totalSquaredCovariance,
      modes.eigenvalues.reduce((sum, value) => sum + value ** 2, 0),
      { relative: 1e-10 },
    );
    expectClose(model.right.vectors().data, modes.eofs({ modes: 3 }).data, { absolute: 1e-8 });
  });

  const left = redField({ steps: 48 });
  const right = changed(redField({ name: "rain", lat: [0, 5], seed: 4 }), (value, step) => (step === 0 ? NaN : value));
  const model = mca(left, right, { modes: 2 });

  it("pairs the fields by date, and gives maps that follow their definitions", () => {
    expect(model.samples).toBe(35);
    expect(model.warnings).toHaveLength(2);
    const [x, y] = [model.left, model.right].map((side) => columnOf(side.coefficients(), 0));
    const cell = columnOf(left, 3).slice(1, 36);
    expectClose(model.singularValues[0], covariance(x, y), tight);
    expectClose(model.correlations[0], correlation(x, y), tight);
    expectClose(model.left.homogeneousMaps().data[3], correlation(x, cell), tight);
    expectClose(model.left.heterogeneousMaps().data[3], correlation(y, cell), tight);
  });

  it("is stored, and projects its training data on its coefficients", () => {
    const saved = mcaFromDataset(model.toDataset());
    expectClose(saved.right.project(right).data, model.right.coefficients().data, tight);
    expect(saved.left.heterogeneousMaps()).toEqual(model.left.heterogeneousMaps());
  });

  it("refuses records that do not overlap, and more modes than exist", () => {
    expect(() => mca(select(left, { time: ["2003", ""] }), right)).toThrow(
      failure("EMPTY_SELECTION", /no time in common/),
    );
    expect(() => mca(left, right, { modes: 9 })).toThrow(failure("TOO_FEW_VALUES", /only 8/));
    expect(mca(left, redField({ rank: 2, noise: 0 })).modes).toBe(2);
  });
});
