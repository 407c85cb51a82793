import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { formatTime, requireTimeAxis } from "@climodes/core";
import { describeIf, describeWithData, expectClose, findProgram, readReference, sharedPath } from "@climodes/testing";
import { expect, it, onTestFinished } from "vitest";
import { openInputs } from "./open";

type Row = { file: string; variable: string } & Record<"count" | "missing" | "min" | "max" | "mean", number>;

const hasData = existsSync(sharedPath("data"));
const rows = hasData ? readReference<Row[]>("formats.json").filter(({ file }) => /grib|zarr/.test(file)) : [];

async function read(file: string, variable: string) {
  const source = await openInputs([sharedPath(`data/${file}`)], {}, { warn() {}, onFile() {} });
  onTestFinished(() => source.close());
  return source.read(variable);
}

describeWithData("public GRIB files and Zarr stores", () => {
  it.each(rows)(
    "$variable of $file has the statistics that ecCodes or zarr find",
    async ({ file, variable, ...expected }) => {
      const { data } = await read(file, variable);
      let [missing, min, max, sum] = [0, Infinity, -Infinity, 0];
      for (const value of data) {
        if (Number.isNaN(value)) missing++;
        else [min, max, sum] = [Math.min(min, value), Math.max(max, value), sum + value];
      }
      expect([data.length, missing]).toEqual([expected.count, expected.missing]);
      // The reference has nine digits.
      expectClose([min, max, sum / (data.length - missing)], [expected.min, expected.max, expected.mean], {
        relative: 1e-8,
      });
    },
  );
});

describeIf(
  hasData && !!findProgram("grib_get_data"),
  "the public data or ecCodes is absent",
  "public GRIB files",
  () => {
    const run = (program: string, ...args: string[]) =>
      execFileSync(program, args, { encoding: "utf8", maxBuffer: 1e8 }).trim().split("\n");

    it.each(
      rows.filter(
        ({ file, count, variable }) => /grib/.test(file) && count < 3e5 && (!/gfs/.test(file) || variable === "w"),
      ),
    )("$variable of $file has ecCodes' times and positions", async ({ file, variable }) => {
      const field = await read(file, variable);
      const filter = ["-w", `shortName=${variable}`, sharedPath(`data/${file}`)];
      const { values, calendar } = requireTimeAxis(field);
      const times = Array.from(values, (time) =>
        formatTime(time, calendar)
          .replace(/[-:]|:00$/g, "")
          .slice(0, 13)
          .split("T")
          .map(Number)
          .join(" "),
      );
      expect(times).toEqual(run("grib_get", "-p", "validityDate,validityTime", ...filter).map((line) => line.trim()));

      const points = run("grib_get_data", "-m", "0", "-L", "%.6f %.6f", "-w", "count=1", filter[2])
        .slice(1)
        .map((line) => line.trim().split(/\s+/).map(Number));
      const { lat, lon } = field.coords;
      const rowLength = lat.dims[0] === "cell" ? 1 : lon.values.length;
      const found = points.flatMap((_, point) => [
        lat.values[Math.floor(point / rowLength)],
        lon.values[point % lon.values.length],
      ]);
      expectClose(
        found,
        points.flatMap((point) => point.slice(0, 2)),
        { absolute: 1e-6 },
      );
    });
  },
);
