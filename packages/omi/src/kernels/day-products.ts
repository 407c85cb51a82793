import { allocate, type FloatArray } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import type { EofPair } from "../eofs/eof-set";
import task from "../generated/day-products.task";
import type { DayProductsJob } from "./day-products.task";

const DAYS_IN_CHUNK = 256;

/** In one pass, the dot products of each day's map with both maps of that day's pair, and with itself. */
export function dayProducts(
  record: FloatArray,
  pairs: readonly EofPair[],
  pairOfDay: Int16Array,
): Pick<DayProductsJob, "first" | "second" | "squares"> {
  const [days, cells] = [pairOfDay.length, pairs[0].eof1.length];
  const stacked = allocate(Float64Array, 2 * pairs.length * cells);
  pairs.flatMap(({ eof1, eof2 }) => [eof1, eof2]).forEach((map, i) => stacked.set(map, i * cells));
  const products = { first: new Float64Array(days), second: new Float64Array(days), squares: new Float64Array(days) };
  parallelFor(
    task,
    { record, cells, pairs: stacked, pairOfDay, daysInChunk: DAYS_IN_CHUNK, ...products },
    {
      chunks: Math.ceil(days / DAYS_IN_CHUNK),
      writes: ["first", "second", "squares"],
      milliseconds: record.length / 1e6,
    },
  );
  return products;
}
