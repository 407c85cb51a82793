import { deflateSync } from "fflate";
import { joinBytes } from "../join-bytes";
import { crc32 } from "./crc32";
import { DEFLATED, IN_ZIP64, SIGNATURES, STORED } from "./read-zip";

type Item = readonly [bytes: 2 | 4 | 8, value: number];

const ZIP64_VERSION: Item = [2, 45];
const UTF8_NAMES: Item = [2, 0x800];
/** 1980-01-01, so that the same arrays always give the same file. */
const DATE: Item = [4, 0x210000];

/** A zip64 archive in pieces, to be written one after another. Stored members are not copied. */
export function* zipPieces(
  members: Iterable<[name: string, pieces: Uint8Array[]]>,
  compress: boolean,
): Generator<Uint8Array> {
  const directory: Uint8Array[] = [];
  let [offset, count] = [0, 0];
  for (const [path, pieces] of members) {
    const name = new TextEncoder().encode(path);
    const packed = compress ? [deflateSync(joinBytes(pieces))] : pieces;
    const crc = pieces.reduce((before, piece) => crc32(piece, before), 0);
    const shared: Item[] = [
      ZIP64_VERSION,
      UTF8_NAMES,
      [2, compress ? DEFLATED : STORED],
      DATE,
      [4, crc],
      [4, IN_ZIP64],
      [4, IN_ZIP64],
      [2, name.length],
    ];
    const sizes: Item[] = [
      [8, lengthOf(pieces)],
      [8, lengthOf(packed)],
    ];
    const local = [
      record([4, SIGNATURES.local], ...shared, [2, 20]),
      name,
      record([2, 1], [2, 16], ...sizes),
      ...packed,
    ];
    directory.push(
      record([4, SIGNATURES.central], ZIP64_VERSION, ...shared, [2, 28], [2, 0], [8, 0], [4, IN_ZIP64]),
      name,
      record([2, 1], [2, 24], ...sizes, [8, offset]),
    );
    yield* local;
    offset += lengthOf(local);
    count++;
  }
  const size = lengthOf(directory);
  yield* directory;
  yield record(
    [4, SIGNATURES.end64],
    [8, 44],
    ZIP64_VERSION,
    ZIP64_VERSION,
    [8, 0],
    [8, count],
    [8, count],
    [8, size],
    [8, offset],
  );
  yield record([4, SIGNATURES.locator], [4, 0], [8, offset + size], [4, 1]);
  const shortCount: Item = [2, Math.min(count, 0xffff)];
  yield record([4, SIGNATURES.end], [4, 0], shortCount, shortCount, [4, size], [4, Math.min(offset, IN_ZIP64)], [2, 0]);
}

function record(...items: Item[]): Uint8Array {
  return Uint8Array.from(
    items.flatMap(([bytes, value]) => Array.from({ length: bytes }, (_, i) => Math.floor(value / 256 ** i) % 256)),
  );
}

function lengthOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((length, piece) => length + piece.length, 0);
}
