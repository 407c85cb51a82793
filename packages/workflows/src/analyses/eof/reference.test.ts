import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dateOf, readDataset } from "@climodes/core";
import { eof, eofFromDataset } from "@climodes/eof";
import { openNetcdf } from "@climodes/io-netcdf/node";
import { describeWithData, expectClose, readReference, sharedPath, temporaryFolder } from "@climodes/testing";
import { expect, it } from "vitest";
import { runWorkflow } from "../../index";

type Lists<Key extends string> = Record<Key, number[]>;
interface Reference {
  single: (Lists<
    "eigenvalues" | "varianceFraction" | "northErrors" | "eofsAtCell" | "correlationAtCell" | "covarianceAtCell"
  > & {
    file: string;
    variable: string;
    weights: "coslat" | "none";
    totalVariance: number;
    firstThreeTimesOfPcs: number[][];
    cell: number;
  })[];
  multivariate: { files: string[]; eigenvalues: number[] };
  varimax: { file: string; variances: number[] };
  mca: { files: string[] } & Lists<"singularValues" | "squaredCovarianceFraction">;
}

const path = (file: string) => sharedPath(`data/${file}`);
const agreed = { relative: 1e-6 };
const summaryOf = async (name: string, options: Record<string, unknown>, out?: string) =>
  (await runWorkflow(name, options, { out, report: false })).summary as Record<string, number[]>;

async function read(file: string, variable?: string) {
  const source = await openNetcdf(file);
  const dataset = variable ? { fields: [await source.read(variable)], attrs: {} } : await readDataset(source);
  await source.close();
  return dataset;
}

describeWithData("EOFs of real fields, against eofs 2.0 and NumPy", () => {
  const reference = () => readReference<Reference>("eof.json");

  it.each([0, 1, 2, 3, 4, 5])("agree in case %i, from the saved model and by iteration", async (index) => {
    const { file, variable, weights, cell, ...expected } = reference().single[index];
    const out = temporaryFolder();
    const summary = await summaryOf("eof", { files: [path(file)], var: [variable], weights, modes: 5 }, out);
    for (const key of ["eigenvalues", "varianceFraction", "totalVariance", "northErrors"] as const) {
      expectClose(summary[key], expected[key], agreed);
    }
    const iterated = eof(await read(path(file), variable), { weights, modes: 5, method: "krylov" });
    for (const model of [eofFromDataset(await read(join(out, "model.nc"))), iterated]) {
      const atCell = ({ data }: { data: ArrayLike<number> }) =>
        [0, 1, 2].map((mode) => data[(mode * data.length) / 5 + cell]);
      expectClose(model.pcs({ modes: 3 }).data.subarray(0, 9), expected.firstThreeTimesOfPcs.flat(), agreed);
      expectClose(atCell(model.eofs()), expected.eofsAtCell, agreed);
      expectClose(atCell(model.correlationMaps()), expected.correlationAtCell, agreed);
      expectClose(atCell(model.covarianceMaps()), expected.covarianceAtCell, agreed);
    }
  });

  it("agree for three standardised variables", async () => {
    const { files, eigenvalues } = reference().multivariate;
    const options = { files: files.map(path), var: "z,msl,t", standardize: true, weights: "none", modes: 5 };
    expectClose((await summaryOf("eof", options)).eigenvalues, eigenvalues, agreed);
  });

  it("agree after varimax", async () => {
    const { file, variances } = reference().varimax;
    expectClose(
      (await summaryOf("eof", { files: [path(file)], modes: 5, rotate: "varimax" })).eigenvalues,
      variances,
      agreed,
    );
  });

  it("agree for maximum covariance", async () => {
    const { files, singularValues, squaredCovarianceFraction } = reference().mca;
    const summary = await summaryOf("mca", { left: path(files[0]), right: path(files[1]), modes: 3 });
    expectClose(summary.singularValues, singularValues, agreed);
    expectClose(summary.squaredCovarianceFraction, squaredCovarianceFraction, agreed);
  });

  it("give a first Pacific PC that follows the Oceanic Niño Index, with a correlation of 0.94", async () => {
    const pcs = eof((await read(path("fields/ssta_tropac_2deg_monthly_1970-2003.nc"))).fields[0], { modes: 1 }).pcs();
    // One row for each month from January 1950, with the anomaly last.
    const oni = readFileSync(path("fields/index_oni.ascii.txt"), "utf8").trim().split("\n").slice(1);
    const { values, calendar } = pcs.coords[pcs.dims[0]];
    const index = Array.from(values, (time) => {
      const { year, month } = dateOf(time, calendar!);
      return Number(oni[12 * (year - 1950) + month - 1].trim().split(/\s+/)[3]);
    });
    const mean = index.reduce((a, b) => a + b) / index.length;
    const dot = (a: ArrayLike<number>, b: ArrayLike<number>) =>
      Array.from(a).reduce((sum, value, i) => sum + value * b[i], 0);
    const centred = index.map((value) => value - mean);
    expect(dot(centred, pcs.data) / Math.sqrt(dot(centred, centred) * dot(pcs.data, pcs.data))).toBeCloseTo(0.939, 3);
  });
});
