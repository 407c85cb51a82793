import { join } from "node:path";
import { expectClose, failure, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { runWorkflow } from "../../index";
import { writeFolder } from "../../output/folder";
import { syntheticPressure } from "../weather-types/synthetic";

describe("procrustes", () => {
  it("finds the scale of a model that is half too weak, from daily fields, saved models and stacks of maps", async () => {
    const folder = temporaryFolder();
    const at = (...parts) => join(folder, ...parts);
    const slp = syntheticPressure({ seed: 1, winters: 2, step: 11 });
    const weak = { ...slp, data: slp.data.map((value) => value / 2) };
    await writeFolder(folder, {
      "reference.nc": { fields: [slp], attrs: {} },
      "model.nc": { fields: [weak], attrs: {} },
    });
    const daily = { model: at("model.nc"), reference: at("reference.nc"), restarts: 10 };
    const expectScale = async (options, scale, settings) => {
      const { types } = (await runWorkflow("procrustes", { ...daily, ...options }, settings)).summary;
      expectClose(
        types.flatMap((pair) => [pair.scale, pair.disparity]),
        [scale, 0, scale, 0, scale, 0],
        { absolute: 1e-6 },
      );
    };

    await expect(runWorkflow("procrustes", daily)).rejects.toThrow(failure("INVALID_OPTION", /--k/));
    await expectScale({ k: 3, runningMean: 5 }, 2);
    await runWorkflow(
      "weather-types",
      { files: at("reference.nc"), k: 3, restarts: 10, surrogates: 0 },
      { out: at("types"), report: false },
    );
    await expectScale({ reference: at("types", "model.nc") }, 2, { out: at("out"), report: false });
    await expectScale({ model: at("out", "corrected.nc"), var: "corrected", reference: at("types", "model.nc") }, 1);
  });

  it("fits two tables of points", async () => {
    const folder = temporaryFolder();
    await writeFolder(folder, { "a.csv": "x,y\n0,0\n1,0\n0,2\n", "b.csv": "x,y\n5,5\n5,8\n-1,5\n" });
    const inputs = { model: join(folder, "a.csv"), reference: join(folder, "b.csv") };
    const [free] = (await runWorkflow("procrustes", inputs)).summary.types;
    expectClose([free.scale, free.disparity, ...free.translation], [3, 0, 5, 5], { absolute: 1e-12 });
    const [rigid] = (await runWorkflow("procrustes", { ...inputs, scaling: "off" })).summary.types;
    expectClose([rigid.scale, rigid.disparity], [1, 4 / 9], { absolute: 1e-12 });
  });
});
