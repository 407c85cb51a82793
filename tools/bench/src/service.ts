// The HTTP service under load, on loopback.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startRedis, startServe, startWorker, stopAll } from "../../testing/src/processes";
import { ServiceClient } from "../../testing/src/service-client";
import { createRandom } from "@climodes/core";
import { loadCases } from "./find-cases";

const folder = mkdtempSync(join(tmpdir(), "climodes-bench-"));
const QUIET = ["--log-level", "warn"];

function randomTable(rows: number): string {
  const { normal } = createRandom();
  return ["a,b,c,d", ...Array.from({ length: rows }, () => [normal(), normal(), normal(), normal()].join(","))].join(
    "\n",
  );
}

/** Seconds from submitting the jobs, all at once, until the last has succeeded. */
async function timeJobs(client: ServiceClient, count: number, analysis: string, options: object): Promise<number> {
  const start = performance.now();
  const ids = await Promise.all(Array.from({ length: count }, () => client.submit(analysis, options)));
  for (const id of ids) {
    // Asking again and again would take a good part of a core from the workers.
    await (await client.fetch(`/v1/jobs/${id}/events`)).text();
    const { status, error } = await client.get(`/v1/jobs/${id}`);
    if (status !== "succeeded") throw new Error(`A job ended as ${status}: ${error?.message}`);
  }
  return (performance.now() - start) / 1000;
}

async function manySmallJobs(client: ServiceClient): Promise<string> {
  const files = [await client.upload("small.csv", randomTable(200))];
  return `all succeeded in ${(await timeJobs(client, 200, "eof", { files })).toFixed(1)} s`;
}

async function statusUnderLoad(client: ServiceClient): Promise<string> {
  const [omi] = await loadCases("omi.ts");
  await omi.prepare?.({ folder, scale: 1 });
  const id = await client.submit(
    "omi",
    { files: [await client.upload("olr.nc", readFileSync(join(folder, "olr.nc")))] },
    true,
  );
  const delays: number[] = [];
  let status = "queued";
  for (; status === "queued" || status === "running"; await sleep(5)) {
    const start = performance.now();
    ({ status } = await client.get(`/v1/jobs/${id}`));
    delays.push(performance.now() - start);
  }
  if (status !== "succeeded") throw new Error(`The OMI job ended as ${status}.`);
  const at = (share: number): string => delays.toSorted((a, b) => a - b)[Math.floor(share * delays.length)].toFixed(1);
  return `median ${at(0.5)} ms, p99 ${at(0.99)} ms over ${delays.length} calls`;
}

async function secondWorker(): Promise<string> {
  const [dataDir, { url: redis }] = [join(folder, "shared"), await startRedis()];
  const client = new ServiceClient((await startServe(dataDir, "--redis", redis, ...QUIET)).url);
  const options = { files: [await client.upload("rows.csv", randomTable(20_000))], k: 25, restarts: 20 };
  const seconds: number[] = [];
  for (const workers of [1, 2]) {
    await startWorker(dataDir, redis, "--threads", "1", ...QUIET);
    await timeJobs(client, 2 * workers, "cluster", options);
    seconds.push(await timeJobs(client, 24, "cluster", options));
  }
  return `${(seconds[0] / seconds[1]).toFixed(2)}× (24 k-means jobs in ${seconds[1].toFixed(1)} s, against ${seconds[0].toFixed(1)} s)`;
}

try {
  const client = new ServiceClient((await startServe(join(folder, "alone"), ...QUIET)).url);
  console.log("| Load | Result |\n| --- | --- |");
  console.log(`| 200 small jobs submitted at once | ${await manySmallJobs(client)} |`);
  console.log(`| Status calls during a full-size OMI job | ${await statusUnderLoad(client)} |`);
  console.log(`| Two single-threaded workers against one | ${await secondWorker()} |`);
} finally {
  await stopAll();
  rmSync(folder, { recursive: true });
}
