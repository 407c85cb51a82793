import { existsSync } from "node:fs";
import { join } from "node:path";
import { identifyFormat, type FileFormat } from "@climodes/core";
import { openFileSource } from "@climodes/core/node";
import type { InputFile } from "./open";

export type InputFormat = FileFormat | "zarr" | "npz";

export function isZarrStore(path: string): boolean {
  return ["zarr.json", ".zgroup", ".zarray", ".zmetadata"].some((name) => existsSync(join(path, name)));
}

/** A file's format, told by its content, without loading any reader. */
export async function formatOf({ path, name }: InputFile): Promise<InputFormat> {
  if (isZarrStore(path)) return "zarr";
  const source = await openFileSource(path, name);
  try {
    const { format } = await identifyFormat(source);
    if (format !== "zip" || source.size < 30) return format;
    const nameLength = Buffer.from(await source.read(26, 2)).readUInt16LE();
    return Buffer.from(await source.read(30, nameLength))
      .toString()
      .endsWith(".npy")
      ? "npz"
      : "zip";
  } finally {
    await source.close?.();
  }
}
