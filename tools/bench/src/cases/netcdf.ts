import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Selection } from "@climodes/core";
import { openNetcdf } from "@climodes/io-netcdf/node";
import { timed, type BenchCase, type Setting } from "../case";
import { python } from "../measure";

const SAMPLE_STRIDE = 100_003;
const NINO_34: Selection = { lat: [-5, 5], lon: [190, 239.75] };

/** The NetCDF library writes the file, so that it is laid out as users' files are, not as ours. */
function reading(id: string, title: string, kind: "classic" | "compressed", region?: Selection): BenchCase {
  const path = ({ folder }: Setting): string => join(folder, `${kind}.nc`);
  const script = fileURLToPath(new URL("../../peers/netcdf.py", import.meta.url));
  return {
    id,
    title,
    prepare: async (setting) => void execFileSync(python, [script, "make", path(setting), kind]),
    run: (setting) =>
      timed(async () => {
        const source = await openNetcdf(path(setting));
        const { data } = await source.read("sst", region);
        await source.close();
        return Array.from({ length: Math.ceil(data.length / SAMPLE_STRIDE) }, (_, i) => data[i * SAMPLE_STRIDE] || 0);
      }),
    peers: [
      {
        name: "netCDF4-python",
        run: { script: "netcdf.py", args: (setting) => ["read", path(setting), ...(region ? ["region"] : [])] },
        target: region ? undefined : 1,
      },
    ],
    tolerance: 0,
    memoryTargetGiB: region ? 0.25 : 1.5,
  };
}

export default [
  reading("netcdf-classic", "Read and decode 1 GB, classic NetCDF", "classic"),
  reading("netcdf-compressed", "Read and decode 1 GB, compressed NetCDF-4", "compressed"),
  reading("netcdf-region", "Read the Niño 3.4 box (8 MB) from 1 GB of classic NetCDF", "classic", NINO_34),
] satisfies BenchCase[];
