import { damaged } from "../damaged";
import { readTreeNode } from "./btree1";
import { cached, NONE, type Hdf5File } from "./cursor";

export interface StoredChunk {
  /** Where the chunk begins along each dimension. */
  readonly origin: readonly number[];
  readonly address: number;
  readonly size: number;
  /** A set bit marks a filter that was skipped. */
  readonly skippedFilters: number;
}

/** Returns what finds a chunk by its origin, reading only the nodes on the way. A chunk that was never written is undefined. */
export function openChunkIndex(
  file: Hdf5File,
  root: number,
  chunks: readonly number[],
): (origin: readonly number[]) => Promise<StoredChunk | undefined> {
  const invalid = (): Error => damaged(file.source.name, "the index of a variable's chunks is invalid");
  const nodeAt = cached(async (address) => {
    const { level, entries } = await readTreeNode(file, address, 16 + 8 * chunks.length);
    const children = entries.map(({ key, child }): StoredChunk => {
      return { size: key.uint(4), skippedFilters: key.uint(4), origin: chunks.map(() => key.uint(8)), address: child };
    });
    // These nodes have no checksum, and a wrong key would pass for a chunk of missing values.
    const isSound = ({ origin }: StoredChunk, i: number): boolean =>
      origin.every((at, axis) => at % chunks[axis] === 0) && (i === 0 || compare(children[i - 1].origin, origin) < 0);
    if (!children.every(isSound)) throw invalid();
    return { level, children };
  });

  return async (origin) => {
    if (root === NONE) return undefined;
    let node = await nodeAt(root);
    for (;;) {
      const found = lastUpTo(node.children, origin);
      if (!found || node.level === 0) return found && compare(found.origin, origin) === 0 ? found : undefined;
      const below = await nodeAt(found.address);
      if (below.level !== node.level - 1) throw invalid();
      node = below;
    }
  };
}

function lastUpTo(sorted: readonly StoredChunk[], origin: readonly number[]): StoredChunk | undefined {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(sorted[middle].origin, origin) <= 0) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? sorted[low - 1] : undefined;
}

function compare(a: readonly number[], b: readonly number[]): number {
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return a[axis] - b[axis];
  return 0;
}
