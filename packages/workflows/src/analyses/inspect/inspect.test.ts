import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWithData, expectClose, readReference, sharedPath, temporaryFolder } from "@climodes/testing";
import { expect, it } from "vitest";
import { runWorkflow } from "../../run/run-workflow";
import type { Statistics } from "./statistics";

interface Reference extends Statistics {
  file: string;
  variable: string;
  dims?: string[];
  shape?: number[];
  time?: { first: string; last: string };
}

async function inspect(path: string, options: object = {}) {
  const { summary } = await runWorkflow("inspect", { files: [path], ...options });
  return summary as { variables: { name: string; stats: Statistics }[]; time: object | null };
}

it("reports a table's dates and statistics, within a selection", async () => {
  const path = join(temporaryFolder(), "buoy.csv");
  writeFileSync(path, "date,hs,gone\n2000-01-13,1,\n2000-01-14,,\n2000-01-15,4,\n2000-02-01,9,1\n");
  expect(await inspect(path, { stats: true, months: [1] })).toMatchObject({
    format: "csv",
    time: {
      calendar: "standard",
      first: "2000-01-13T00:00:00",
      last: "2000-01-15T00:00:00",
      steps: 3,
      interval: "1 day",
    },
    variables: [
      { name: "hs", dims: ["time"], shape: [3], stats: { missing: 1, min: 1, max: 4, mean: 2.5 } },
      { name: "gone", stats: { missing: 3, min: null, max: null, mean: null } },
    ],
  });
});

describeWithData("inspect on public data", () => {
  it("reads what netCDF4, ecCodes and zarr read", async () => {
    const references = readReference<Reference[]>("formats.json");
    for (const file of new Set(references.map((reference) => reference.file))) {
      const { variables, time } = await inspect(sharedPath(`data/${file}`), { stats: true });
      for (const reference of references.filter((one) => one.file === file)) {
        const { count, missing, min, max, mean, dims, shape } = reference;
        const found = variables.find(({ name }) => name === reference.variable);
        expect(found, `${reference.variable} in ${file}`).toMatchObject({
          stats: { count, missing },
          ...(dims && { dims }),
          ...(shape && { shape }),
        });
        // The references have nine digits. ecCodes unpacks in Float64 what we may hold in Float32.
        const tolerance = file.includes("grib")
          ? { relative: 1e-7, absolute: 1e-8 * max }
          : { relative: 1e-8, absolute: 1e-15 };
        expectClose([found!.stats.min, found!.stats.max, found!.stats.mean], [min, max, mean], tolerance);
        if (reference.time) expect(time, file).toMatchObject(reference.time);
      }
    }
  }, 120_000);

  it.each(["fields", "waves", "extremes"])(
    "opens every file of %s without flags",
    async (folder) => {
      for (const name of readdirSync(sharedPath(`data/${folder}`))) {
        expect((await inspect(sharedPath(`data/${folder}/${name}`))).variables.length, name).toBeGreaterThan(0);
      }
    },
    60_000,
  );
});
