import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectClose, runCommand, ServiceClient, startServe, stopAll, temporaryFolder, until } from "@climodes/testing";
import { listWorkflows } from "@climodes/workflows";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { batchSchema, datasetSchema, jobSchema } from "./store/records";

/** Its columns have the variances 8/3 and 2/3, and no covariance. */
const TABLE = "a,b\n12,20\n8,20\n10,21\n10,19\n";
const dataDir = mkdtempSync(join(tmpdir(), "climodes-test-"));
let client: ServiceClient;
let options: { files: string[]; var: string[] };

beforeAll(async () => {
  client = new ServiceClient((await startServe(dataDir, "--max-upload", "1", "--max-queue", "5")).url);
  options = { files: [await client.upload("rows.csv", TABLE)], var: ["a", "b"] };
});
afterAll(async () => {
  await stopAll();
  rmSync(dataDir, { recursive: true });
});

async function expectProblem(sent: Promise<Response>, status: number, code: string, detail: RegExp) {
  const response = await sent;
  expect(await response.json()).toMatchObject({ status, code, detail: expect.stringMatching(detail) });
  expect([response.status, response.headers.get("content-type")?.split(";")[0]]).toEqual([
    status,
    "application/problem+json",
  ]);
}
const eigenvaluesOf = async (id: string) =>
  (await client.get<{ eigenvalues: number[] }>(`/v1/jobs/${id}/summary`)).eigenvalues;

describe("data sets", () => {
  test("a form's file is stored with its checksum, inspected, listed and deleted", async () => {
    const body = new FormData();
    body.append("file", new Blob([TABLE]), "höhe.csv");
    const dataset = datasetSchema.parse(await (await client.fetch("/v1/datasets", { method: "POST", body })).json());
    expect(dataset).toMatchObject({
      name: "höhe.csv",
      bytes: TABLE.length,
      sha256: createHash("sha256").update(TABLE).digest("hex"),
    });
    const path = `/v1/datasets/${dataset.id}`;
    expect(await client.get(`${path}/inspect?stats=true`)).toMatchObject({
      variables: [{ name: "a", stats: { max: 12 } }, { name: "b" }],
    });

    const first = await client.get<{ next: string }>("/v1/datasets?limit=1");
    expect(first).toEqual({ items: [dataset], next: dataset.id });
    expect(await client.get(`/v1/datasets?cursor=${first.next}`)).toEqual({
      items: [expect.objectContaining({ id: options.files[0] })],
    });
    expect((await client.fetch(path, { method: "DELETE" })).status).toBe(204);
    await expectProblem(client.fetch(path), 404, "NOT_FOUND", /no data set/);
  });

  test("bad uploads are refused, and leave nothing behind", async () => {
    const before = await client.get("/v1/datasets");
    const send = (name: string, body: BodyInit, headers = {}) =>
      client.fetch(`/v1/datasets?name=${encodeURIComponent(name)}`, {
        method: "POST",
        body,
        headers,
        duplex: "half",
      } as RequestInit);
    for (const name of ["../up.csv", "a\\b.csv", "..", "line\nbreak"])
      await expectProblem(send(name, TABLE), 400, "BAD_REQUEST", /plain name/);
    await expectProblem(send("empty.nc", ""), 400, "BAD_REQUEST", /empty/);
    const large = new Blob([new Uint8Array(3 << 20)]);
    await expectProblem(send("declared.nc", large), 413, "UPLOAD_TOO_LARGE", /1 MiB/);
    await expectProblem(send("chunked.nc", large.stream()), 413, "UPLOAD_TOO_LARGE", /1 MiB/);
    const cutShort = '--x\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\na,b\n1,';
    for (const form of ["nonsense", cutShort]) {
      await expectProblem(
        send("form.csv", form, { "content-type": "multipart/form-data; boundary=x" }),
        400,
        "BAD_REQUEST",
        /broke/,
      );
    }

    const staged = () => readdirSync(join(dataDir, "staging")).length;
    const dropped = request(`${client.url}/v1/datasets`, { method: "POST", headers: { "content-length": 1000 } }).on(
      "error",
      () => {},
    );
    dropped.write("only this");
    await until(() => staged() > 0);
    dropped.destroy();
    await until(() => staged() === 0);
    expect(await client.get("/v1/datasets")).toEqual(before);
  });

  test("a file that is no data is named, without the server's paths", async () => {
    const id = await client.upload("page.nc", "<!DOCTYPE html><html><body>404</body></html>");
    await expectProblem(client.fetch(`/v1/datasets/${id}/inspect`), 422, "FILE_DAMAGED", /^page\.nc .*(HTML|web page)/);
  });
});

