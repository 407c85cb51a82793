import { promisify } from "node:util";
import { inflate, inflateSync } from "node:zlib";
import type { Library, Runtime } from "./runtime";

/** Smaller chunks are done sooner than another thread could be told of them. */
const SMALLEST_THREADED = 1 << 15;
const inflateOnThread = promisify(inflate);

/** The HDF5 library that works on this machine's own files. */
export async function diskLibrary(): Promise<Library> {
  const library = await import("h5wasm/node");
  await library.ready;
  return library;
}

export const nodeRuntime = (path: string): Runtime => ({
  async inflate(bytes, size) {
    // With room to spare in its one buffer, zlib finishes in a single trip to the thread pool.
    const options = { chunkSize: size + 64, maxOutputLength: size };
    return size < SMALLEST_THREADED ? inflateSync(bytes, options) : inflateOnThread(bytes, options);
  },

  mount: async () => ({ library: await diskLibrary(), path, unmount: () => {} }),
});
