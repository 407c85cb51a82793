import { ClimodesError } from "@climodes/core";
import { damaged } from "../damaged";
import { readAttributes, type TypedAttributes } from "./attributes";
import type { Hdf5File } from "./cursor";
import { parseDatatype, parseShape, type Datatype } from "./datatype";
import type { HeapReader } from "./global-heap";
import { readLinks } from "./links";
import { findMessage, MESSAGE, readMessages } from "./object-header";
import { readStorage, type Storage } from "./storage";

export interface Hdf5Dataset extends TypedAttributes, Storage {
  /** From the root, with no slash in front. */
  readonly path: string;
  readonly address: number;
  readonly shape: readonly number[];
  readonly datatype: Datatype;
}

const DEEPEST_GROUP = 64;

/** The root's attributes, and the datasets of all groups. */
export async function readObjects(
  file: Hdf5File,
  root: number,
  readHeap: HeapReader,
): Promise<TypedAttributes & { datasets: Hdf5Dataset[] }> {
  const { name } = file.source;
  const datasets: Hdf5Dataset[] = [];
  const seen = new Set<number>();
  const visit = async (address: number, path: readonly string[]): Promise<void> => {
    if (seen.has(address)) return;
    seen.add(address);
    if (path.length > DEEPEST_GROUP) {
      throw new ClimodesError(
        "TOO_LARGE",
        `${name} nests groups more than ${DEEPEST_GROUP} deep. Write it with fewer levels.`,
      );
    }
    const messages = await readMessages(file, address);
    const [layout, space, type] = await Promise.all(
      [MESSAGE.layout, MESSAGE.dataspace, MESSAGE.datatype].map((kind) => findMessage(file, messages, kind)),
    );
    if (!layout && !space) {
      for (const link of await readLinks(file, messages)) await visit(link.address, [...path, link.name]);
      return;
    }
    if (!layout || !space || !type) throw damaged(name, `the description of ${path.join("/")} is incomplete`);
    datasets.push({
      path: path.join("/"),
      address,
      shape: parseShape(space),
      datatype: parseDatatype(type),
      ...(await readStorage(file, messages, layout)),
      ...(await readAttributes(file, messages, readHeap)),
    });
  };
  await visit(root, []);
  datasets.sort((a, b) => a.path.split("/").length - b.path.split("/").length);
  return { ...(await readAttributes(file, await readMessages(file, root), readHeap)), datasets };
}