describe("jobs", () => {
  test("a job is followed to its end, and its model is the input of the next", async () => {
    const id = await client.submit("eof", options, true);
    const events = (await (await client.fetch(`/v1/jobs/${id}/events`)).text()).trim().split("\n\n");
    expect(events.at(-1)).toMatch(/^event: done\ndata: /);
    const job = jobSchema.parse(JSON.parse(events.at(-1)!.split("data: ")[1]));
    expect(job).toMatchObject({ status: "succeeded", attempts: 1 });
    expect(job.files?.map(({ name }) => name)).toEqual(expect.arrayContaining(["model.nc", "pcs.csv", "report.html"]));
    expectClose(await eigenvaluesOf(id), [8 / 3, 2 / 3], { relative: 1e-12 });

    const report = await client.fetch(`/v1/jobs/${id}/files/report.html`);
    expect(report.headers.get("content-security-policy")).toMatch(/^sandbox/);
    expect(await report.text()).not.toContain(dataDir);
    await expectProblem(client.fetch(`/v1/jobs/${id}/files/..%2F..%2Fjob.json`), 404, "NOT_FOUND", /no file/);
    await expectProblem(
      client.fetch(`/v1/jobs/${id}/cancel`, { method: "POST" }),
      409,
      "CONFLICT",
      /already succeeded/,
    );

    const applied = await client.submit("apply", { model: `${id}/model.nc`, files: options.files });
    expect(await client.wait(applied)).toMatchObject({ status: "succeeded" });
    expect((await client.fetch(`/v1/jobs/${id}`, { method: "DELETE" })).status).toBe(204);
    await expectProblem(client.fetch(`/v1/jobs/${id}`), 404, "NOT_FOUND", /no job/);
  });

  test("an analysis that refuses its data fails the job with our code", async () => {
    const id = await client.submit("eof", { ...options, var: ["c"] });
    expect(await client.wait(id)).toMatchObject({
      status: "failed",
      attempts: 1,
      error: { code: "VARIABLE_NOT_FOUND" },
    });
    await expectProblem(client.fetch(`/v1/jobs/${id}/summary`), 409, "CONFLICT", /failed/);
    expect(await client.get("/v1/jobs?status=failed")).toMatchObject({ items: [{ id }] });
  });

  test("one idempotency key starts one job, however many requests race", async () => {
    const send = (body: object) => client.post("/v1/analyses/eof?report=false", body, { "idempotency-key": "k/../1" });
    const answers = await Promise.all([1, 2, 3].map(() => send(options)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 202]);
    const ids = new Set(await Promise.all(answers.map(async (answer) => (await answer.json()).id)));
    expect(ids.size).toBe(1);
    await expectProblem(send({ ...options, modes: 1 }), 409, "CONFLICT", /another request/);
    await client.wait([...ids][0]);
  });

  test("a batch keeps its inputs' order, and outlives their deletion", async () => {
    const inputs = [await client.upload("m.csv", "a,b\n1,0\n-1,0\n"), await client.upload("m.csv", "a,b\n3,0\n-3,0\n")];
    const sent = await client.post("/v1/batches?report=false", {
      analysis: "eof",
      inputs,
      options: { var: ["a", "b"] },
    });
    const batch = batchSchema.parse(await sent.json());
    for (const id of inputs) await client.fetch(`/v1/datasets/${id}`, { method: "DELETE" });
    await until(async () => (await client.get<{ finished: boolean }>(`/v1/batches/${batch.id}`)).finished);
    expectClose((await Promise.all(batch.jobs.map(({ id }) => eigenvaluesOf(id)))).flat(), [2, 18], {
      relative: 1e-12,
    });
  });

  test("bad requests get the right status and say why", async () => {
    const raw = (body: string, type: string) =>
      client.fetch("/v1/analyses/eof", { method: "POST", body, headers: { "content-type": type } });
    await expectProblem(raw("{modes", "application/json"), 400, "BAD_REQUEST", /not valid JSON/);
    await expectProblem(raw("[]", "application/json"), 400, "BAD_REQUEST", /one JSON object/);
    await expectProblem(raw("{}", "text/plain"), 415, "UNSUPPORTED_MEDIA_TYPE", /JSON/);
    const refused = (body: object, detail: RegExp) =>
      expectProblem(client.post("/v1/analyses/eof", { ...options, ...body }), 400, "INVALID_OPTION", detail);
    await refused({ modes: 0 }, /at least 1/);
    for (const name of ["colour", "plugin", "out", "config", "refresh"]) await refused({ [name]: "x" }, /no option/);
    for (const path of [join(dataDir, "store.json"), "../store.json", `${client.url}/health`]) {
      await refused({ files: [path] }, /paths and URLs are not taken/);
      await refused({ weights: path }, /paths and URLs are not taken/);
    }
    await expectProblem(
      client.post("/v1/analyses/convert", { ...options, to: "../x.nc" }),
      400,
      "BAD_REQUEST",
      /plain name/,
    );
    await expectProblem(client.fetch("/v1/jobs?limit=0"), 400, "BAD_REQUEST", /limit/);
    await expectProblem(client.fetch("/v1/jobs/%"), 400, "BAD_REQUEST", /url/i);
    await expectProblem(client.fetch("/v2"), 404, "NOT_FOUND", /no route/);
    const tooMany = { analysis: "eof", inputs: Array(6).fill(options.files[0]) };
    await expectProblem(client.post("/v1/batches", tooMany), 429, "QUEUE_FULL", /limit of 5/);
    expect(await client.get("/ready")).toMatchObject({ status: "ok" });
  });
});

