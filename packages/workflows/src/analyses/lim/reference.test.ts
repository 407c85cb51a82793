import { join } from "node:path";
import { describeWithData, expectClose, failure, readReference, sharedPath, temporaryFolder } from "@climodes/testing";
import { expect, it } from "vitest";
import { runWorkflow } from "../../index";

type Modes = { decay: number; period: number | null }[];
type ByVariable = Record<string, number[]>;
interface Reference {
  indices: Record<"G" | "L" | "Q", number[][]> & {
    file: string;
    variables: string[];
    modes: Modes;
    forecastFromLastTimeAtLead6: number[];
    spreadAtLead6: number[];
    crossValidation: Record<"leads" | "correlation" | "persistence", number[]>;
  };
  field: { file: string; tau: number; modes: Modes; negativeNoiseEigenvalues: number };
}

const path = (file: string) => sharedPath(`data/${file}`);
const flat = (modes: unknown) => (modes as Modes).flatMap(({ decay, period }) => [decay, period ?? NaN]);
const summaryOf = async (name: string, options: Record<string, unknown>, out?: string) =>
  (await runWorkflow(`lim ${name}`, options, { out, report: false })).summary;

describeWithData("linear inverse models of public data", () => {
  const reference = () => readReference<Reference>("lim.json");

  it("have NumPy's G, L, Q, modes and forecast for the ORAS5 indices", async () => {
    const [{ indices }, folder] = [reference(), temporaryFolder()];
    const files = [path(indices.file)];
    const summary = await summaryOf("train", { files }, join(folder, "indices"));
    expect(summary).toMatchObject({ states: 10, tau: 1, stateNames: indices.variables });
    for (const name of ["G", "L", "Q"] as const) {
      expectClose((summary[name] as number[][]).flat(), indices[name].flat(), { absolute: 1e-8 });
    }
    expectClose(flat(summary.modes), flat(indices.modes), { relative: 1e-7 });
    const { forecast, spread } = await summaryOf("forecast", {
      model: join(folder, "indices/model.nc"),
      files,
      leads: "6",
    });
    expectClose(Object.values(forecast as ByVariable).flat(), indices.forecastFromLastTimeAtLead6, { absolute: 1e-8 });
    expectClose(Object.values(spread as ByVariable).flat(), indices.spreadAtLead6, { absolute: 1e-8 });
  });

  it("have its cross-validated skill, to the three decimals given", async () => {
    const { indices } = reference();
    const { leads, ...expected } = indices.crossValidation;
    const summary = await summaryOf("validate", { files: [path(indices.file)], leads });
    for (const score of ["correlation", "persistence"] as const) {
      expectClose((summary[score] as ByVariable).Nino34, expected[score], { absolute: 5e-4 });
    }
  });

  it("have its modes for the tropical Pacific SST", async () => {
    const { field } = reference();
    const summary = await summaryOf("train", { files: [path(field.file)], tau: field.tau });
    expectClose(flat(summary.modes), flat(field.modes), { relative: 1e-4 });
    expect(summary.negativeNoiseEigenvalues).toBe(field.negativeNoiseEigenvalues);
  });

  it("beat persistence at six months on the Kaplan SST", async () => {
    const files = [path("fields/kaplan_ssta_eqpac_monthly_1856-2014.nc")];
    const scores = (await summaryOf("validate", { files, leads: "6" })) as Record<string, ByVariable>;
    expect(scores.correlation.ssta[0]).toBeGreaterThan(scores.persistence.ssta[0]);
    expect(scores.rmse.ssta[0]).toBeLessThan(scores.persistenceRmse.ssta[0]);
  });

  it("have NumPy's scores on later years of three daily ERA-Interim fields", async () => {
    const files = ["z500", "mslp", "t850"].map((name) => path(`fields/erai_${name}_weurope_daily.nc`));
    const folder = temporaryFolder();
    const training = { files, time: "2000/2008", anomalies: true, runningMean: 7, tau: 5, modes: "z=6,msl=5,t=4" };
    expect(await summaryOf("train", training, join(folder, "daily"))).toMatchObject({ states: 15, step: "1 day" });
    const model = join(folder, "daily/model.nc");
    const scores = await summaryOf("verify", { model, files, init: "2009/2010", leads: "10" });
    // The same steps in NumPy: least squares for the harmonics, a full SVD, and G² for the lead.
    expectClose(Object.values(scores.hss as ByVariable).flat(), [0.08669, 0.13985, 0.06763], { absolute: 1e-4 });
    expectClose(Object.values(scores.rpss as ByVariable).flat(), [0.00406, 0.04742, -0.03471], { absolute: 1e-4 });
    await expect(summaryOf("forecast", { model, files: files.slice(1) })).rejects.toThrow(
      failure("VARIABLE_NOT_FOUND", /needs the variable z/),
    );
  });
});
