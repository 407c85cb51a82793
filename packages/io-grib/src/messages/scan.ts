import { ClimodesError, reportProgress, type ByteSource, type ProgressOptions } from "@climodes/core";
import { Damage, explain, Unsupported } from "../faults";
import { scanEdition1 } from "./edition1";
import { scanEdition2 } from "./edition2";
import type { Message, Scan } from "./message";

/** Small messages are fetched many at a time; of large ones, only the headers. */
const [SMALL_WINDOW, LARGE_WINDOW, SMALL_MESSAGE] = [1 << 12, 1 << 20, 1 << 15];
const INDICATOR_BYTES = 8;
/** Bulletin headers and record marks between messages are shorter. */
const MOST_STRAY_BYTES = 256;
const LONGEST_GAP = 1 << 24;

/** Whether a GRIB message begins within these bytes. A bulletin's header may come before it. */
export function isGrib(start: Uint8Array): boolean {
  return findIndicator(start) >= 0;
}

/** Lists a file's fields from their headers alone. */
export async function scanMessages(
  source: ByteSource,
  options: ProgressOptions,
): Promise<{ messages: Message[]; warnings: string[] }> {
  const messages: Message[] = [];
  const warnings: string[] = [];
  const refusals: ClimodesError[] = [];
  let window: { offset: number; bytes: Uint8Array } = { offset: 0, bytes: new Uint8Array() };
  let [windowSize, number, edition] = [SMALL_WINDOW, 0, 0];
  const scan: Scan = {
    grids: new Map(),
    async read(offset, length) {
      if (offset < window.offset || offset + length > window.offset + window.bytes.length) {
        window = {
          offset,
          bytes: await source.read(offset, Math.max(length, Math.min(windowSize, source.size - offset))),
        };
      }
      return window.bytes.subarray(offset - window.offset, offset - window.offset + length);
    },
    add(describe) {
      try {
        messages.push({ ...describe(), number, edition });
      } catch (cause) {
        if (!(cause instanceof Unsupported)) throw cause;
        refusals.push(explain(cause, number, source.name) as ClimodesError);
      }
    },
  };

  for (let offset = 0; ;) {
    const start = await nextMessage(scan, source, offset, warnings);
    if (start === undefined) break;
    if (++number % 256 === 0) reportProgress(options, "Listing GRIB messages", start, source.size);
    try {
      edition = (await scan.read(start, INDICATOR_BYTES))[7];
      offset = await (edition === 1 ? scanEdition1 : scanEdition2)(scan, start);
      if (String.fromCharCode(...(await scan.read(offset - 4, 4))) !== "7777")
        throw new Damage("it lacks its end mark");
    } catch (cause) {
      throw explain(cause, number, source.name);
    }
    windowSize = offset - start < SMALL_MESSAGE ? LARGE_WINDOW : SMALL_WINDOW;
  }
  if (number >= 256) reportProgress(options, "Listing GRIB messages", source.size, source.size);
  if (messages.length === 0) {
    const message = `${source.name} has no GRIB message of edition 1 or 2. Check that it is the right file.`;
    throw refusals[0] ?? new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  if (refusals.length > 0) {
    warnings.push(
      `${refusals.length} of ${refusals.length + messages.length} fields were left out. ${refusals[0].message}`,
    );
  }
  return { messages, warnings };
}

async function nextMessage(
  scan: Scan,
  source: ByteSource,
  from: number,
  warnings: string[],
): Promise<number | undefined> {
  let [at, stray] = [from, 0];
  let found: number | undefined;
  while (found === undefined && at < source.size) {
    if (at - from > LONGEST_GAP && stray > MOST_STRAY_BYTES) break;
    const bytes = await scan.read(at, Math.min(at === from ? 256 : SMALL_WINDOW, source.size - at));
    const position = findIndicator(bytes);
    const isLast = at + bytes.length === source.size;
    const passed = position >= 0 ? position : bytes.length - (isLast ? 0 : INDICATOR_BYTES);
    for (let i = 0; i < passed; i++) if (bytes[i] !== 0) stray++;
    if (position >= 0) found = at + position;
    else if (isLast && /GRIB.{0,3}$/s.test(String.fromCharCode(...bytes.subarray(-7))))
      await source.read(source.size, 1);
    at += passed;
  }
  if (stray > MOST_STRAY_BYTES) {
    const end = found ?? source.size;
    warnings.push(
      `Bytes ${from} to ${end} of ${source.name} are not GRIB, and were passed over. A message may be lost.`,
    );
  }
  return found;
}

function findIndicator(bytes: Uint8Array): number {
  for (let at = bytes.indexOf(71); at >= 0; at = bytes.indexOf(71, at + 1)) {
    const isName = bytes[at + 1] === 82 && bytes[at + 2] === 73 && bytes[at + 3] === 66;
    if (isName && (bytes[at + 7] === 1 || bytes[at + 7] === 2)) return at;
  }
  return -1;
}
