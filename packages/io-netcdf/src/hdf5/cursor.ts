import type { ByteSource, ClimodesError } from "@climodes/core";
import { damaged } from "../damaged";
import { lookup3 } from "./checksums";

/** An open HDF5 file. Addresses count from `base`, and the superblock says how wide they are. */
export interface Hdf5File {
  readonly source: ByteSource;
  readonly base: number;
  readonly addressSize: number;
  readonly lengthSize: number;
}

/** What an address or a largest size reads as when all its bits are set: there is none. */
export const NONE = Infinity;
const LARGEST_STRUCTURE = 1 << 28;

/** Reads the little-endian fields of one structure, and never beyond it. */
export class Cursor {
  at: number = 0;

  constructor(
    readonly file: Hdf5File,
    readonly bytes: Uint8Array,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  take(length: number): Uint8Array {
    if (length < 0 || length > this.remaining) throw this.damage("a record is longer than the structure that holds it");
    return this.bytes.subarray(this.at, (this.at += length));
  }

  skip(length: number): this {
    this.take(length);
    return this;
  }

  part(length: number): Cursor {
    return new Cursor(this.file, this.take(length));
  }

  uint(size: number): number {
    const start = this.at;
    if (size > this.remaining) this.take(size);
    this.at += size;
    let value = 0;
    for (let i = this.at - 1; i >= start; i--) value = value * 256 + this.bytes[i];
    return value;
  }

  address(): number {
    return this.orNone(this.file.addressSize);
  }

  length(): number {
    return this.orNone(this.file.lengthSize);
  }

  signature(expected: string): this {
    if (String.fromCharCode(...this.take(expected.length)) === expected) return this;
    throw this.damage(`no ${expected} structure lies where one should`);
  }

  /** Checks everything up to here against the four bytes that follow. */
  checksum(): void {
    const computed = lookup3(this.bytes.subarray(0, this.at));
    if (this.uint(4) !== computed) throw this.damage("a part of its header fails its checksum");
  }

  damage(cause: string): ClimodesError {
    return damaged(this.file.source.name, cause);
  }

  private orNone(size: number): number {
    const value = this.uint(size);
    return value >= 256 ** size - 1 ? NONE : value;
  }
}

export async function readAt(file: Hdf5File, address: number, length: number): Promise<Cursor> {
  if (length > LARGEST_STRUCTURE || file.base + address + length > file.source.size) {
    throw damaged(file.source.name, "its header points beyond its end");
  }
  return new Cursor(file, await file.source.read(file.base + address, length));
}

/** For a structure whose length shows only as it is parsed. */
export function readUpTo(file: Hdf5File, address: number, length: number): Promise<Cursor> {
  return readAt(file, address, Math.max(1, Math.min(length, file.source.size - file.base - address)));
}

/** Returns a check that no address comes twice, so that a damaged tree cannot lead in circles. */
export function onceEach(file: Hdf5File): (address: number) => number {
  const seen = new Set<number>();
  return (address) => {
    if (seen.has(address)) throw damaged(file.source.name, "its header leads in a circle");
    seen.add(address);
    return address;
  };
}

/** Reads what lies at each address once. */
export function cached<Value>(read: (address: number) => Promise<Value>): (address: number) => Promise<Value> {
  const known = new Map<number, Promise<Value>>();
  return (address) => {
    const value = known.get(address) ?? read(address);
    known.set(address, value);
    return value;
  };
}

/** The bytes that HDF5 sets aside for a count of up to `largest`. */
export function bytesFor(largest: number): number {
  return Math.floor(Math.log2(Math.max(1, largest)) / 8) + 1;
}
