import type { DataSource } from "@climodes/core";
import { openFileSource } from "@climodes/core/node";
import { openGrib as openGribBytes, type GribOptions } from "./open-grib";

/** Opens a GRIB file. Close it when done. */
export async function openGrib(path: string, options: GribOptions = {}): Promise<DataSource> {
  const source = await openFileSource(path);
  try {
    return await openGribBytes({ ...source, name: options.name ?? path }, options);
  } catch (cause) {
    await source.close?.();
    throw cause;
  }
}
