import { readAt, type Cursor, type Hdf5File } from "./cursor";

export interface TreeNode {
  /** 0 where the children are what the tree indexes. */
  readonly level: number;
  /** Each child with the least key below it. */
  readonly entries: readonly { readonly key: Cursor; readonly child: number }[];
}

/** One node of a version 1 B-tree. */
export async function readTreeNode(file: Hdf5File, address: number, keySize: number): Promise<TreeNode> {
  const header = (await readAt(file, address, 8)).signature("TREE").skip(1);
  const [level, count] = [header.uint(1), header.uint(2)];
  const body = await readAt(file, address + 8 + 2 * file.addressSize, count * (keySize + file.addressSize));
  return { level, entries: Array.from({ length: count }, () => ({ key: body.part(keySize), child: body.address() })) };
}
