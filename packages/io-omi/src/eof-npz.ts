import type { Bytes } from "@climodes/core";
import { formatNpz, parseNpz, type NumpyArray } from "@climodes/io-table";
import type { EofPair, EofSet, NameOption } from "./eof-set";
import { requireArray } from "./npz-arrays";

/** The .npz of mjoindices that holds the EOFs of all days. */
export async function parseEofNpz(bytes: Bytes, { name = "The EOF file" }: NameOption = {}): Promise<EofSet> {
  const arrays = await parseNpz(bytes, { name });
  const read = (key: string, shape?: number[]): Float64Array =>
    requireArray(arrays, key, { name, kind: "an EOF file" }, shape);
  read("eof1");
  const [lat, lon] = [read("lat"), read("long")];
  const [days, cells] = [arrays.eof1.shape[0] ?? 0, lat.length * lon.length];
  const rowsOf = (key: string): Float64Array[] => {
    const values = read(key, [days, cells]);
    return Array.from({ length: days }, (_, day) => values.slice(day * cells, (day + 1) * cells));
  };
  const [eof1, eof2] = [rowsOf("eof1"), rowsOf("eof2")];
  const [eigenvalues, shares] = ["eigenvalues", "explained_variances"].map((key) => (key in arrays ? rowsOf(key) : []));
  const observations = "no_observations" in arrays ? read("no_observations", [days]) : [];

  const pairs = eof1.map((_, day): EofPair => {
    const known = eigenvalues[day]?.filter((value) => !Number.isNaN(value));
    const totalVariance = known?.[0] / shares[day]?.[0];
    return {
      eof1: eof1[day],
      eof2: eof2[day],
      ...(known?.length > 0 && { eigenvalues: known }),
      ...(Number.isFinite(totalVariance) && { totalVariance }),
      ...(Number.isFinite(observations[day]) && { observations: observations[day] }),
    };
  });
  return { lat, lon, pairs };
}

/** mjoindices wants as many eigenvalues as there are cells. Those that were not computed are written as NaN. */
export function formatEofNpz({ lat, lon, pairs }: EofSet): Uint8Array {
  const cells = lat.length * lon.length;
  const byDay = (rowOf: (pair: EofPair) => Float64Array | undefined): NumpyArray => {
    const values = new Float64Array(pairs.length * cells).fill(NaN);
    pairs.forEach((pair, day) => values.set(rowOf(pair)?.subarray(0, cells) ?? [], day * cells));
    return { shape: [pairs.length, cells], values };
  };
  return formatNpz({
    eof1: byDay(({ eof1 }) => eof1),
    eof2: byDay(({ eof2 }) => eof2),
    explained_variances: byDay(({ eigenvalues, totalVariance = NaN }) => eigenvalues?.map((x) => x / totalVariance)),
    eigenvalues: byDay(({ eigenvalues }) => eigenvalues),
    no_observations: { shape: [pairs.length], values: Float64Array.from(pairs, (pair) => pair.observations ?? NaN) },
    lat: { shape: [lat.length], values: lat },
    long: { shape: [lon.length], values: lon },
  });
}
