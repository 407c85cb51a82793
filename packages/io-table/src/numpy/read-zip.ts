import { ClimodesError, messageOf, type ByteSource } from "@climodes/core";
import { Inflate, inflateSync } from "fflate";
import { joinBytes } from "../join-bytes";
import { crc32 } from "./crc32";

export interface ZipMember {
  readonly name: string;
  readonly size: number;
  /** At least the first `length` bytes, if it has as many. */
  start(length: number): Promise<Uint8Array>;
  /** All of it, checked against its checksum. */
  read(): Promise<Uint8Array>;
}

/** The signatures of PKWARE's APPNOTE, section 4.3. */
export const SIGNATURES = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator: 0x07064b50,
};
/** Stands for a number that the zip64 records hold. */
export const IN_ZIP64 = 0xffffffff;
export const [STORED, DEFLATED] = [0, 8];
/** No deflate stream grows by more. */
const LARGEST_RATIO = 1032;
const LONGEST_END = 22 + 0xffff + 20;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** Lists a zip or zip64 archive from its directory alone. */
export async function readZip(source: ByteSource): Promise<ZipMember[]> {
  try {
    return listEntries(await readDirectory(source)).map((entry) => toMember(source, entry));
  } catch (cause) {
    throw cause instanceof RangeError ? damaged(source, "its zip directory is damaged") : cause;
  }
}

async function readDirectory(source: ByteSource): Promise<Uint8Array> {
  const tailSize = Math.min(source.size, LONGEST_END);
  const tail = viewOf(await source.read(source.size - tailSize, tailSize));
  let end = tailSize - 22;
  while (end >= 0 && tail.getUint32(end, true) !== SIGNATURES.end) end--;
  if (end < 0) throw damaged(source, "it is truncated before its zip directory");
  if (end < 20 || tail.getUint32(end - 20, true) !== SIGNATURES.locator) {
    return source.read(tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  }
  const end64 = viewOf(await source.read(uint64(tail, end - 12), 56));
  return source.read(uint64(end64, 48), uint64(end64, 40));
}

function listEntries(directory: Uint8Array): Entry[] {
  const view = viewOf(directory);
  const entries: Entry[] = [];
  for (let at = 0; at < directory.length;) {
    if (view.getUint32(at, true) !== SIGNATURES.central) throw new RangeError("No entry begins here");
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    const extraStart = at + 46 + nameLength;
    let extra = extraStart;
    while (extra < extraStart + extraLength && view.getUint16(extra, true) !== 1)
      extra += 4 + view.getUint16(extra + 2, true);
    let wide = extra - 4;
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => view.getUint32(at + field, true))
      .map((value) => (value === IN_ZIP64 ? uint64(view, (wide += 8)) : value));
    const name = new TextDecoder().decode(directory.slice(at + 46, extraStart));
    entries.push({
      name,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      size,
      packedSize,
      offset,
    });
    at = extraStart + extraLength + commentLength;
  }
  return entries;
}

function toMember(source: ByteSource, { name, method, crc, size, packedSize, offset }: Entry): ZipMember {
  const unpack = async (length: number, inflate: (packed: Uint8Array) => Uint8Array): Promise<Uint8Array> => {
    if (method !== STORED && method !== DEFLATED) {
      const message = `${source.name} uses the zip compression method ${method}. Save it with numpy.savez_compressed.`;
      throw new ClimodesError("FORMAT_UNSUPPORTED", message);
    }
    if (size > packedSize * (method === STORED ? 1 : LARGEST_RATIO) || packedSize > source.size) {
      throw damaged(source, `${name} promises more than the file holds`);
    }
    const local = viewOf(await source.read(offset, 30));
    const packed = await source.read(offset + 30 + local.getUint16(26, true) + local.getUint16(28, true), length);
    try {
      return method === STORED ? packed : inflate(packed);
    } catch (cause) {
      throw damaged(source, `${name} does not unpack (${messageOf(cause)})`);
    }
  };
  return {
    name,
    size,
    start: (length) =>
      unpack(Math.min(length, packedSize), (packed) => {
        const pieces: Uint8Array[] = [];
        new Inflate((piece) => pieces.push(piece)).push(packed);
        return joinBytes(pieces);
      }),
    async read() {
      const bytes = await unpack(packedSize, (packed) => inflateSync(packed, { out: new Uint8Array(size) }));
      if (bytes.length !== size || crc32(bytes) !== crc) throw damaged(source, `${name} fails its checksum`);
      return bytes;
    },
  };
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

function damaged(source: ByteSource, cause: string): ClimodesError {
  return new ClimodesError("FILE_DAMAGED", `${source.name} is damaged: ${cause}. Download or copy it again.`);
}
