import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { requireAxis } from "@climodes/core";
import { describeIf, expectClose, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { openGrib } from "./index";

type Expected = Record<string, { values?: (number | null)[]; lats?: number[]; lons?: number[] }>;

const root = fileURLToPath(new URL("../../..", import.meta.url));
const samples = join(root, "test-data/grib");
const expectedIn = (folder: string) =>
  Object.entries<Expected[string]>(JSON.parse(gunzipSync(readFileSync(join(folder, "expected.json.gz"))).toString()));

async function read(folder: string, name: string) {
  const source = await openGrib(readFileSync(join(folder, `${name}.grib`)), { name });
  expect(source.warnings).toEqual([]);
  return source.read(source.variables[0].name);
}

async function expectValues(folder: string, name: string, values: (number | null)[]) {
  // The 9/7 wavelet is not exact, and OpenJPEG works in single precision: a sample may differ by one step, 2⁻⁹ at most.
  const absolute = name.endsWith("irreversible") ? 2 ** -9 : 1e-12;
  expectClose(
    (await read(folder, name)).data,
    values.map((value) => value ?? NaN),
    { absolute },
  );
}

describe("packings give the values that ecCodes reads", () => {
  it.each(expectedIn(samples).filter(([, { values }]) => values))("%s", (name, { values }) =>
    expectValues(samples, name, values!),
  );
});

describe("grids and scanning orders put each value where ecCodes, PROJ or flag table 3.4 has it", () => {
  it.each(expectedIn(samples).filter(([, { lats }]) => lats))("%s", async (name, { lats, lons }) => {
    const field = await read(samples, name);
    const [lat, lon] = [requireAxis(field, "lat"), requireAxis(field, "lon")];
    const isRectangular = lat.dims[0] !== lon.dims[0];
    expect([...field.data].sort((a, b) => a - b)).toEqual(lats!.map((_, place) => place));
    field.data.forEach((place, point) => {
      const columns = lon.values.length;
      const [row, column] = isRectangular ? [Math.floor(point / columns), point % columns] : [point, point];
      const east = lon.values[column] - lons![place];
      // ecCodes rounds the positions of a rotated grid to single precision.
      expectClose([lat.values[row], east - 360 * Math.round(east / 360)], [lats![place], 0], { absolute: 1e-5 });
    });
  });
});

const python = ["python3", "/usr/bin/python3"].find(
  (program) => spawnSync(program, ["-c", "import eccodes, PIL, pyproj"]).status === 0,
);

describeIf(python !== undefined, "Python lacks eccodes, Pillow or pyproj", "larger fields", () => {
  it("span many code blocks, groups and intervals, and still agree with ecCodes", async () => {
    const folder = temporaryFolder();
    execFileSync(python!, ["-B", join(root, "tools/fixtures/grib.py"), folder, "7"]);
    for (const [name, { values }] of expectedIn(folder)) if (values) await expectValues(folder, name, values);
  });
});
