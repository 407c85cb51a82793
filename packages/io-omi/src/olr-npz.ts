import { ClimodesError, createField, dateOf, requireAxis, requireTimeAxis, timeLatLon, timeOf } from "@climodes/core";
import type { Bytes, Field } from "@climodes/core";
import { formatNpz, parseNpz } from "@climodes/io-table";
import type { NameOption } from "./eof-set";
import { damaged } from "./lines";
import { requireArray } from "./npz-arrays";

/** NumPy's dates. */
const CALENDAR = "proleptic_gregorian";

/** The .npz in which mjoindices saves OLR, as time × latitude × longitude. */
export async function parseOlrNpz(bytes: Bytes, { name = "The OLR file" }: NameOption = {}): Promise<Field> {
  const arrays = await parseNpz(bytes, { name });
  const file = { name, kind: "an OLR file" };
  const [time, lat, lon] = ["time", "lat", "long"].map((key) => requireArray(arrays, key, file));
  if (!arrays.time.dtype?.startsWith("datetime64"))
    throw damaged(name, `its times are ${arrays.time.dtype}, not dates`);
  return createField({
    name: "olr",
    dims: ["time", "lat", "lon"],
    coords: { time: { values: time, calendar: CALENDAR }, lat, lon },
    data: requireArray(arrays, "olr", file, [time.length, lat.length, lon.length]),
  });
}

/** Dates keep their year, month and day, so a calendar with days that NumPy lacks is an error. */
export function formatOlrNpz(field: Field): Uint8Array {
  const olr = timeLatLon(field);
  const { values, calendar } = requireTimeAxis(olr);
  if (calendar === "360_day" || calendar === "all_leap") {
    const message = `${field.name} is on the ${calendar} calendar, whose dates an .npz cannot hold. Write NetCDF instead.`;
    throw new ClimodesError("INVALID_TIME", message);
  }
  const times = values.map((time) => timeOf(dateOf(time, calendar), CALENDAR));
  const [lat, lon] = [requireAxis(olr, "lat").values, requireAxis(olr, "lon").values];
  return formatNpz({
    olr: { shape: olr.shape, values: olr.data },
    time: { shape: [times.length], values: times, dtype: "datetime64[s]" },
    lat: { shape: [lat.length], values: lat },
    long: { shape: [lon.length], values: lon },
  });
}
