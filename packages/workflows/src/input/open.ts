import { reportProgress, type DataSource, type ProgressOptions, type Table } from "@climodes/core";
import { locateInputs } from "./locate";
import { openFile } from "./open-file";
import type { ReadingOptions } from "./options";
import { Unpacker } from "./unpack";

export interface InputSource extends DataSource {
  /** Where the input is a table: all of it, with the columns of text too. */
  readonly table?: Table;
}

/** One file behind an input. */
export interface InputFile {
  /** As the user knows it: a path, or a URL without secrets. */
  readonly name: string;
  /** Where it is on this machine. */
  readonly path: string;
}

export interface OpenHooks extends ProgressOptions {
  warn(message: string): void;
  onFile(file: InputFile): void;
}

/** With more files than this, each is open only while it is read. */
const MOST_OPEN_FILES = 32;

/** Opens files, folders, globs and URLs of any format as one record, joined along time and merged by variable. */
export async function openInputs(
  paths: readonly string[],
  options: Partial<ReadingOptions>,
  hooks: OpenHooks,
): Promise<InputSource> {
  const unpacker = new Unpacker(hooks);
  const sources: InputSource[] = [];
  const close = async (): Promise<void> => {
    await Promise.all(sources.map((source) => source.close()));
    await unpacker.remove();
  };
  try {
    const located = await locateInputs(paths, options, hooks);
    located.forEach((file) => hooks.onFile(file));
    const files = await unpacker.unpackAll(located);
    const park = files.length > MOST_OPEN_FILES ? (await import("./join/parking")).createParking() : undefined;
    for (const file of files) {
      const source = await openFile(file, options, hooks);
      source.warnings?.forEach((warning) => hooks.warn(warning));
      sources.push(park && !source.table ? await park(source, () => openFile(file, options, {})) : source);
      if (files.length > 1) reportProgress(hooks, "Opening files", sources.length, files.length);
    }
    const whole =
      sources.length === 1 ? sources[0] : await (await import("./join/sources")).joinSources(sources, hooks);
    doubtsAboutTable(whole).forEach((warning) => hooks.warn(warning));
    return {
      ...whole,
      read: (name, selection) => whole.read(name, selection),
      close,
    };
  } catch (cause) {
    await close();
    throw cause;
  }
}

/** A grid saved with one row for each cell would pass for a single long series. */
function doubtsAboutTable({ name, table }: InputSource): string[] {
  const varies = (spelling: RegExp): boolean =>
    table?.columns.some(({ name, values }) => spelling.test(name) && new Set<unknown>(values).size > 1) ?? false;
  const times = table?.time?.values;
  if (!times || !(varies(/^lat(itude)?$/i) || varies(/^lon(gitude)?$/i))) return [];
  if (new Set(times).size > times.length / 2) return [];
  return [
    `${name} has rows for several places at each time, and each column is read as one series, not as a grid. For maps, use a gridded file or give each place a column.`,
  ];
}
