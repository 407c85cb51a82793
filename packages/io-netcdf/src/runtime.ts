import type { ByteSource } from "@climodes/core";
import type * as H5 from "h5wasm";

export type Library = typeof H5;

/** What differs between Node and a browser. */
export interface Runtime {
  /** Decompresses a zlib stream that should give `size` bytes. It fails rather than give more. */
  inflate(bytes: Uint8Array, size: number): Promise<Uint8Array>;
  /** Loads the HDF5 library, and tells the path under which it sees the file. */
  mount(source: ByteSource): Promise<{ library: Library; path: string; unmount(): void }>;
}
