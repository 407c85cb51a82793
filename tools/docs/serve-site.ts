import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { SITE } from "./build-site";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** The built manual on loopback, as a plain file host would serve it: with no header that allows shared memory. */
export async function serveSite(): Promise<{ url: string; close(): void }> {
  const server = createServer(({ url = "" }, response) => {
    const path = join(SITE, new URL(url, "http://localhost").pathname);
    readFile(path).then(
      (contents) =>
        response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream").end(contents),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => void server.close() };
}
