import { ClimodesError, type DataSource, type ProgressOptions, type Table } from "@climodes/core";
import type { ReadingOptions } from "./options";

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

export async function openInputs(
  paths: readonly string[],
  options: Partial<ReadingOptions>,
  hooks: OpenHooks,
): Promise<InputSource> {
  throw new ClimodesError("FORMAT_UNSUPPORTED", `No reader yet for ${paths} ${options} ${hooks}`);
}