describe("the service itself", () => {
  test("OpenAPI has every workflow's route with its options, and metrics count requests", async () => {
    const document = await client.get<{ openapi: string; paths: object }>("/openapi.json");
    expect(document.openapi).toBe("3.1.0");
    for (const { name } of listWorkflows()) {
      const route = `/v1/analyses/${name.replace(" ", "/")}`;
      expect(document.paths).toHaveProperty([
        route,
        "post",
        "requestBody",
        "content",
        "application/json",
        "schema",
        "properties",
        "seed",
      ]);
    }
    expect(await (await client.fetch("/metrics")).text()).toContain(
      '_count{method="GET",route="/openapi.json",status="200"} 1',
    );
  });

  test("pages of other origins are turned away, under a borrowed name too", async () => {
    for (const headers of [
      { origin: "https://elsewhere.example" },
      { origin: "null" },
      { "sec-fetch-site": "same-site" },
    ]) {
      await expectProblem(client.post("/v1/analyses/eof", options, headers), 403, "FORBIDDEN_ORIGIN", /other origins/);
    }
    const borrowed = request(`${client.url}/v1/jobs`, { headers: { host: "elsewhere.example" } });
    expect(
      await new Promise((resolve) =>
        borrowed.on("response", (response) => resolve(response.resume().statusCode)).end(),
      ),
    ).toBe(403);
  });

  test("with a token, only the probes and the pages answer without it", async () => {
    const { url, stop } = await startServe(temporaryFolder(), "--token", "sesame");
    for (const headers of [{}, { authorization: "Bearer barley" }]) {
      for (const path of ["/v1/jobs", "/metrics", "/v1/%6Aobs"])
        await expectProblem(new ServiceClient(url, headers).fetch(path), 401, "UNAUTHORIZED", /Bearer/);
    }
    for (const path of ["/health", "/", "/docs", "/openapi.json"]) expect((await fetch(url + path)).status).toBe(200);
    expect(await new ServiceClient(url, { authorization: "Bearer sesame" }).get("/v1/jobs")).toEqual({ items: [] });
    await stop();
  });

  test("it does not start on an open address without a token, among other files, or on a newer store", () => {
    const refusal = (folder: string, ...flags: string[]) =>
      runCommand(["serve", "--port", "0", "--data-dir", folder, ...flags]);
    const folder = temporaryFolder();
    expect(refusal(folder, "--host", "0.0.0.0")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/needs a token/),
    });
    writeFileSync(join(folder, "thesis.tex"), "");
    expect(refusal(folder)).toMatchObject({ status: 2, stderr: expect.stringMatching(/holds other files/) });
    writeFileSync(join(folder, "store.json"), '{"format":2}');
    expect(refusal(folder)).toMatchObject({ status: 2, stderr: expect.stringMatching(/format 2.*Upgrade/) });
  });
});
