import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  describeIf,
  expectClose,
  findProgram,
  ServiceClient,
  startRedis,
  startServe,
  startWorker,
  stopAll,
  temporaryFolder,
  until,
} from "@climodes/testing";
import { afterEach, describe, expect, test } from "vitest";

afterEach(stopAll);

const HOLD = "while (!fs.existsSync(gate)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);";

/** A data directory, and a plugin that misbehaves as told in every process that is about to run a job. */
function setUp(misbehaviour: string) {
  const folder = temporaryFolder();
  const [gate, pidFile, plugin] = ["gate", "pid", "plugin.mjs"].map((name) => join(folder, name));
  const source = `import fs from "node:fs";
    const gate = ${JSON.stringify(gate)};
    if (process.send) { fs.writeFileSync(${JSON.stringify(pidFile)}, String(process.pid)); ${misbehaviour} }
    export default { name: "misbehaving" };`;
  writeFileSync(plugin, source);
  const runnerPid = () => until(() => existsSync(pidFile) && Number(readFileSync(pidFile, "utf8")));
  return { dataDir: join(folder, "data"), flags: ["--plugin", plugin], open: () => writeFileSync(gate, ""), runnerPid };
}

async function submitJobs(client: ServiceClient, count: number) {
  const files = [await client.upload("rows.csv", "a,b\n12,20\n8,20\n10,21\n10,19\n")];
  const ids = [];
  while (ids.length < count) ids.push(await client.submit("eof", { files, var: ["a", "b"] }));
  return ids;
}

async function expectAllSucceed(client: ServiceClient, ids: string[]) {
  for (const id of ids) {
    expect(await client.wait(id)).toMatchObject({ status: "succeeded" });
    expectClose((await client.get<{ eigenvalues: number[] }>(`/v1/jobs/${id}/summary`)).eigenvalues, [8 / 3, 2 / 3], {
      relative: 1e-12,
    });
  }
}

/** An orphan stays a zombie until something reaps it, which a container may never do. */
function hasEnded(pid: number) {
  try {
    return (
      process.kill(pid, 0) && process.platform === "linux" && /\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"))
    );
  } catch {
    return true;
  }
}

describe("one process", () => {
  test.each([
    ["SIGKILL", 2],
    ["SIGTERM", 1],
  ] as const)("running and queued jobs outlive a %s of the server", async (signal, attempts) => {
    const { dataDir, flags, open, runnerPid } = setUp(HOLD);
    const first = await startServe(dataDir, ...flags);
    const ids = await submitJobs(new ServiceClient(first.url), 3);
    const runner = await runnerPid();
    await first.stop(signal);
    await until(() => hasEnded(runner));
    open();
    const client = new ServiceClient((await startServe(dataDir)).url);
    await expectAllSucceed(client, ids);
    expect((await client.wait(ids[0])).attempts).toBe(attempts);
  });

  test("cancelling stops a running job and skips a queued one", async () => {
    const { dataDir, flags, open, runnerPid } = setUp(HOLD);
    const client = new ServiceClient((await startServe(dataDir, ...flags)).url);
    const [running, queued, last] = await submitJobs(client, 3);
    const runner = await runnerPid();
    for (const id of [queued, running])
      expect(await (await client.post(`/v1/jobs/${id}/cancel`, {})).json()).toMatchObject({ status: "cancelled" });
    await until(() => hasEnded(runner));
    open();
    await expectAllSucceed(client, [last]);
    expect(await client.wait(queued)).toMatchObject({ status: "cancelled", attempts: 0 });
  });

  test.each([
    ["always crashes", "process.kill(process.pid, 'SIGKILL');", [], "WORKER_FAILED", 3],
    ["takes too long", HOLD, ["--job-timeout", "1"], "JOB_TIMEOUT", 1],
    [
      "takes too much memory",
      `globalThis.kept = Buffer.alloc(300 << 20, 1); ${HOLD}`,
      ["--job-memory", "200"],
      "TOO_LARGE",
      1,
    ],
  ])("a job that %s ends as failed", async (_, misbehaviour, limits, code, attempts) => {
    const { dataDir, flags } = setUp(misbehaviour);
    const client = new ServiceClient((await startServe(dataDir, ...flags, ...limits)).url);
    const [id] = await submitJobs(client, 1);
    expect(await client.wait(id)).toMatchObject({ status: "failed", attempts, error: { code } });
  });
});

describeIf(findProgram("redis-server") !== undefined, "redis-server is not installed", "workers on Redis", () => {
  async function startCluster(misbehaviour: string) {
    const setting = setUp(misbehaviour);
    const redis = await startRedis();
    const client = new ServiceClient((await startServe(setting.dataDir, "--redis", redis.url)).url);
    return { ...setting, redis, client, addWorker: () => startWorker(setting.dataDir, redis.url, ...setting.flags) };
  }

  test("jobs fan out, and another worker takes over from one that is killed", async () => {
    const { client, addWorker, open } = await startCluster(HOLD);
    const [doomed, survivor] = [await addWorker(), await addWorker()];
    const ids = await submitJobs(client, 4);
    await until(() => [doomed, survivor].every((worker) => worker.log().includes("job started")));
    await doomed.stop("SIGKILL");
    open();
    await expectAllSucceed(client, ids);
    await until(() => survivor.log().match(/"published":true/g)?.length === 4);
    expect((await Promise.all(ids.map((id) => client.wait(id)))).map(({ attempts }) => attempts).sort()).toEqual([
      1, 1, 1, 2,
    ]);
  });

  test("a Redis that loses everything loses no job, and none runs twice", async () => {
    const { client, addWorker, open, redis } = await startCluster(HOLD);
    await addWorker();
    const before = await submitJobs(client, 2);
    await client.wait(before[0], "running");
    await redis.stop("SIGKILL");
    await until(async () => (await client.fetch("/ready")).status === 503);
    const during = await submitJobs(client, 1);
    await startRedis(redis.url);
    await addWorker();
    await until(async () => (await client.get<{ items: [] }>("/v1/jobs?status=running")).items.length === 2);
    open();
    await expectAllSucceed(client, [...before, ...during]);
    expect((await client.wait(before[0])).attempts).toBe(1);
  });

  test("a job that always kills its worker ends as failed", async () => {
    const { client, addWorker } = await startCluster("process.kill(process.ppid, 'SIGKILL'); process.exit();");
    for (let workers = 0; workers < 4; workers++) await addWorker();
    const [id] = await submitJobs(client, 1);
    expect(await client.wait(id)).toMatchObject({ status: "failed", attempts: 3, error: { code: "WORKER_FAILED" } });
  });
});
