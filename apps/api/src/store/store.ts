import { randomBytes } from "node:crypto";
import { mkdir, readdir, rename, rm, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { ClimodesError } from "@climodes/core";
import { writeFailure } from "@climodes/core/node";
import { absent, isId, linkOnce, readJson, writeJson, type IdKind } from "./disk";

/** The layout of the data directory. Raise it only together with a migration from every earlier one. */
const STORE_FORMAT = 1;
const AREAS = ["datasets", "jobs", "batches", "pending", "keys", "staging"] as const;
const STALE_AFTER_MS = 24 * 3600 * 1000;

type Area = (typeof AREAS)[number];

/**
 * The data directory, which is the one record of everything; a queue only says when to look at it.
 * Whatever enters it is made in `staging/` and then renamed, so no crash leaves half of anything.
 */
export class Store {
  /** Tells this data directory from others, wherever it is mounted. */
  id: string = "";

  private constructor(readonly root: string) {}

  static async open(dataDir: string): Promise<Store> {
    const store = new Store(resolve(dataDir));
    const marker = join(store.root, "store.json");
    const format =
      (await readJson<{ format: unknown }>(marker).catch(() => ({ format: "unknown" })))?.format ?? STORE_FORMAT;
    if (format !== STORE_FORMAT) {
      const cause = `has the format ${format}, and this version of climodes reads format ${STORE_FORMAT}`;
      throw new ClimodesError(
        "FORMAT_UNSUPPORTED",
        `${dataDir} ${cause}. Upgrade climodes, or choose another --data-dir.`,
      );
    }
    try {
      const others = (await readdir(store.root).catch(absent)) ?? [];
      // The store deletes what it takes for its own leftovers, so it never moves in with someone's files.
      if (
        !others.includes("store.json") &&
        others.some((name) => !/^(\.|lost\+found$)/.test(name) && !AREAS.includes(name as Area))
      ) {
        throw new ClimodesError("WRITE_FAILED", `${dataDir} holds other files. Give --data-dir a new or empty folder.`);
      }
      for (const area of AREAS) await mkdir(store.path(area), { recursive: true });
      await store.createOnce(marker, { format, id: randomBytes(8).toString("hex") });
      store.id = (await readJson<{ id: string }>(marker))?.id ?? "";
    } catch (cause) {
      throw writeFailure(dataDir, cause);
    }
    return store;
  }

  path(area: Area, ...rest: string[]): string {
    return join(this.root, area, ...rest);
  }

  /** Newest first. */
  async ids(area: Area, kind: IdKind): Promise<string[]> {
    return (await readdir(this.path(area)))
      .filter((name) => isId(kind, name))
      .sort()
      .reverse();
  }

  /** Lends `work` a path that nothing else uses, and removes whatever it leaves there. */
  async staging<Result>(work: (path: string) => Promise<Result>): Promise<Result> {
    const path = this.path("staging", `part-${randomBytes(12).toString("hex")}`);
    try {
      return await work(path);
    } finally {
      await rm(path, { recursive: true, force: true });
    }
  }

  /** Writes a JSON file unless it exists, and says whether it did. */
  createOnce(path: string, contents: unknown): Promise<boolean> {
    return this.staging(async (staged) => {
      await writeJson(staged, contents);
      return linkOnce(staged, path);
    });
  }

  /** Takes a folder out of sight in one step, and then deletes it. */
  remove(path: string): Promise<void> {
    return this.staging((staged) => rename(path, staged).catch(absent));
  }

  /** Removes what killed processes left behind. */
  async sweep(): Promise<void> {
    for (const name of (await readdir(this.path("staging"))).filter((entry) => entry.startsWith("part-"))) {
      const status = await stat(this.path("staging", name)).catch(absent);
      if (status && Date.now() - status.ctimeMs > STALE_AFTER_MS)
        await rm(this.path("staging", name), { recursive: true, force: true });
    }
  }
}
