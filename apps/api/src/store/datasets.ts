import { createHash } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, rename } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Refusal } from "../problem";
import { flush, isId, newId, readJson, writeJson } from "./disk";
import type { DatasetRecord } from "./records";
import type { Store } from "./store";

/** A file's name from a client: one that cannot lead out of a folder. */
export function checkFileName(name: string): string {
  if (/^[^/\\\p{Cc}]+$/u.test(name) && !name.startsWith(".") && Buffer.byteLength(name) <= 200) return name;
  const rule = "Give a plain name of up to 200 bytes, with no folder and no leading dot, such as sst.nc.";
  throw new Refusal("BAD_REQUEST", `${JSON.stringify(name.slice(0, 220))} cannot be a file's name. ${rule}`);
}

export function tooLarge(mostBytes: number): Refusal {
  const limit = `${mostBytes / 2 ** 20} MiB`;
  return new Refusal(
    "UPLOAD_TOO_LARGE",
    `The upload is larger than this service's limit of ${limit}. Send a smaller selection.`,
  );
}

/** Streams an upload to the disk. A data set exists only once all of it has arrived. */
export function saveDataset(store: Store, name: string, upload: Readable, mostBytes: number): Promise<DatasetRecord> {
  checkFileName(name);
  return store.staging(async (staged) => {
    await mkdir(staged);
    const hash = createHash("sha256");
    let bytes = 0;
    // The upload stays open after a refusal, or the client would never hear of it.
    async function* chunks(): AsyncGenerator<Buffer> {
      try {
        for await (const chunk of upload.iterator({ destroyOnReturn: false })) {
          if ((bytes += chunk.length) > mostBytes) break;
          hash.update(chunk);
          yield chunk;
        }
      } catch {
        throw new Refusal("BAD_REQUEST", "The upload broke off before its end. Send it again.");
      }
    }
    await pipeline(chunks, createWriteStream(join(staged, "data")));
    if (bytes > mostBytes) throw tooLarge(mostBytes);
    if (bytes === 0) throw new Refusal("BAD_REQUEST", "The upload is empty. Send the file as the request's body.");
    await flush(join(staged, "data"));
    const record = { id: newId("ds"), name, bytes, sha256: hash.digest("hex"), createdAt: new Date().toISOString() };
    await writeJson(join(staged, "dataset.json"), record);
    await rename(staged, store.path("datasets", record.id));
    return record;
  });
}

export async function findDataset(store: Store, id: string): Promise<DatasetRecord | undefined> {
  return isId("ds", id) ? readJson(store.path("datasets", id, "dataset.json")) : undefined;
}

export async function getDataset(store: Store, id: string): Promise<DatasetRecord> {
  const dataset = await findDataset(store, id);
  if (dataset) return dataset;
  throw new Refusal("NOT_FOUND", `There is no data set ${JSON.stringify(id)}. GET /v1/datasets lists them.`);
}
