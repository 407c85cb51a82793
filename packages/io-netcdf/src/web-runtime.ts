import type { Library, Runtime } from "./runtime";

let files = 0;

/** The HDF5 library with a file system in memory, and a fresh path there. */
export async function memoryFile(): Promise<{ library: Library; path: string; fs: NonNullable<Library["FS"]> }> {
  const library = await import("h5wasm");
  const { FS } = await library.ready;
  return { library, path: `/climodes-${files++}.nc`, fs: FS };
}

export const webRuntime: Runtime = {
  async inflate(bytes, size) {
    const plain = new Uint8Array(size);
    const reader = new Blob([new Uint8Array(bytes)])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .getReader();
    for (let length = 0; ;) {
      const { value } = await reader.read();
      if (!value) return plain.subarray(0, length);
      plain.set(value, length);
      length += value.length;
    }
  },

  async mount(source) {
    const { library, path, fs } = await memoryFile();
    fs.writeFile(path, await source.read(0, source.size));
    return { library, path, unmount: () => fs.unlink(path) };
  },
};
