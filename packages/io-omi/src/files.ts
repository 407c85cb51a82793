import { mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { checkChoice, checkInteger, ClimodesError, type Field } from "@climodes/core";
import { readFailure, writeWhole } from "@climodes/core/node";
import { formatEofNpz, parseEofNpz } from "./eof-npz";
import { dayFileName, type EofSet, type NameOption } from "./eof-set";
import { formatEofFolder, parseEofText } from "./eof-text";
import { formatNoaaEofs, parseNoaaEofs } from "./noaa-eofs";
import { formatOlrNpz, parseOlrNpz } from "./olr-npz";
import { formatNoaaIndex, formatPcs, parsePcs, type PcSeries } from "./pcs";

const LAYOUTS = ["mjoindices", "noaa"] as const;

export interface LayoutOption {
  /** Whose files to write: `mjoindices` unless given. */
  readonly layout?: (typeof LAYOUTS)[number];
}

export interface ReadEofsOptions extends NameOption {
  /** Reads this day of the year alone, from 1, as a set of one pair. */
  readonly day?: number;
}

/**
 * Reads an .npz of mjoindices, one of its text files, a folder of them, or NOAA's folder with eof1 and eof2 in it.
 * A folder gives as many pairs as it has days.
 */
export async function readEofs(path: string, { name = path, day }: ReadEofsOptions = {}): Promise<EofSet> {
  if (day !== undefined) checkInteger("The day of the year", day, 1, 366);
  if ((await reading(path, stat(path))).isDirectory()) return readEofFolder(path, name, day);
  const bytes = await reading(path, readFile(path));
  if (bytes.toString("latin1", 0, 2) !== "PK") return parseEofText(bytes.toString(), { name });
  const eofs = await parseEofNpz(bytes, { name });
  if (day === undefined) return eofs;
  return { ...eofs, pairs: [eofs.pairs[checkInteger("The day of the year", day, 1, eofs.pairs.length) - 1]] };
}

/** Writes an .npz where the path ends so, and otherwise a new folder of text files; whole or not at all. */
export async function writeEofs(path: string, eofs: EofSet, options: LayoutOption = {}): Promise<void> {
  if (/\.npz$/i.test(path)) return writeWhole(path, (temporary) => writeFile(temporary, formatEofNpz(eofs)));
  const files = isNoaa(options) ? formatNoaaEofs(eofs) : formatEofFolder(eofs);
  await writeWhole(path, async (folder) => {
    for (const [file, text] of Object.entries(files)) {
      await mkdir(dirname(join(folder, file)), { recursive: true });
      await writeFile(join(folder, file), text);
    }
  });
}

/** Reads any layout that `parsePcs` does. */
export async function readPcs(path: string, { name = path }: NameOption = {}): Promise<PcSeries> {
  return parsePcs(await readText(path), { name });
}

/** Writes PCs as the text file of mjoindices, or in NOAA's layout, whole or not at all. */
export async function writePcs(path: string, pcs: PcSeries, options: LayoutOption = {}): Promise<void> {
  const text = isNoaa(options) ? formatNoaaIndex(pcs) : formatPcs(pcs);
  await writeWhole(path, (temporary) => writeFile(temporary, text));
}

/** Reads OLR from the .npz file of mjoindices. */
export async function readOlrNpz(path: string, { name = path }: NameOption = {}): Promise<Field> {
  return parseOlrNpz(await reading(path, readFile(path)), { name });
}

/** Writes OLR as the .npz file of mjoindices, whole or not at all. */
export async function writeOlrNpz(path: string, olr: Field): Promise<void> {
  await writeWhole(path, (temporary) => writeFile(temporary, formatOlrNpz(olr)));
}

async function readEofFolder(folder: string, name: string, onlyDay?: number): Promise<EofSet> {
  const entries = await reading(folder, readdir(folder));
  const hasNoaaLayout = entries.includes("eof1");
  const listed = join(folder, "eof1");
  const files = hasNoaaLayout ? await reading(listed, readdir(listed)) : entries;
  const lastDay = Math.max(0, ...files.map((file) => Number(/^eof(\d{3})\.txt$/.exec(file)?.[1] ?? 0)));
  if (lastDay === 0) {
    const message = `${name} has no eof001.txt, and no folders eof1 and eof2 with one. Give a folder of EOFs from mjoindices or NOAA.`;
    throw new ClimodesError("FILE_NOT_FOUND", message);
  }
  const days: EofSet[] = [];
  for (let day = onlyDay ?? 1; day <= (onlyDay ?? lastDay); day++) {
    const file = dayFileName(day);
    const textIn = (part: string): Promise<string> => readText(join(folder, part, file));
    const set = hasNoaaLayout
      ? parseNoaaEofs(await textIn("eof1"), await textIn("eof2"), { name: `${file} of ${name}` })
      : parseEofText(await textIn(""), { name: join(name, file) });
    days.push(set);
    if (set.lat.join() === days[0].lat.join() && set.lon.join() === days[0].lon.join()) continue;
    const message = `${join(name, file)} has another grid than ${dayFileName(1)}. Keep the files of one set in a folder.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  return { ...days[0], pairs: days.flatMap(({ pairs }) => pairs) };
}

function isNoaa({ layout = "mjoindices" }: LayoutOption): boolean {
  return checkChoice("layout", layout, LAYOUTS) === "noaa";
}

function readText(path: string): Promise<string> {
  return reading(path, readFile(path, "utf8"));
}

function reading<Result>(path: string, work: Promise<Result>): Promise<Result> {
  return work.catch((cause: unknown) => Promise.reject(readFailure(path, cause)));
}
