import { ClimodesError } from "./error";

/** Random access to the bytes of a file, a buffer or a Blob, so that readers also work in a browser. */
export interface ByteSource {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  /** Exactly `length` bytes, which the caller must not change. Past the end it is a `FILE_DAMAGED` error. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Fills `target` from `offset` on. Sources offer it where many small reads are cheap, as on a disk. */
  readInto?(target: Uint8Array, offset: number): Promise<void>;
  close?(): Promise<void>;
}

export type Bytes = ByteSource | Uint8Array | ArrayBuffer | Blob;

/** One way to read bytes of any kind. `name` stands for them in messages. */
export function toByteSource(bytes: Bytes, name: string = "The data"): ByteSource {
  if ("read" in bytes) return bytes;
  if (bytes instanceof Blob) {
    const read: ByteSource["read"] = async (offset, length) =>
      new Uint8Array(await bytes.slice(offset, offset + length).arrayBuffer());
    return withinBounds({ name: "name" in bytes ? String(bytes.name) : name, size: bytes.size, read });
  }
  const all = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
  return withinBounds({
    name,
    size: all.length,
    read: async (offset, length) => all.subarray(offset, offset + length),
  });
}

/** Refuses reads beyond the end before anything is allocated for them. */
export function withinBounds(source: ByteSource): ByteSource {
  const { name, size, readInto } = source;
  const check = (offset: number, length: number): void => {
    if (offset >= 0 && length >= 0 && offset + length <= size) return;
    const cause = `it has ${size} bytes, but its contents go on to byte ${offset + length}`;
    throw new ClimodesError("FILE_DAMAGED", `${name} is truncated: ${cause}. Download or copy it again.`);
  };
  return {
    ...source,
    async read(offset, length) {
      check(offset, length);
      return source.read(offset, length);
    },
    ...(readInto && {
      async readInto(target, offset) {
        check(offset, target.length);
        return readInto(target, offset);
      },
    }),
  };
}
