import { bytesFor, onceEach, readAt, readUpTo, type Cursor, type Hdf5File } from "./cursor";

/** Signature, version, type and checksum. */
const NODE_OVERHEAD = 10;
const DEEPEST = 16;

/** Every record of a version 2 B-tree, in no particular order. */
export async function readRecords(file: Hdf5File, address: number): Promise<Cursor[]> {
  const header = (await readUpTo(file, address, 64)).signature("BTHD").skip(2);
  const [nodeSize, recordSize, depth] = [header.uint(4), header.uint(2), header.uint(2)];
  const [root, rootCount] = [header.skip(2).address(), header.uint(2)];
  header.skip(file.lengthSize).checksum();
  if (recordSize === 0 || depth > DEEPEST) throw header.damage("an index in its header is invalid");

  // A pointer to a child holds two counts, each just wide enough for the most records that could lie below.
  let most = Math.floor((nodeSize - NODE_OVERHEAD) / recordSize);
  const countSize = bytesFor(most);
  const totalSizes = [0];
  for (let level = 1; level <= depth; level++) {
    const pointerSize = file.addressSize + countSize + totalSizes[level - 1];
    const own = Math.floor((nodeSize - NODE_OVERHEAD - pointerSize) / (recordSize + pointerSize));
    most = (own + 1) * most + own;
    totalSizes.push(bytesFor(most));
  }

  const records: Cursor[] = [];
  const unseen = onceEach(file);
  const visit = async (at: number, count: number, level: number): Promise<void> => {
    const node = (await readAt(file, unseen(at), nodeSize)).signature(level > 0 ? "BTIN" : "BTLF").skip(2);
    for (let i = 0; i < count; i++) records.push(node.part(recordSize));
    const children = Array.from({ length: level > 0 ? count + 1 : 0 }, () =>
      node.part(file.addressSize + countSize + totalSizes[level - 1]),
    );
    node.checksum();
    for (const child of children) await visit(child.address(), child.uint(countSize), level - 1);
  };
  if (rootCount > 0) await visit(root, rootCount, depth);
  return records;
}
