import { ClimodesError, messageOf } from "@climodes/core";
import { Gunzip } from "fflate";
import { joinBytes } from "../join-bytes";
import type { Reading } from "./options";

/** A little under the longest string that JavaScript engines hold. */
const LARGEST_TEXT = 500e6;
/** What a terminal's output keeps when it is saved. */
const COLOUR_CODES = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");
const GZIP_PIECE = 1 << 14;
const MARKS: readonly [string, readonly number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The text of a file, with "\n" for every kind of line end. */
export function decodeText(input: string | Uint8Array, reading: Reading): string {
  const decoded = typeof input === "string" ? input : decodeBytes(gunzipIfNeeded(input, reading), reading);
  let end = decoded.length;
  // DOS ends files with Ctrl-Z, and loggers pad them with NULs.
  while (end > 0 && "\x1a\0".includes(decoded[end - 1])) end--;
  const start = decoded.slice(0, Math.min(end, 4096));
  if ([...start].filter((character) => character < "\x07").length > 1 + start.length / 200) {
    throw notATable(reading, "binary data of a kind that is not known");
  }
  const text = decoded.slice(0, end).replaceAll("\ufeff", "").replaceAll("\0", " ").replace(COLOUR_CODES, "");
  if (/^\s*<(!doctype|html|\?xml)/i.test(start)) throw notATable(reading, "a web page or XML");
  if (/^\s*(\{\s*"|\[\s*[[{])/.test(start)) throw notATable(reading, "JSON");
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

export function checkTextSize(size: number, name: string): void {
  if (size <= LARGEST_TEXT) return;
  const message = `${name} has more than the ${LARGEST_TEXT / 1e6} MB that a table may have. Split it into several files.`;
  throw new ClimodesError("TOO_LARGE", message);
}

function decodeBytes(bytes: Uint8Array, reading: Reading): string {
  checkTextSize(bytes.length, reading.name);
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const encoding = marked ?? reading.encoding ?? unmarkedUtf16(bytes);
  try {
    return new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    if (encoding === undefined) return decodeUnknown(bytes, reading);
    const message = `${reading.name} cannot be read as ${encoding}. Save it as UTF-8, or give its true --encoding.`;
    throw new ClimodesError("FILE_UNREADABLE", message, { cause });
  }
}

/** Text that is not valid UTF-8 is either that with a few stray bytes, or in an older code page. */
function decodeUnknown(bytes: Uint8Array, { name, warnings }: Reading): string {
  const lenient = new TextDecoder().decode(bytes);
  const foreign = lenient.replace(/\p{ASCII}+/gu, "");
  const isUtf8 = foreign.replaceAll("\ufffd", "").length > foreign.length / 2;
  const assumed = isUtf8 ? "UTF-8 with stray bytes" : "Latin-1 (Windows-1252)";
  warnings.push(`${name} is not valid UTF-8, and was read as ${assumed}. If its names look wrong, give --encoding.`);
  return isUtf8 ? lenient : new TextDecoder("windows-1252").decode(bytes);
}

/** Digits in UTF-16 have a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 2048);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) <= start.length / 4 || Math.min(even, odd) > start.length / 50) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function gunzipIfNeeded(bytes: Uint8Array, { name }: Reading): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const pieces: Uint8Array[] = [];
  let size = 0;
  const gunzip = new Gunzip((piece) => {
    checkTextSize((size += piece.length), name);
    pieces.push(piece);
  });
  try {
    for (let at = 0; at < bytes.length; at += GZIP_PIECE) {
      gunzip.push(bytes.subarray(at, at + GZIP_PIECE), at + GZIP_PIECE >= bytes.length);
    }
  } catch (cause) {
    if (cause instanceof ClimodesError) throw cause;
    const message = `${name} is a damaged gzip file (${messageOf(cause)}). Download or copy it again.`;
    throw new ClimodesError("FILE_DAMAGED", message, { cause });
  }
  return joinBytes(pieces);
}

function notATable({ name }: Reading, what: string): ClimodesError {
  const message = `${name} is ${what}, not a table. Check that it is the right file, or save it as CSV.`;
  return new ClimodesError("FORMAT_UNSUPPORTED", message);
}
