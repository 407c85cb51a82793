/** Where a Zarr store's files come from. zarrita's stores, such as `FetchStore`, fit, and so does a Map. */
export interface ZarrStore {
  /** A file by its path from the root, such as "/sst/.zarray"; undefined where there is none. */
  get(path: `/${string}`): Promise<Uint8Array | undefined> | Uint8Array | undefined;
  /** Part of a file. Without it, a shard is fetched whole for each of its chunks. */
  getRange?(path: `/${string}`, range: ByteRange): Promise<Uint8Array | undefined>;
  /** The names of the folders in a group. Without it, the store needs consolidated metadata. */
  list?(path: `/${string}`): Promise<string[]>;
}

export type ByteRange = { offset: number; length: number } | { suffixLength: number };
