import { gram, identity, toMatrix } from "@climodes/linalg";
import { expectClose } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { eof } from "../index";
import { columnOf, correlation, redField } from "../test-fields";

/** Two sources of unit variance, with the given correlation, each seen by cells of its own. */
function twoSources(r: number): number[][] {
  const [a, b] = [
    [1, 1, -1, -1],
    [1, -1, 1, -1],
  ];
  return a.map((x, t) => {
    const y = r * x + Math.sqrt(1 - r * r) * b[t];
    return [3 * x, 2 * x, x, 2 * y, 2 * y, 2 * y];
  });
}

describe("rotation", () => {
  it("by varimax separates two sources of equal variance, which EOFs mix at will", () => {
    const rows = twoSources(0).map(([x, , , y]) => [x, x, x / 3, 1.5 * y, 1.5 * y, 0.5 * y]);
    for (const kaiser of [false, true]) {
      const { data } = eof(rows, { rotate: "varimax", ddof: 0, kaiser }).eofs({ scaling: "multiply" });
      expectClose(data[0] > 1 ? data : [...data.slice(6), ...data.slice(0, 6)], [3, 3, 1, 0, 0, 0, 0, 0, 0, 3, 3, 1], {
        absolute: 1e-9,
      });
    }
  });

  it("by promax recovers two correlated sources", () => {
    const model = eof(twoSources(0.4), { rotate: "promax", ddof: 0 });
    expectClose(model.eofs({ scaling: "multiply" }).data, [3, 2, 1, 0, 0, 0, 0, 0, 0, 2, 2, 2], { absolute: 0.02 });
    expectClose(correlation(columnOf(model.pcs(), 0), columnOf(model.pcs(), 1)), 0.4, { absolute: 0.01 });
  });

  it.each(["varimax", "promax"] as const)(
    "by %s keeps the reconstruction, the projection and unit variance",
    (rotate) => {
      const field = redField();
      const [plain, model] = [eof(field, { modes: 4 }), eof(field, { modes: 4, rotate })];
      expectClose(model.reconstruct().data, plain.reconstruct().data, { absolute: 1e-10 });
      expectClose(model.project(field).data, model.pcs().data, { absolute: 1e-10 });
      expect(model.unrotatedEigenvalues).toEqual(plain.eigenvalues);
      expect([...model.eigenvalues]).toEqual([...model.eigenvalues].sort((a, b) => b - a));
      const products = gram(toMatrix({ rows: 36, cols: 4, data: model.pcs({ scaling: "unit" }).data }), {
        alpha: 1 / 35,
      }).data;
      const checked = (_: number, i: number) => rotate === "varimax" || i % 5 === 0;
      expectClose(products.filter(checked), identity(4).data.filter(checked), { absolute: 1e-10 });
    },
  );
});
