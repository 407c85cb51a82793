import { readRecords } from "./btree2";
import { lookup3 } from "./checksums";
import { bytesFor, cached, Cursor, readAt, readUpTo, type Hdf5File } from "./cursor";

/** Returns what fetches an object by its identifier, from the kind of heap that holds many links or attributes. */
export async function openFractalHeap(file: Hdf5File, address: number): Promise<(id: Cursor) => Promise<Cursor>> {
  const { addressSize, lengthSize } = file;
  const header = (await readUpTo(file, address, 160)).signature("FRHP").skip(5);
  const [flags, largestObject] = [header.uint(1), header.uint(4)];
  const hugeIndex = header.skip(lengthSize).address();
  const width = header.skip(9 * lengthSize + addressSize).uint(2);
  const [firstSize, largestDirect, offsetSize] = [header.length(), header.length(), Math.ceil(header.uint(2) / 8)];
  const [root, rootRows] = [header.skip(2).address(), header.uint(2)];
  header.checksum();
  if (width < 2 || firstSize === 0) throw header.damage("a heap in its header is invalid");
  const blockHeader = 5 + addressSize + offsetSize;
  const objectLengthSize = Math.min(Math.ceil(Math.log2(largestDirect) / 8), bytesFor(largestObject));

  const blocks = new Map<number, Uint8Array>();
  const directBlock = async (at: number, size: number): Promise<Cursor> => {
    const known = blocks.get(at);
    if (known) return new Cursor(file, known);
    const block = (await readAt(file, at, size)).signature("FHDB");
    const stated = block.skip(blockHeader - 4).uint(4);
    if (flags & 2 && lookup3(new Uint8Array(block.bytes).fill(0, blockHeader, blockHeader + 4)) !== stated) {
      throw block.damage("a part of its header fails its checksum");
    }
    blocks.set(at, block.bytes);
    return new Cursor(file, block.bytes);
  };

  // An indirect block is a table whose rows double in size from the third on. Its large cells are tables again.
  const managed = async (table: number, offset: number, length: number, depth: number): Promise<Cursor> => {
    let [row, size, rest] = [0, firstSize, offset];
    while (rest >= size * width && row < 64) {
      rest -= size * width;
      if (++row > 1) size *= 2;
    }
    if (depth > 16) throw header.damage("its header leads in a circle");
    const cell = row * width + Math.floor(rest / size);
    const child = (await readAt(file, table + blockHeader + cell * addressSize, addressSize)).address();
    if (size > largestDirect) return managed(child, rest % size, length, depth + 1);
    return (await directBlock(child, size)).skip(rest % size).part(length);
  };

  const hugeObjects = cached(async (index) =>
    (await readRecords(file, index)).map((record) => ({
      at: record.address(),
      length: record.length(),
      id: record.length(),
    })),
  );
  const huge = async (id: Cursor): Promise<Cursor> => {
    if (id.remaining >= addressSize + lengthSize) return readAt(file, id.address(), id.length());
    const wanted = id.uint(Math.min(id.remaining, 8));
    const found = (await hugeObjects(hugeIndex)).find((object) => object.id === wanted);
    if (found) return readAt(file, found.at, found.length);
    throw id.damage("a long attribute is missing from its heap");
  };

  return async (id) => {
    const first = id.uint(1);
    const kind = (first >> 4) & 3;
    if (kind === 2) return id.part((first & 15) + 1);
    if (kind === 1) return huge(id);
    const [offset, length] = [id.uint(offsetSize), id.uint(objectLengthSize)];
    return rootRows > 0
      ? managed(root, offset, length, 0)
      : (await directBlock(root, firstSize)).skip(offset).part(length);
  };
}
