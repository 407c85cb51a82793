import { existsSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, join, resolve, sep } from "node:path";
import { ClimodesError, listNames } from "@climodes/core";
import { readFailure } from "@climodes/core/node";
import { isUrl, publicUrl } from "./download/public-url";
import { formatOf, isZarrStore } from "./format";
import type { InputFile, OpenHooks } from "./open";
import type { ReadingOptions } from "./options";

const DEEPEST_FOLDER = 8;
const GRIDDED_NAME = /\.(nc[34]?|cdf|h5|hdf5?|he5|gri?b[12]?)$/i;
const NOTES_NAME = /^(readme|licen[cs]e|md5sums?|sha\d+sums?)\b|\.(md|idx|log|md5|sha\d*|sh|py|r|ya?ml|ctl)$/i;
const inNameOrder = (a: string, b: string): number => (numbered(a) < numbered(b) ? -1 : 1);
const numbered = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));

/** The files and Zarr stores that paths, folders, globs and URLs stand for, each once. */
export async function locateInputs(
  paths: readonly string[],
  options: Partial<ReadingOptions>,
  hooks: OpenHooks,
): Promise<InputFile[]> {
  const files = new Map<string, InputFile>();
  for (const path of paths) {
    for (const file of await locate(path, options, hooks)) files.set(resolve(file.path), file);
  }
  if (files.size === 0)
    throw new ClimodesError("FILE_NOT_FOUND", "No input was named. Give a file, a folder or a URL.");
  return [...files.values()];
}

async function locate(path: string, options: Partial<ReadingOptions>, hooks: OpenHooks): Promise<InputFile[]> {
  if (isUrl(path)) {
    const { download } = await import("./download");
    return [{ name: publicUrl(path), path: await download(path, options, hooks) }];
  }
  const isPattern = /[*?[{]/.test(path) && !existsSync(path);
  const files: InputFile[] = [];
  for (const match of isPattern ? await matches(path) : [path]) {
    const status = await stat(match).catch((cause: unknown) => Promise.reject(readFailure(match, cause)));
    if (!status.isDirectory() && !status.isFile()) {
      throw new ClimodesError(
        "FILE_UNREADABLE",
        `${match} is a pipe or a device. Save its contents to a file, and name that.`,
      );
    }
    const file = { name: match, path: match };
    files.push(...(status.isFile() ? [file] : await filesInFolder(file, hooks)));
  }
  return files;
}

async function matches(pattern: string): Promise<string[]> {
  const { glob, escapePath } = await import("tinyglobby");
  // The folders before the first wildcard are plain names, whatever brackets they have.
  const parts = pattern.split(sep === "/" ? "/" : /[\\/]/);
  const plain = parts.findIndex((part) => /[*?[{]/.test(part));
  const folder = parts
    .slice(0, plain)
    .map((part) => `${part}/`)
    .join("");
  const rest = parts.slice(plain).join("/").replace(/[()]/g, escapePath);
  const found = await glob(rest, { cwd: folder || ".", onlyFiles: false, expandDirectories: false });
  if (found.length > 0) return found.map((path) => folder + path.replace(/\/$/, "")).sort(inNameOrder);
  throw new ClimodesError("FILE_NOT_FOUND", `No file matches ${pattern}. Check the folder and the pattern.`);
}

/** A folder's data files; failing those, the data files of the folders in it. A Zarr store stands for itself. */
export async function filesInFolder(folder: InputFile, hooks: OpenHooks): Promise<InputFile[]> {
  const files = await search(folder, hooks, 0);
  if (files.length > 0) return files;
  throw new ClimodesError(
    "FILE_NOT_FOUND",
    `${folder.name} holds no data files. Name one that has NetCDF, GRIB, Zarr or tables.`,
  );
}

async function search(folder: InputFile, hooks: OpenHooks, depth: number): Promise<InputFile[]> {
  if (isZarrStore(folder.path)) return [folder];
  const names = await readdir(folder.path).catch((cause: unknown) => Promise.reject(readFailure(folder.name, cause)));
  const found: Record<"data" | "text" | "other" | "folder", InputFile[]> = {
    data: [],
    text: [],
    other: [],
    folder: [],
  };
  for (const name of names.filter((one) => !/^(\.|__MACOSX$)/.test(one)).sort(inNameOrder)) {
    const file = { name: `${folder.name.replace(/[\\/]$/, "")}${sep}${name}`, path: join(folder.path, name) };
    found[await kindOf(file)].push(file);
  }
  const kept = found.data.length > 0 ? found.data : found.text;
  if (kept.length === 0 && depth < DEEPEST_FOLDER) {
    const below: InputFile[] = [];
    for (const inner of found.folder) below.push(...(await search(inner, hooks, depth + 1)));
    return below;
  }
  const left = Object.values(found)
    .filter((files) => files !== kept)
    .flat()
    .filter(({ path }) => !NOTES_NAME.test(basename(path)));
  if (left.length > 0)
    hooks.warn(`In ${folder.name}, these are left out: ${listNames(left.map(({ path }) => basename(path)))}.`);
  return kept;
}

async function kindOf(file: InputFile): Promise<"data" | "text" | "other" | "folder"> {
  const status = await stat(file.path).catch((cause: unknown) => Promise.reject(readFailure(file.name, cause)));
  if (status.isDirectory()) return isZarrStore(file.path) ? "data" : "folder";
  if (!status.isFile() || NOTES_NAME.test(basename(file.path))) return "other";
  // A failed download must be refused, not left out: it would leave a hole in the record.
  if (GRIDDED_NAME.test(file.path)) return "data";
  const format = await formatOf(file);
  if (/\.[ct]sv(\.gz)?$|\.txt\.gz$/i.test(file.path) || format === "text") return "text";
  return ["netcdf", "hdf5", "grib", "npy", "npz", "zip", "gzip"].includes(format) ? "data" : "other";
}
