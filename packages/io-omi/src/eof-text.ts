import { checkInteger, ClimodesError } from "@climodes/core";
import { dayFileName, type EofSet, type NameOption } from "./eof-set";
import { damaged, numberIn, splitLines, type Line } from "./lines";

const HEADER = "Lat,Long,EOF1,EOF2";

/** One day's file of mjoindices, as a set of one pair. */
export function parseEofText(text: string, { name = "The EOF file" }: NameOption = {}): EofSet {
  const [header, ...lines] = splitLines(text);
  if (header?.cells.join().toLowerCase() !== HEADER.toLowerCase()) {
    const message = `${name} does not begin with the line ${HEADER}, so it is not an EOF file of mjoindices. Give one, a folder of them, or an .npz.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  if (lines.length === 0) throw damaged(name, "it ends after its header");
  const [lat, lon, eof1, eof2] = [0, 1, 2, 3].map((column) =>
    Float64Array.from(lines, (line) => numberIn(line, column, name)),
  );
  return { ...gridOf(lat, lon, lines, name), pairs: [{ eof1, eof2 }] };
}

/** The file of a day of the year, from 1, as mjoindices writes it. */
export function formatEofText({ lat, lon, pairs }: EofSet, dayOfYear: number): string {
  const { eof1, eof2 } = pairs[checkInteger("The day of the year", dayOfYear, 1, pairs.length) - 1];
  const cell = (value: number): string => value.toFixed(7).padStart(13);
  const [lats, lons] = [Array.from(lat, cell), Array.from(lon, cell)];
  const line = (value: number, i: number): string =>
    `${lats[Math.floor(i / lon.length)]},${lons[i % lon.length]},${cell(value)},${cell(eof2[i])}\n`;
  return `${HEADER}\n${Array.from(eof1, line).join("")}`;
}

/** The files of a mjoindices folder, by name: eof001.txt and so on. */
export function formatEofFolder(eofs: EofSet): Record<string, string> {
  return Object.fromEntries(eofs.pairs.map((_, i) => [dayFileName(i + 1), formatEofText(eofs, i + 1)]));
}

/** The grid that the lines run through, one latitude after another. */
function gridOf(lat: Float64Array, lon: Float64Array, lines: readonly Line[], name: string): Omit<EofSet, "pairs"> {
  const isFalling = lat[lat.length - 1] < lat[0];
  const back = lat.findIndex((degrees, i) => (isFalling ? degrees > lat[i - 1] : degrees < lat[i - 1]));
  if (back >= 0) {
    const where = `${lat[back]} follows ${lat[back - 1]} on line ${lines[back].number}`;
    throw damaged(name, `its latitudes are out of order (${where})`);
  }
  const starts = [...lat.keys()].filter((i) => lat[i] !== lat[i - 1]);
  const rows = starts.map((start, row) => lon.subarray(start, starts[row + 1]));
  const usual = commonest(rows);
  rows.forEach((row, i) => {
    const absent = row.length < usual.length ? usual.find((degrees) => !row.includes(degrees)) : undefined;
    if (absent !== undefined) throw damaged(name, `the longitude ${absent} is missing at latitude ${lat[starts[i]]}`);
    const odd = row.findIndex((degrees, column) => degrees !== usual[column]);
    if (odd < 0) return;
    const where = `line ${lines[starts[i] + odd].number} has ${row[odd]} where the other latitudes have ${usual[odd] ?? "none"}`;
    throw damaged(name, `a longitude is wrong (${where})`);
  });
  return { lat: Float64Array.from(starts, (start) => lat[start]), lon: usual.slice() };
}

/** Of two that are equally common, the longer. */
function commonest(rows: readonly Float64Array[]): Float64Array {
  const keys = rows.map((row) => row.join());
  const counts = keys.map((key) => keys.filter((other) => other === key).length);
  return rows[[...rows.keys()].sort((a, b) => counts[b] - counts[a] || rows[b].length - rows[a].length)[0]];
}
