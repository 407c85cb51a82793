import { ClimodesError, sizeOf, toByteSource } from "@climodes/core";
import { truncated } from "../damaged";
import type { Runtime } from "../runtime";
import { byteStrides, readStrided } from "../strided";
import { chunkedReader, filled, type BoxReader } from "./chunked";
import { NONE, type Hdf5File } from "./cursor";
import { canUndo } from "./filters";
import type { Hdf5Dataset } from "./objects";

/** What reads a dataset's bytes; undefined where its storage is one of the rare kinds that need the HDF5 library. */
export function boxReader(file: Hdf5File, dataset: Hdf5Dataset, runtime: Runtime): BoxReader | undefined {
  const { source, base } = file;
  const { layout, shape, datatype, filters, fill, path } = dataset;
  const plain = { strides: byteStrides(shape, datatype.size), itemSize: datatype.size };
  switch (layout.kind) {
    case "compact":
      return (...box) => readStrided(toByteSource(layout.bytes, source.name), { ...plain, offset: 0 }, ...box);
    case "contiguous": {
      if (layout.address === NONE)
        return async (_, count, scratch) => filled(scratch(sizeOf(count) * datatype.size), fill);
      const end = base + layout.address + sizeOf(shape) * datatype.size;
      if (end > source.size) throw truncated(source.name, source.size, end);
      return (...box) => readStrided(source, { ...plain, offset: base + layout.address }, ...box);
    }
    case "chunked":
      return filters.every(canUndo) ? chunkedReader(file, dataset, layout, runtime) : undefined;
    case "external":
      return async () => {
        const message = `${source.name} keeps the values of ${path} in other files. Gather them into one with nccopy.`;
        throw new ClimodesError("FORMAT_UNSUPPORTED", message);
      };
    case "other":
      return undefined;
  }
}
