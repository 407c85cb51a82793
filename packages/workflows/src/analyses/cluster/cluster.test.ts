import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWithData, failure, readReference, sharedPath, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { runWorkflow } from "../../index";

const WAVES = `time,hs,dp,site
2001-01-01,1,359,north
2001-01-02,,10,north
2001-01-03,5,179,south
2001-02-01,1,1,north
2001-02-02,5,181,north
2001-02-03,1,0,north
`;

function setUp(text = WAVES) {
  const folder = temporaryFolder();
  const write = (name, contents) => (writeFileSync(join(folder, name), contents), join(folder, name));
  const column = (path, name) => {
    const [header, ...rows] = readFileSync(join(folder, path), "utf8")
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    return rows.map((row) => Number.parseFloat(row[header.indexOf(name)]));
  };
  const into = (name) => ({ out: join(folder, name), report: false });
  return { files: write("waves.csv", text), write, column, into };
}

const chosen = { var: "hs,dp", directional: "dp", k: 2 };

describe("cluster", () => {
  it("writes one label for each row of the input, and a model that apply repeats", async () => {
    const { files, write, column, into } = setUp();
    const { summary } = await runWorkflow("cluster", { files, ...chosen, classes: "site" }, into("fit"));
    expect(summary).toMatchObject({
      method: "kmeans",
      k: 2,
      sizes: [3, 2],
      skipped: 1,
      centroids: [
        [1, 0],
        [5, 180],
      ],
    });
    expect(summary.classes).toEqual({
      classes: ["north", "south"],
      probabilities: [
        [1, 0],
        [0.5, 0.5],
      ],
    });
    expect(column("fit/labels.csv", "label")).toEqual([1, NaN, 2, 1, 2, 1]);

    const model = join(into("fit").out, "model.nc");
    const renamed = write("new.csv", "from,height\n170,4\n350,2\n");
    await runWorkflow("apply", { model, files: renamed, var: "height,from", reconstruct: true }, into("new"));
    expect(column("new/labels.csv", "label")).toEqual([2, 1]);
    expect(column("new/reconstruction.csv", "hs")).toEqual([5, 1]);
    await expect(runWorkflow("apply", { model, files: renamed })).rejects.toThrow(failure("VARIABLE_NOT_FOUND", /hs/));

    const init = join(into("fit").out, "centroids.csv");
    expect((await runWorkflow("cluster", { files, ...chosen, k: undefined, init })).summary.centroids).toEqual(
      summary.centroids,
    );
  });

  it("numbers rows as the file does, also after a selection", async () => {
    const { files } = setUp();
    const { summary } = await runWorkflow("cluster", { files, ...chosen, method: "mda", months: "2", firstRow: 5 });
    expect(summary.rows).toEqual([5, 4]);
  });

  it("keeps a column that is called as one of its own", async () => {
    const { files, column, into } = setUp("size,label\n1,7\n1,7\n9,2\n");
    await runWorkflow("cluster", { files, k: 2 }, into("out"));
    expect([column("out/centroids.csv", "size"), column("out/centroids.csv", "cluster_size")]).toEqual([
      [1, 9],
      [2, 1],
    ]);
  });

  it("warns of an undeclared direction and of another method's option", async () => {
    const { summary } = await runWorkflow("cluster", { files: setUp().files, var: "hs,dp", k: 2, grid: "1x2" });
    expect(summary.warnings.join()).toMatch(/--grid belongs to --method som.*--directional dp/);
  });

  it.each([
    [{ k: 2 }, "INVALID_DATA", /site .* holds text.*--var/],
    [{ k: 2, var: "hs,site" }, "INVALID_DATA", /site holds text/],
    [{ k: 3, var: "hs" }, "TOO_FEW_VALUES", /2 distinct rows/],
    [{ k: 2, var: "hs", bounds: "hs=8/0" }, "INVALID_OPTION", /reversed/],
    [{ var: "hs" }, "INVALID_OPTION", /--k is missing/],
  ])("refuses %o", async (options, code, message) => {
    await expect(runWorkflow("cluster", { files: setUp().files, ...options })).rejects.toThrow(failure(code, message));
  });
});

describe("sample", () => {
  it("writes one sample for each stratum, and a model that finds real rows", async () => {
    const { files, column, into } = setUp();
    await runWorkflow("sample", { bounds: "hs=0/8", n: 2, centred: true }, into("out"));
    const samples = column("out/samples.csv", "hs");
    expect(samples.toSorted()).toEqual([2, 6]);
    const { summary } = await runWorkflow("apply", { model: join(into("out").out, "model.nc"), files });
    expect(summary.rows).toEqual(samples.map((hs) => (hs === 2 ? 0 : 2)));
  });

  it.each(["hs=8/0", "hs", "hs=0/1,hs=2/3", "hs=a/b", "=0/1"])("refuses the bounds %s", async (bounds) => {
    await expect(runWorkflow("sample", { bounds })).rejects.toThrow(failure("INVALID_OPTION"));
  });
});

describeWithData("six years of hourly sea states", () => {
  const run = async (options) => {
    const { waves } = readReference("clustering.json");
    const shared = { files: sharedPath(`data/${waves.file}`), var: "hs,tp,dp", directional: "dp", k: 25 };
    return { waves, ...(await runWorkflow("cluster", { ...shared, ...options })) };
  };

  it("MDA picks NumPy's rows, in order", async () => {
    const { summary, waves } = await run({ method: "mda" });
    expect(summary.rows).toEqual(waves.mdaRows);
  });

  it("k-means comes within 1 % of scikit-learn's best inertia", async () => {
    const { summary, waves } = await run({});
    expect(Math.abs(summary.inertia / waves.kmeansBestInertiaOf30 - 1)).toBeLessThan(0.01);
  });
});

it("points to the self-organising map when only its grid is given", async () => {
  await expect(runWorkflow("cluster", { files: setUp().files, var: "hs", grid: "1x2" })).rejects.toThrow(
    failure("INVALID_OPTION", /add --method som/),
  );
});
