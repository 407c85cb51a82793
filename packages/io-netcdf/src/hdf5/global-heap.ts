import { cached, Cursor, readAt, type Hdf5File } from "./cursor";

/** Fetches the contents of one variable-length value, given the bytes that stand for it. */
export type HeapReader = (reference: Uint8Array) => Promise<Uint8Array>;

export function createHeapReader(file: Hdf5File): HeapReader {
  const collectionAt = cached(async (address) => {
    const headerSize = 8 + file.lengthSize;
    const size = (await readAt(file, address, headerSize)).signature("GCOL").skip(4).length();
    const cursor = (await readAt(file, address, size)).skip(headerSize);
    const objects = new Map<number, Uint8Array>();
    while (cursor.remaining >= headerSize) {
      const [index, length] = [cursor.uint(2), cursor.skip(6).length()];
      if (index === 0) break;
      objects.set(index, cursor.take(length));
      cursor.skip(Math.min(cursor.remaining, -length & 7));
    }
    return objects;
  });
  return async (reference) => {
    const cursor = new Cursor(file, reference);
    const [length, address, index] = [cursor.uint(4), cursor.address(), cursor.uint(4)];
    if (length === 0 || address === 0) return new Uint8Array(0);
    const contents = (await collectionAt(address)).get(index);
    if (contents) return contents;
    throw cursor.damage("a text is missing from its heap");
  };
}
