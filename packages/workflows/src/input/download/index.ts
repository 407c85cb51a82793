import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { ClimodesError, type ProgressOptions } from "@climodes/core";
import { cachePath, fileName } from "./cache";
import { credentialsFor } from "./credentials";
import { publicUrl } from "./public-url";
import { Failure, request } from "./request";
import { save } from "./save";

export { isUrl, publicUrl } from "./public-url";

export interface DownloadOptions {
  /** Fetch it even if the cache has it. */
  readonly refresh?: boolean;
  readonly cacheDir?: string;
  /** The key of the IRI Data Library. */
  readonly iriKey?: string;
}

const ATTEMPTS = 5;
/** In seconds. The wait doubles after each attempt. */
const [FIRST_WAIT, LONGEST_WAIT] = [0.5, 120];

/** Fetches a URL into the cache, unless it is there, and returns its path. A failure leaves the cache as it was. */
export async function download(
  address: string,
  options: DownloadOptions,
  hooks: ProgressOptions & { warn(message: string): void },
): Promise<string> {
  const name = publicUrl(address);
  if (!URL.canParse(address))
    throw new ClimodesError("INVALID_OPTION", `${name} is not a valid URL. Check its spelling.`);
  const url = new URL(address);
  if (/\.zarr\/?$/.test(url.pathname)) {
    const message = `${name} is a Zarr store, which is a folder and not a file. Copy it to this machine, and name the copy.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  const path = cachePath(url, options.cacheDir);
  if (!options.refresh && (await stat(path).catch(() => undefined))?.size) return path;

  const credentials = credentialsFor(url, options.iriKey);
  const { signal } = hooks;
  for (let attempt = 1; !signal?.aborted; attempt++) {
    try {
      await save(await request(url, credentials, signal), path, `Downloading ${fileName(url)}`, hooks);
      return path;
    } catch (failure) {
      if (signal?.aborted) break;
      if (!(failure instanceof Failure)) throw failure;
      const wait = Number.isNaN(failure.retryAfter) ? FIRST_WAIT * 2 ** (attempt - 1) : failure.retryAfter;
      if (wait === undefined || wait > LONGEST_WAIT || attempt === ATTEMPTS) {
        const tried = attempt > 1 ? ` in ${attempt} attempts` : "";
        throw new ClimodesError(
          "DOWNLOAD_FAILED",
          `${name} could not be downloaded${tried}: ${failure.message}. ${failure.wayOut}`,
        );
      }
      hooks.warn(`${name}: ${failure.message}. Trying again in ${Number(wait.toFixed(1))} s.`);
      await sleep(1000 * wait, undefined, { signal }).catch(() => undefined);
    }
  }
  throw new ClimodesError("CANCELLED", `The download of ${name} was cancelled.`);
}
