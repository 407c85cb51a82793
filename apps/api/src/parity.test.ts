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
/** For the commands that the demo does not show. */
const MORE: Record<string, string[]> = {
  inspect: [SLP, "--stats"],
  convert: [SLP, "--regrid", "10", "--to", "coarse.nc"],
  plot: [SLP, "--to", "map.svg"],
  apply: ["eofs-of-pressure/model.nc", SLP],
  demo: ["--only", "eof"],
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
  const upload = (path: string) => client.upload(basename(path), readFileSync(join(folder, path)));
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

/** The two differ in the folders that their files lie in, and in nothing else. */
const withoutFolders = (summary: Summary) =>
  JSON.parse(JSON.stringify(summary).replace(/(?<=[" ])(?:[\w-]+\/)+(?=[\w-]+\.[a-z]+)/g, ""));

test.each(listWorkflows().map(({ name }) => name))(
  "%s gives the same summary over HTTP as on the command line",
  async (name) => {
    const expected =
      shown.find(({ analysis }) => analysis === name) ?? fromCommandLine(...name.split(" "), ...MORE[name]);
    expect(withoutFolders(await overHttp(expected))).toEqual(withoutFolders(expected));
  },
);
