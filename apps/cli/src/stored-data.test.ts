import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  appliedResults,
  expectClose,
  runCommand,
  ServiceClient,
  startServe,
  stopAll,
  temporaryFolder,
} from "@climodes/testing";
import { afterEach, expect, test } from "vitest";

// The first release wrote these files, and the results that they gave then.
const stored = fileURLToPath(new URL("../../../test-data/format-1", import.meta.url));
const expected: Record<string, { data: string; results: Record<string, number[]> }> = JSON.parse(
  readFileSync(join(stored, "expected.json"), "utf8"),
);

afterEach(stopAll);

test.each(Object.entries(expected))(
  "%s of format 1 gives the results that it gave, and can be drawn",
  (model, { data, results }) => {
    const out = temporaryFolder();
    const found = appliedResults(join(stored, model), join(stored, data), out);
    expect(Object.keys(results).length).toBeGreaterThan(0);
    for (const [name, values] of Object.entries(results))
      expectClose(found[name], values, { relative: 1e-9, absolute: 1e-9 });
    expect(runCommand(["plot", join(stored, model), "--to", join(out, "figure.svg")])).toMatchObject({ status: 0 });
  },
);

test("a job store of format 1 opens whole: its results, its key and its waiting job", async () => {
  const dataDir = temporaryFolder();
  cpSync(join(stored, "store"), dataDir, { recursive: true });
  const client = new ServiceClient((await startServe(dataDir)).url);
  const [dataset] = (await client.get<{ items: { id: string }[] }>("/v1/datasets")).items;
  const [waiting, finished] = (await client.get<{ items: { id: string }[] }>("/v1/jobs")).items;

  const repeat = await client.post(
    "/v1/batches?report=false",
    { analysis: "eof", inputs: [dataset.id] },
    { "idempotency-key": "format-1" },
  );
  expect([repeat.status, await repeat.json()]).toMatchObject([200, { finished: true, jobs: [{ id: finished.id }] }]);
  expect(await client.wait(waiting.id)).toMatchObject({ status: "succeeded" });
  const eigenvalues = async ({ id }: { id: string }) =>
    (await client.get<{ eigenvalues: number[] }>(`/v1/jobs/${id}/summary`)).eigenvalues;
  expectClose([...(await eigenvalues(finished)), ...(await eigenvalues(waiting))], [8 / 3, 2 / 3, 8 / 3], {
    relative: 1e-12,
  });
});
