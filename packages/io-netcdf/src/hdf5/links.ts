import { decodeText } from "@climodes/core";
import { readTreeNode } from "./btree1";
import { readRecords } from "./btree2";
import { Cursor, NONE, onceEach, readAt, readUpTo, type Hdf5File } from "./cursor";
import { openFractalHeap } from "./fractal-heap";
import { findMessage, MESSAGE, type Message } from "./object-header";

export interface Link {
  readonly name: string;
  readonly address: number;
  readonly order: number;
}

/** A group's members, in the order of their creation where the file kept it. Soft and external links are not followed. */
export async function readLinks(file: Hdf5File, messages: readonly Message[]): Promise<Link[]> {
  const table = await findMessage(file, messages, MESSAGE.symbolTable);
  if (table) return readSymbolTable(file, table.address(), table.address());

  const stored = messages.filter(({ type }) => type === MESSAGE.link).map(({ body }) => new Cursor(file, body));
  const info = await findMessage(file, messages, MESSAGE.linkInfo);
  const heap = info?.skip(info.bytes[1] & 1 ? 10 : 2).address() ?? NONE;
  if (info && heap !== NONE) {
    const fetchObject = await openFractalHeap(file, heap);
    for (const record of await readRecords(file, info.address())) stored.push(await fetchObject(record.skip(4)));
  }
  return stored.flatMap(parseLink).sort((a, b) => a.order - b.order);
}

function parseLink(cursor: Cursor): Link[] {
  const flags = cursor.skip(1).uint(1);
  const isHard = !(flags & 8) || cursor.uint(1) === 0;
  const order = flags & 4 ? cursor.uint(8) : 0;
  const name = decodeText(cursor.take(cursor.skip(flags & 16 ? 1 : 0).uint(1 << (flags & 3))));
  return isHard ? [{ name, address: cursor.address(), order }] : [];
}

async function readSymbolTable(file: Hdf5File, tree: number, heap: number): Promise<Link[]> {
  const header = (await readUpTo(file, heap, 32)).signature("HEAP").skip(4);
  const size = header.length();
  const names = (await readAt(file, header.skip(file.lengthSize).address(), size)).bytes;
  const entrySize = 2 * file.addressSize + 24;
  const links: Link[] = [];
  const unseen = onceEach(file);
  const visit = async (address: number): Promise<void> => {
    const { level, entries } = await readTreeNode(file, unseen(address), file.lengthSize);
    for (const { child } of entries) await (level > 0 ? visit(child) : readSymbols(unseen(child)));
  };
  const readSymbols = async (address: number): Promise<void> => {
    const count = (await readAt(file, address, 8)).signature("SNOD").skip(2).uint(2);
    const symbols = await readAt(file, address + 8, count * entrySize);
    for (let i = 0; i < count; i++) {
      const entry = symbols.part(entrySize);
      const link = { name: decodeText(names.subarray(entry.address())), address: entry.address(), order: 0 };
      if (link.address !== NONE) links.push(link);
    }
  };
  await visit(tree);
  return links;
}
