import { createRandom } from "@climodes/core";
import { expect, it } from "vitest";
import { lloyd, pieceRowsFor } from "./lloyd";
import { kernels, loadPieces } from "./load";
import { seedCentres } from "./seeding";

it("gives the same k-means result when the rows pass through memory in pieces", () => {
  const random = createRandom();
  const points = { rows: 9001, cols: 3, data: new Float64Array(27_003).map(() => random.normal()) };
  const [resident, streamed] = [Infinity, 0].map((room) =>
    kernels().scratch(() => {
      const pieces = loadPieces(points, pieceRowsFor(16), room);
      return lloyd(points, pieces, seedCentres(points, pieces, 16, createRandom()), 1000);
    }),
  );
  expect(resident.converged).toBe(true);
  expect(streamed).toEqual(resident);
});
