import { ClimodesError } from "@climodes/core";
import { dayFileName, type EofSet, type NameOption } from "./eof-set";
import { damaged, numberIn, splitLines } from "./lines";

/** NOAA's files hold values alone. They lie on 20°S to 20°N and all longitudes, every 2.5°. */
const LAT = Array.from({ length: 17 }, (_, i) => -20 + 2.5 * i);
const LON = Array.from({ length: 144 }, (_, i) => 2.5 * i);
const CELLS = LAT.length * LON.length;

/** One day's two files of NOAA, from the folders eof1 and eof2, as a set of one pair. */
export function parseNoaaEofs(eof1: string, eof2: string, { name = "NOAA's EOF file" }: NameOption = {}): EofSet {
  const parse = (text: string, folder: string): Float64Array => {
    const lines = splitLines(text);
    const file = `${name} in ${folder}`;
    if (lines.length !== CELLS || lines.some(({ cells }) => cells.length !== 1)) {
      throw damaged(file, `it has ${lines.length} lines, but needs ${CELLS} with one value each`);
    }
    return Float64Array.from(lines, (line) => numberIn(line, 0, file));
  };
  const pairs = [{ eof1: parse(eof1, "eof1"), eof2: parse(eof2, "eof2") }];
  return { lat: Float64Array.from(LAT), lon: Float64Array.from(LON), pairs };
}

/** The files of NOAA's layout, by path: eof1/eof001.txt and so on. The EOFs must lie on the published grid. */
export function formatNoaaEofs({ lat, lon, pairs }: EofSet): Record<string, string> {
  if (lat.join() !== LAT.join() || lon.join() !== LON.join()) {
    const message = `NOAA's files hold only the published grid of 17 × 144 cells, and these EOFs have ${lat.length} × ${lon.length}. Use the files of mjoindices, or fit with --grid original.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const files = pairs.flatMap((pair, i) =>
    (["eof1", "eof2"] as const).map((eof) => [`${eof}/${dayFileName(i + 1)}`, `${pair[eof].join("\n")}\n`]),
  );
  return Object.fromEntries(files);
}
