import { encodeCf, toByteSource, type Bytes, type Dataset, type DataSource } from "@climodes/core";
import { classicPieces, fitsClassic } from "./classic/encode";
import { openSource } from "./open";
import { memoryFile, webRuntime } from "./web-runtime";
import type { NetcdfWriteOptions } from "./write-options";

/** Opens NetCDF of any kind from a buffer, a Blob or a ByteSource. `name` is what messages call it. */
export function openNetcdf(bytes: Bytes, { name }: { readonly name?: string } = {}): Promise<DataSource> {
  return openSource(toByteSource(bytes, name), webRuntime);
}

/** The bytes of a CF NetCDF file, from which `openNetcdf` gives back exactly this data. */
export async function encodeNetcdf(data: Dataset | DataSource, options: NetcdfWriteOptions = {}): Promise<Uint8Array> {
  const dataset = await encodeCf(data, options);
  if (!options.netcdf4 && fitsClassic(dataset)) {
    const pieces: Uint8Array[] = [];
    for await (const piece of classicPieces(dataset)) pieces.push(piece);
    const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
    pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
    return bytes;
  }
  const [{ library, path, fs }, { writeNetcdf4 }] = await Promise.all([memoryFile(), import("./netcdf4/write")]);
  fs.writeFile(path, "");
  try {
    await writeNetcdf4(library, path, dataset);
    return fs.readFile(path);
  } finally {
    fs.unlink(path);
  }
}
