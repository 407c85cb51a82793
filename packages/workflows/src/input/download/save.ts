import { writeFile } from "node:fs/promises";
import { reportProgress, type ProgressOptions } from "@climodes/core";
import { writeWhole } from "@climodes/core/node";
import { Failure, LOG_IN, networkFailure } from "./request";

const WEB_PAGE = /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body)/i;
const SNIFFED_BYTES = 512;

/** Writes a response's body, whole or not at all. A login or error page is not kept, or the cache would go on serving it. */
export async function save(response: Response, path: string, stage: string, progress: ProgressOptions): Promise<void> {
  // The length of a compressed transfer says nothing of what it unpacks to.
  const total = response.headers.has("content-encoding") ? 0 : Number(response.headers.get("content-length"));
  const reader = response.body?.getReader();
  async function* pieces(): AsyncGenerator<Uint8Array> {
    let [done, start] = [0, ""];
    for (;;) {
      const piece = await reader?.read().catch((cause: unknown) => Promise.reject(networkFailure(cause)));
      if (!piece?.value) break;
      if (done < SNIFFED_BYTES) start += Buffer.from(piece.value.subarray(0, SNIFFED_BYTES)).toString();
      if (done < SNIFFED_BYTES && WEB_PAGE.test(start))
        throw new Failure("the server sends a web page, not data", `Give the address of the file itself. ${LOG_IN}`);
      done += piece.value.length;
      // Of an unknown total, some is always still to come.
      reportProgress(progress, stage, done, total || 2 * done);
      yield piece.value;
    }
    if (done === 0) throw new Failure("the server sends an empty file", "Check the address.");
    if (done < total) throw new Failure(`only ${done} of its ${total} bytes arrived`, "Try again later.", NaN);
    if (!total) reportProgress(progress, stage, done, done);
  }
  try {
    await writeWhole(path, (temporary) => writeFile(temporary, pieces()));
  } finally {
    await reader?.cancel().catch(() => undefined);
  }
}
