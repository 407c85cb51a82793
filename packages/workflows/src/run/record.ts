import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { isUrl, publicUrl } from "../input/download/public-url";
import type { InputFile } from "../input/open";
import { describeOptions, flagOf } from "../options/option";
import type { Workflow } from "../workflow";

export interface InputRecord {
  readonly name: string;
  readonly bytes: number;
  /** Only where a report is written, since it takes another pass over the file. */
  readonly sha256?: string;
}

/** What is needed to repeat a run. */
export interface RunRecord {
  /** The workflow's name. */
  readonly analysis: string;
  /** A shell command that does the same. */
  readonly command: string;
  readonly version: string;
  readonly inputs: readonly InputRecord[];
  readonly options: Readonly<Record<string, unknown>>;
  readonly warnings: readonly string[];
}

/** A folder, such as a Zarr store, counts as its files in the order of their names. */
export async function recordInput({ name, path }: InputFile, withChecksum: boolean): Promise<InputRecord> {
  const isFolder = (await stat(path)).isDirectory();
  const paths = isFolder ? (await readdir(path, { recursive: true })).sort().map((file) => join(path, file)) : [path];
  // Loading node:crypto is a noticeable part of a small run.
  const hash = withChecksum ? (await import("node:crypto")).createHash("sha256") : undefined;
  let bytes = 0;
  for (const file of paths) {
    const status = await stat(file);
    if (!status.isFile()) continue;
    bytes += status.size;
    if (hash) for await (const chunk of createReadStream(file, { highWaterMark: 1 << 22 })) hash.update(chunk);
  }
  return { name, bytes, ...(hash && { sha256: hash.digest("hex") }) };
}

/** The options without what is private: keys, and the secrets in URLs. */
export function publicOptions(workflow: Workflow, options: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const withoutSecrets = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(withoutSecrets);
    return typeof value === "string" && isUrl(value) ? publicUrl(value) : value;
  };
  const recorded = describeOptions(workflow.schema).filter(({ name, local }) => !local && name in options);
  return Object.fromEntries(recorded.map(({ name }) => [name, withoutSecrets(options[name])]));
}

export function commandLine(workflow: Workflow, options: Readonly<Record<string, unknown>>): string {
  const words = describeOptions(workflow.schema).flatMap(
    ({ name, positional, placeholder, defaultValue, fromText }) => {
      const value = options[name];
      if (value === undefined || JSON.stringify(value) === JSON.stringify(defaultValue)) return [];
      if (positional) return [value].flat().map(String);
      if (!placeholder) return [value ? flagOf(name) : flagOf(name).replace("--", "--no-")];
      return [flagOf(name), asTyped(value, fromText)];
    },
  );
  return ["climodes", workflow.name, ...words.map(quoteForShell)].join(" ");
}

/** The first usual spelling that reads back as the value. JSON always does. */
function asTyped(value: unknown, fromText: (text: string) => unknown = (text) => text): string {
  const join = (item: unknown, separator: string): string =>
    Array.isArray(item) ? item.join(separator) : String(item);
  const pairs = Object.entries(value as object).map(([key, item]) => `${key}=${join(item, "/")}`);
  const spellings = [join(value, ","), join(value, "/"), join(value, "x"), pairs.join(",")];
  return spellings.find((text) => JSON.stringify(fromText(text)) === JSON.stringify(value)) ?? JSON.stringify(value);
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
