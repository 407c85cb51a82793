import { cfSource, identifyFormat, refusalOf } from "@climodes/core";
import type { ByteSource, DataSource, RawDataset } from "@climodes/core";
import { openClassic } from "./classic/open";
import type { Runtime } from "./runtime";

/** Opens NetCDF of any kind. The result owns the source, which is also closed if opening fails. */
export async function openSource(source: ByteSource, runtime: Runtime): Promise<DataSource> {
  let file: RawDataset | undefined;
  const close = async (): Promise<void> => {
    await file?.close?.();
    await source.close?.();
  };
  try {
    file = await openRaw(source, runtime);
    return await cfSource({ ...file, defaultFill: true, size: source.size, close });
  } catch (cause) {
    await close();
    throw cause;
  }
}

async function openRaw(source: ByteSource, runtime: Runtime): Promise<RawDataset> {
  const { format, offset } = await identifyFormat(source);
  if (format === "netcdf") return openClassic(source);
  if (format === "hdf5") return (await import("./netcdf4/open")).openNetcdf4(source, offset, runtime);
  throw refusalOf(source.name, format, "NetCDF");
}
