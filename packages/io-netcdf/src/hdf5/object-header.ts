import { ClimodesError } from "@climodes/core";
import { Cursor, onceEach, readAt, readUpTo, type Hdf5File } from "./cursor";

export const MESSAGE = {
  dataspace: 1,
  linkInfo: 2,
  datatype: 3,
  oldFill: 4,
  fill: 5,
  link: 6,
  externalFiles: 7,
  layout: 8,
  filters: 11,
  attribute: 12,
  continuation: 16,
  symbolTable: 17,
  attributeInfo: 21,
} as const;

export interface Message {
  readonly type: number;
  /** The body only says where the real one is. */
  readonly isShared: boolean;
  readonly body: Uint8Array;
}

/** All the messages that describe a group or a dataset. */
export async function readMessages(file: Hdf5File, address: number): Promise<Message[]> {
  const prefix = await readUpTo(file, address, 40);
  const isOld = prefix.bytes[0] === 1;
  const flags = isOld ? 0 : prefix.signature("OHDR").skip(1).uint(1);
  const size = isOld
    ? prefix.skip(8).uint(4)
    : prefix.skip((flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0)).uint(1 << (flags & 3));
  const [start, trailer] = isOld ? [16, 0] : [prefix.at, 4];
  const blocks = [{ address, start, length: start + size + trailer }];
  const beforeBody = isOld ? 3 : (flags & 4) >> 1;

  const messages: Message[] = [];
  const unseen = onceEach(file);
  for (const block of blocks) {
    const whole = await readAt(file, unseen(block.address), block.length);
    const cursor = whole.skip(block.start).part(whole.remaining - trailer);
    if (!isOld) whole.checksum();
    while (cursor.remaining >= (isOld ? 5 : 4) + beforeBody) {
      const [type, length, traits] = [cursor.uint(isOld ? 2 : 1), cursor.uint(2), cursor.uint(1)];
      const body = cursor.skip(beforeBody).part(length);
      if (type === MESSAGE.continuation)
        blocks.push({ address: body.address(), length: body.length(), start: trailer });
      else messages.push({ type, isShared: (traits & 2) !== 0, body: body.bytes });
    }
  }
  return messages;
}

export async function findMessage(
  file: Hdf5File,
  messages: readonly Message[],
  type: number,
): Promise<Cursor | undefined> {
  const message = messages.find((candidate) => candidate.type === type);
  return message && messageBody(file, message);
}

/** A message's body, fetched from the object that holds it if it is shared. */
export async function messageBody(file: Hdf5File, { type, isShared, body }: Message): Promise<Cursor> {
  const cursor = new Cursor(file, body);
  if (!isShared) return cursor;
  const [version, place] = [cursor.uint(1), cursor.uint(1)];
  if (version === 3 && place === 1) {
    const message = `${file.source.name} uses HDF5's table of shared messages, which NetCDF does not. Rewrite it with nccopy.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  const owner = await readMessages(file, cursor.skip(version === 1 ? 6 + file.lengthSize : 0).address());
  const original = owner.find((message) => message.type === type && !message.isShared);
  if (original) return new Cursor(file, original.body);
  throw cursor.damage("a shared type is not where it should be");
}
