import { decodeText, sizeOf, type Attributes, type AttributeValue, type RawType } from "@climodes/core";
import { numericAttribute } from "../numbers";
import { readRecords } from "./btree2";
import { Cursor, NONE, type Hdf5File } from "./cursor";
import { decodeTexts, parseDatatype, parseShape, type Datatype } from "./datatype";
import { openFractalHeap } from "./fractal-heap";
import type { HeapReader } from "./global-heap";
import { findMessage, MESSAGE, messageBody, type Message } from "./object-header";

export interface TypedAttributes {
  /** A list of references, such as `DIMENSION_LIST`, comes as each entry's last address, or NaN. */
  readonly attrs: Attributes;
  readonly attributeTypes: Record<string, RawType>;
}

/** An object's attributes, but for those of compound and other types that CF does not use. */
export async function readAttributes(
  file: Hdf5File,
  messages: readonly Message[],
  readHeap: HeapReader,
): Promise<TypedAttributes> {
  const values: [string, AttributeValue][] = [];
  const types: [string, RawType][] = [];
  for (const cursor of await storedAttributes(file, messages)) {
    const [version, flags, ...sizes] = [cursor.uint(1), cursor.uint(1), cursor.uint(2), cursor.uint(2), cursor.uint(2)];
    cursor.skip(version === 3 ? 1 : 0);
    const [name, type, space] = sizes.map((size) => cursor.take(version === 1 ? Math.ceil(size / 8) * 8 : size));
    const part = (kind: number, body: Uint8Array, flag: number): Promise<Cursor> =>
      messageBody(file, { type: kind, body, isShared: version > 1 && (flags & flag) !== 0 });
    const datatype = parseDatatype(await part(MESSAGE.datatype, type, 1));
    if (datatype.kind === "other") continue;
    const bytes = cursor.take(sizeOf(parseShape(await part(MESSAGE.dataspace, space, 2))) * datatype.size);
    values.push([decodeText(name), await decodeValue(file, datatype, bytes, readHeap)]);
    if (datatype.kind === "number") types.push([decodeText(name), datatype.type]);
  }
  return { attrs: Object.fromEntries(values), attributeTypes: Object.fromEntries(types) };
}

/** A few attributes lie in the object's header, and many in a heap. */
async function storedAttributes(file: Hdf5File, messages: readonly Message[]): Promise<Cursor[]> {
  const stored: Cursor[] = [];
  for (const message of messages) if (message.type === MESSAGE.attribute) stored.push(await messageBody(file, message));
  const info = await findMessage(file, messages, MESSAGE.attributeInfo);
  const heap = info?.skip(info.bytes[1] & 1 ? 4 : 2).address() ?? NONE;
  if (!info || heap === NONE) return stored;
  const fetchObject = await openFractalHeap(file, heap);
  const entries = (await readRecords(file, info.address())).map((record) => ({
    id: record.part(8),
    order: record.skip(1).uint(4),
  }));
  for (const { id } of entries.sort((a, b) => a.order - b.order)) stored.push(await fetchObject(id));
  return stored;
}

async function decodeValue(
  file: Hdf5File,
  datatype: Datatype,
  bytes: Uint8Array,
  readHeap: HeapReader,
): Promise<AttributeValue> {
  if (datatype.kind === "number") return numericAttribute(bytes, datatype.type, datatype.bigEndian);
  if (datatype.kind !== "references") {
    const texts = await decodeTexts(datatype, bytes, readHeap);
    return texts.length > 1 && datatype.size > 1 ? texts : texts.join("");
  }
  const addresses: number[] = [];
  for (let at = 0; at < bytes.length; at += datatype.size) {
    const list = await readHeap(bytes.subarray(at, at + datatype.size));
    addresses.push(list.length === 0 ? NaN : new Cursor(file, list.subarray(-file.addressSize)).address());
  }
  return addresses;
}
