import { ClimodesError, type ByteSource } from "@climodes/core";
import { truncated } from "../damaged";
import { Cursor, type Hdf5File } from "./cursor";

/** The file's conventions, and the address of its root group. */
export async function readSuperblock(source: ByteSource, base: number): Promise<{ file: Hdf5File; root: number }> {
  const bytes = await source.read(base, 96);
  const version = bytes[8];
  const [addressSize, lengthSize] = bytes.subarray(version < 2 ? 13 : 9);
  const file = { source, base, addressSize, lengthSize };
  const cursor = new Cursor(file, bytes);
  if (version > 3) {
    const message = `${source.name} has an HDF5 superblock of version ${version}, and versions 0 to 3 can be read. Rewrite it with nccopy.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  if (![addressSize, lengthSize].every((size) => [2, 4, 8].includes(size)))
    throw cursor.damage("its superblock is invalid");
  const statedBase = cursor.skip([24, 28, 12, 12][version]).address();
  const end = cursor.skip(addressSize).address() - statedBase + base;
  const root = cursor.skip(version < 2 ? 2 * addressSize : 0).address();
  if (version >= 2) cursor.checksum();
  if (end > source.size) throw truncated(source.name, source.size, end);
  return { file, root };
}
