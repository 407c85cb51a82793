import { expectClose } from "@climodes/testing";
import { expect, it } from "vitest";
import { compareClusterings } from "./index";

it("scores the methods in one scaled space", () => {
  const [kmeans, mda, som] = compareClusterings([0, 2, NaN, 8, 10], { k: 2 });
  expect([kmeans.method, mda.method, som.method]).toEqual(["kmeans", "mda", "som"]);
  // Centroids at 1 and 9, and picks at 0 and 10, on a range of 10.
  expectClose([kmeans.error, kmeans.coverage, mda.error, mda.coverage], [0.1, 0.8, 0.1, 1], { absolute: 1e-12 });
  // The outer rows have a = 2 and b = 9, and the inner ones a = 2 and b = 7.
  for (const { silhouette } of [kmeans, mda, som]) expectClose(silhouette, (7 / 9 + 5 / 7) / 2, { absolute: 1e-12 });
});
