import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { runCommand, ServiceClient, startServe, stopAll } from "@climodes/testing";
import { describeOptions, findWorkflow, listWorkflows } from "@climodes/workflows";
import { afterAll, beforeAll, expect, test } from "vitest";

interface Summary {
  analysis: string;
  options: Record<string, unknown>;
}

const folder = mkdtempSync(join(tmpdir(), "climodes-test-"));
const SLP = "data/synthetic-atlantic-slp.nc";
const INDEX = "the-mjo-index/index.csv";
/** For the commands that the demo does not show. */
const MORE: Record<string, string[]> = {
  inspect: [SLP, "--stats"],
  convert: [SLP, "--regrid", "10", "--to", "coarse.nc"],
  plot: [SLP, "--to", "map.svg"],
  apply: ["eofs-of-pressure/model.nc", SLP],
  demo: ["--only", "eof"],
  "lim train": [SLP, "--modes", "4", "--out", "lim"],
  "lim verify": ["lim/model.nc", SLP, "--leads", "1,2"],
  "lim simulate": ["lim/model.nc", "--steps", "10"],
  "omi-eofs": ["the-mjo-index/model.nc"],
  "omi-events": [INDEX],
  "omi-composite": [INDEX, "data/synthetic-olr.nc"],
  "omi-compare": [INDEX, INDEX],
};
let client: ServiceClient;
let shown: Summary[];

function fromCommandLine(...args: string[]) {
  const { stdout, stderr, status } = runCommand([...args, "--json", "--no-report"], folder);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

beforeAll(async () => {
  const { analyses } = fromCommandLine("demo", "--out", ".");
  shown = analyses.map((one: { folder: string }) =>
    JSON.parse(readFileSync(join(folder, one.folder, "summary.json"), "utf8")),
  );
  client = new ServiceClient((await startServe(join(folder, "service"))).url);
});
afterAll(async () => {
  await stopAll();
  rmSync(folder, { recursive: true });
});

async function overHttp({ analysis, options }: Summary) {
  const sent = { ...options };
  const uploads: Record<string, Promise<string>> = {};
  const upload = (path: string) => (uploads[path] ??= client.upload(basename(path), readFileSync(join(folder, path))));
  for (const { name, path, keywords } of describeOptions(findWorkflow(analysis).schema)) {
    const value = options[name] as string | string[] | undefined;
    if (!path || value === undefined || keywords?.includes(value as string)) continue;
    if (Array.isArray(value)) sent[name] = await Promise.all(value.map(upload));
    else sent[name] = path === "input" ? await upload(value) : basename(value);
  }
  const job = await client.wait(await client.submit(analysis, sent));
  expect(job).toMatchObject({ status: "succeeded" });
  return client.get<Summary>(`/v1/jobs/${job.id}/summary`);
}

/** The two differ in the folders that their files lie in, and in the time that a comparison of methods measures. */
const comparable = (summary: Summary) =>
  JSON.parse(
    JSON.stringify(summary, (key, value) => (key === "seconds" ? 0 : value)).replace(
      /(?<=[" ])(?:[\w-]+\/)+(?=[\w-]+\.[a-z]+)/g,
      "",
    ),
  );

test.each(listWorkflows().map(({ name }) => name))(
  "%s gives the same summary over HTTP as on the command line",
  async (name) => {
    const expected =
      shown.find(({ analysis }) => analysis === name) ?? fromCommandLine(...name.split(" "), ...MORE[name]);
    expect(comparable(await overHttp(expected))).toEqual(comparable(expected));
  },
);
