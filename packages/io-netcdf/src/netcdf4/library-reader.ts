import { messageOf, type ByteSource, type RawNumbers } from "@climodes/core";
import type * as H5 from "h5wasm";
import { damaged } from "../damaged";
import { checkLibraryFilters } from "../hdf5/filters";
import type { Hdf5Dataset } from "../hdf5/objects";
import type { Runtime } from "../runtime";

export interface LibraryReader {
  read(dataset: Hdf5Dataset, start: readonly number[], count: readonly number[]): Promise<RawNumbers | string[]>;
  close(): Promise<void>;
}

/** Reads szip and other rare storage through the HDF5 library, which loads only if such a variable is read. */
export function createLibraryReader(source: ByteSource, runtime: Runtime): LibraryReader {
  let opening: Promise<{ file: H5.File; unmount(): void }> | undefined;
  const open = async (): NonNullable<typeof opening> => {
    const { library, path, unmount } = await runtime.mount(source);
    // Otherwise the library prints its errors and returns zeros.
    (await library.ready).activate_throwing_error_handler();
    return { file: new library.File(path, "r"), unmount };
  };
  return {
    async read({ path, address, filters, datatype }, start, count) {
      checkLibraryFilters(source.name, path, filters);
      try {
        const { file } = await (opening ??= open());
        const dataset = findDataset(file, path, address);
        const values = dataset.slice(start.map((first, axis) => [first, first + count[axis]]));
        if (datatype.kind !== "text" || datatype.size > 1) return values as RawNumbers | string[];
        return Uint8Array.from(values as string[], (letter) => letter.charCodeAt(0));
      } catch (cause) {
        const why = messageOf(cause)
          .trim()
          .split("\n")
          .at(-1)
          ?.replace(/^\s*minor: /, "");
        throw damaged(source.name, `the HDF5 library cannot read ${path} (${why})`);
      }
    },
    async close() {
      const opened = await opening?.catch(() => undefined);
      opening = undefined;
      opened?.file.close();
      opened?.unmount();
    },
  };
}

/** The library would follow links into other files, so each step must be a plain one, ending where we expect. */
function findDataset(file: H5.File, path: string, address: number): H5.Dataset {
  let found: H5.Entity | null = file;
  for (const name of path.split("/")) found = found && "keys" in found ? found.get(name) : null;
  const reference = found && "slice" in found ? found.create_reference().ref_data : undefined;
  if (reference?.reduceRight((value, byte) => value * 256 + byte, 0) === address) return found as H5.Dataset;
  throw new Error("its name leads elsewhere");
}
