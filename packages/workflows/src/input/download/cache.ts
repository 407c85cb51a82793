import { createHash } from "node:crypto";
import { homedir } from "node:os";
import { join } from "node:path";

/** Where a URL's copy is kept. Its name ends like the URL, and gives away nothing of its query. */
export function cachePath(url: URL, folder: string = defaultFolder()): string {
  const digest = createHash("sha256").update(url.href.replace(/#.*/, "")).digest("hex").slice(0, 24);
  return join(folder, `${digest}-${fileName(url)}`);
}

export function fileName(url: URL): string {
  return (url.pathname.split("/").findLast(Boolean) ?? "data").replace(/[^\w.-]/g, "_").slice(-80);
}

function defaultFolder(): string {
  const { CLIMODES_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return CLIMODES_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "climodes");
}
