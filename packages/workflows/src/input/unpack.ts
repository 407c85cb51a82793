import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ClimodesError, reportProgress } from "@climodes/core";
import { writeFailure } from "@climodes/core/node";
import { formatOf } from "./format";
import { filesInFolder } from "./locate";
import type { InputFile, OpenHooks } from "./open";

/** A gzipped file in a zip is two deep. */
const DEEPEST_ARCHIVE = 2;

/** Unpacks zip and gzip files, as download services hand them out, into a temporary folder. */
export class Unpacker {
  private folder: string | undefined;
  private count = 0;
  private readonly budget = { bytes: 0 };

  constructor(private readonly hooks: OpenHooks) {}

  /** The same files, with each archive replaced by its contents. */
  async unpackAll(files: readonly InputFile[], depth: number = 0): Promise<InputFile[]> {
    const plain: InputFile[] = [];
    for (const file of files) {
      const format = await formatOf(file);
      if (format !== "zip" && format !== "gzip") plain.push(file);
      else if (depth < DEEPEST_ARCHIVE)
        plain.push(...(await this.unpackAll(await this.unpack(file, format), depth + 1)));
      else
        throw new ClimodesError(
          "TOO_LARGE",
          `${file.name} is an archive within ${DEEPEST_ARCHIVE} others. Unpack the outer one first.`,
        );
    }
    return plain;
  }

  async remove(): Promise<void> {
    if (this.folder) await rm(this.folder, { recursive: true, force: true });
  }

  private async unpack(file: InputFile, format: "zip" | "gzip"): Promise<InputFile[]> {
    reportProgress(this.hooks, "Unpacking", 0, 1);
    const { gunzipFile, unzipFile } = await import("./archives");
    this.folder ??= await mkdtemp(join(tmpdir(), "climodes-")).catch((cause) =>
      Promise.reject<string>(writeFailure(tmpdir(), cause)),
    );
    const target = { name: file.name, path: join(this.folder, String(this.count++)) };
    await (format === "zip" ? unzipFile : gunzipFile)(file, target.path, this.budget);
    return format === "zip" ? filesInFolder(target, this.hooks) : [target];
  }
}
