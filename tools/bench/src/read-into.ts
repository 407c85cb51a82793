import { closeSync, openSync, readSync } from "node:fs";

/**
 * Loads a file of raw values, through a small buffer. Where the kernel fills a page, some virtual machines
 * map it only at its first use, and that part of loading would fall into the time of the job.
 */
export function readInto(path: string, values: Float32Array | Float64Array): void {
  const [file, piece] = [openSync(path, "r"), new Uint8Array(1 << 18)];
  for (let at = 0; at < values.byteLength; at += piece.length) {
    const length = readSync(file, piece);
    new Uint8Array(values.buffer, values.byteOffset + at, length).set(piece.subarray(0, length));
  }
  closeSync(file);
}
