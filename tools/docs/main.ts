import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSite, SITE } from "./build-site";

const folder = mkdtempSync(join(tmpdir(), "climodes-docs-"));
console.error("Building the manual…");
await buildSite(folder).finally(() => rmSync(folder, { recursive: true }));
console.error(`The site is in ${SITE}.`);
