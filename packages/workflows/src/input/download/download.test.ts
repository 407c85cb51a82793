import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingHttpHeaders, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import type { Progress } from "@climodes/core";
import { failure, temporaryFolder } from "@climodes/testing";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { download, publicUrl, type DownloadOptions } from "./index";

const DATA = "x\n1\n2\n";
const KEY = "0123abcd";
const send: RequestListener = (_, response) => response.end(DATA);
const answer =
  (status: number, headers = {}): RequestListener =>
  (_, response) =>
    response.writeHead(status, headers).end();
const breakOff: RequestListener = (_, response) =>
  response.writeHead(200, { "content-length": 99 }).write("x\n", () => response.destroy());

/** A server on this machine that gives these answers in turn, and then the last one again. */
async function serve(...answers: RequestListener[]) {
  const requests: IncomingHttpHeaders[] = [];
  const server = createServer((request, response) =>
    answers[Math.min(requests.push(request.headers), answers.length) - 1](request, response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url: `http://${host}/data.csv`, host, requests };
}

function client() {
  const cacheDir = temporaryFolder();
  const warnings: string[] = [];
  const get = async (url: string, options: DownloadOptions = {}, hooks = {}) =>
    readFileSync(
      await download(url, { cacheDir, ...options }, { warn: (text) => warnings.push(text), ...hooks }),
      "utf8",
    );
  return { get, warnings, files: () => readdirSync(cacheDir) };
}

afterEach(() => void vi.unstubAllEnvs());

it("fetches once, with progress, and again only when asked", async () => {
  const { url, requests } = await serve(send, (_, response) =>
    response.setHeader("content-encoding", "gzip").end(gzipSync("newer")),
  );
  const { get } = client();
  const reports: Progress[] = [];
  expect(await get(url, {}, { onProgress: (progress: Progress) => reports.push(progress) })).toBe(DATA);
  expect(reports.at(-1)).toEqual({ stage: "Downloading data.csv", done: 6, total: 6 });
  expect([await get(url), requests.length]).toEqual([DATA, 1]);
  expect([await get(url, { refresh: true }), await get(url), requests.length]).toEqual(["newer", "newer", 2]);
});

it("tries again after 429, 5xx and a broken connection", async () => {
  const { url } = await serve(breakOff, answer(429, { "retry-after": "0" }), answer(503, { "retry-after": "0" }), send);
  const { get, warnings, files } = client();
  expect([await get(url), files().length]).toEqual([DATA, 1]);
  expect(warnings).toEqual([/broke off.*0.5 s/, /429/, /503/].map((text) => expect.stringMatching(text)));
});

it.each<[string, RequestListener, number, RegExp]>([
  ["a lasting 500", answer(500, { "retry-after": "0" }), 5, /in 5 attempts: .* 500/],
  ["a wait of an hour", answer(429, { "retry-after": "3600" }), 1, /429/],
  ["404", answer(404), 1, /404 Not Found/],
  ["401", answer(401), 1, /401 .* --iri-key/],
  ["a part of the file", answer(206), 1, /206/],
  ["a login page", (_, response) => response.end("<!DOCTYPE html><p>Log in"), 1, /web page/],
  ["an empty file", answer(200), 1, /empty/],
  ["endless redirects", answer(302, { location: "/again" }), 11, /redirects more than 10/],
  ["a redirect off the web", answer(302, { location: "data:,1" }), 1, /other than a web address/],
])("gives up on %s, and keeps nothing", async (_, listener, count, message) => {
  const { url, requests } = await serve(listener);
  const { get, files } = client();
  await expect(get(url)).rejects.toThrow(failure("DOWNLOAD_FAILED", message));
  expect([requests.length, files()]).toEqual([count, []]);
});

it("keeps the old copy when fetching again fails", async () => {
  const { url } = await serve(send, breakOff, answer(404));
  const { get, files } = client();
  await get(url);
  await expect(get(url, { refresh: true })).rejects.toThrow(failure("DOWNLOAD_FAILED"));
  expect([await get(url), files().length]).toEqual([DATA, 1]);
});

it("stops when cancelled, and keeps nothing", async () => {
  const { url } = await serve((_, response) => response.write("x\n"));
  const { get, files } = client();
  const controller = new AbortController();
  const hooks = { signal: controller.signal, onProgress: () => setTimeout(() => controller.abort()) };
  await expect(get(url, {}, hooks)).rejects.toThrow(failure("CANCELLED"));
  expect(files()).toEqual([]);
});

it("sends the key and the password to the server named, and not on to another", async () => {
  const other = await serve(send);
  const named = await serve(answer(302, { location: "/moved" }), answer(307, { location: other.url }));
  await client().get(named.url.replace("//", "//ann:p%40ss@"), { iriKey: KEY });
  const secrets = ({ cookie, authorization }: IncomingHttpHeaders) => [cookie, authorization];
  expect(named.requests.map(secrets)).toEqual(Array(2).fill([`__dlauth_id=${KEY}`, `Basic ${btoa("ann:p@ss")}`]));
  expect(other.requests.map(secrets)).toEqual([[undefined, undefined]]);
});

it("sends the environment's key only to the library's hosts", async () => {
  const [mirror, stranger] = [await serve(send), await serve(send)];
  vi.stubEnv("CLIMODES_IRI_KEY", KEY).stubEnv("CLIMODES_IRI_HOST", mirror.host);
  for (const { url } of [mirror, stranger]) await client().get(url);
  expect([mirror.requests[0].cookie, stranger.requests[0].cookie]).toEqual([`__dlauth_id=${KEY}`, undefined]);
});

it("shows no secret in messages or file names", async () => {
  const { url } = await serve(answer(503, { "retry-after": "0" }), send, answer(403));
  const { get, warnings, files } = client();
  const secret = `${url.replace("//", `//ann:${KEY}@`)}?year=1990&api_key=${KEY}`;
  await get(secret, { iriKey: KEY });
  const errors = [
    await get(secret, { iriKey: KEY, refresh: true }).catch(String),
    await get(url, { iriKey: `${KEY}\r\nx: y` }).catch(String),
  ];
  expect(errors).toEqual([expect.stringMatching(/403/), expect.stringMatching(/characters that no key has/)]);
  expect(JSON.stringify([errors, warnings, files()])).not.toContain(KEY);
  expect(publicUrl(secret)).toBe(`${url}?year=1990&api_key=***`);
});
