import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { ClimodesError, messageOf } from "@climodes/core";
import { writeFailure } from "@climodes/core/node";
import yauzl from "yauzl";
import type { InputFile } from "./open";

/** What all the archives of one input have unpacked to so far. */
interface Budget {
  bytes: number;
}

/** Beyond its first gigabyte, data grows far less than this. An archive that grows more would fill the disk. */
const MOST_GROWTH = 200;
const FREE_BYTES = 2 ** 30;
const MOST_BYTES = 2 ** 36;
const MOST_MEMBERS = 100_000;

export function gunzipFile(file: InputFile, target: string, budget: Budget): Promise<void> {
  return unpacking(file, budget, (meter) =>
    pipeline(createReadStream(file.path), zlib.createGunzip({ chunkSize: 1 << 20 }), meter, createWriteStream(target)),
  );
}

/** The zip reader refuses members whose names lead out of the folder, and links are written as plain files. */
export function unzipFile(file: InputFile, folder: string, budget: Budget): Promise<void> {
  return unpacking(file, budget, async (meter) => {
    const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file.path, { autoClose: false });
    try {
      if (zip.entryCount > MOST_MEMBERS) throw tooLarge(file, `has more than ${MOST_MEMBERS} members`);
      const entries: yauzl.Entry[] = [];
      await new Promise((resolve, reject) =>
        zip
          .on("entry", (entry) => entries.push(entry))
          .on("end", resolve)
          .on("error", reject),
      );
      await mkdir(folder);
      for (const entry of entries.filter(({ fileName }) => !fileName.endsWith("/"))) {
        const target = join(folder, entry.fileName);
        await mkdir(dirname(target), { recursive: true });
        const contents = await promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
        await pipeline(
          contents,
          meter,
          (pieces: AsyncIterable<Buffer>) => checked(pieces, entry),
          createWriteStream(target),
        );
      }
    } finally {
      zip.close();
    }
  });
}

async function* checked(pieces: AsyncIterable<Buffer>, { crc32, fileName }: yauzl.Entry): AsyncGenerator<Buffer> {
  // Node has crc32 from 20.15 on.
  if (!zlib.crc32) return yield* pieces;
  let sum = 0;
  for await (const piece of pieces) {
    sum = zlib.crc32(piece, sum);
    yield piece;
  }
  if (sum !== crc32) throw new Error(`${fileName} fails its checksum`);
}

type Meter = (pieces: AsyncIterable<Buffer>) => AsyncGenerator<Buffer>;

async function unpacking(file: InputFile, budget: Budget, work: (meter: Meter) => Promise<void>): Promise<void> {
  const most = Math.min(MOST_BYTES, Math.max(budget.bytes, FREE_BYTES) + MOST_GROWTH * (await stat(file.path)).size);
  try {
    await work(async function* (pieces) {
      for await (const piece of pieces) {
        budget.bytes += piece.length;
        if (budget.bytes > most) throw tooLarge(file, `unpacks to more than ${(most / 2 ** 30).toFixed(1)} GiB`);
        yield piece;
      }
    });
  } catch (cause) {
    const failure = writeFailure(tmpdir(), cause);
    if (failure instanceof ClimodesError) throw failure;
    const message = `${file.name} is a damaged or truncated archive (${messageOf(cause).replace(/\.$/, "")}). Download or copy it again.`;
    throw new ClimodesError("FILE_DAMAGED", message, { cause });
  }
}

function tooLarge({ name }: InputFile, cause: string): ClimodesError {
  return new ClimodesError("TOO_LARGE", `${name} ${cause}. Unpack it yourself if you trust it, and name the result.`);
}
