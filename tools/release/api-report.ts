import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { readManifest, ROOT } from "../build/shell";

export interface ApiReport {
  /** Where it is checked in. */
  readonly path: string;
  readonly text: string;
}

/** What each entry point of a built library exports, with every type that shows through. */
export function apiReports(library: string, scratch: string): ApiReport[] {
  const project = join(ROOT, "packages", library);
  const entries = Object.keys(readManifest<{ exports: object }>(project).exports).filter(
    (path) => !path.endsWith(".json"),
  );
  return entries.map((path) => {
    const entry = path === "." ? "index" : path.slice(2);
    const declarations = join(project, "dist", `${entry}.d.ts`);
    const compilerOptions = {
      target: "ES2022",
      module: "ESNext",
      moduleResolution: "Bundler",
      skipLibCheck: true,
      types: [],
    };
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(project, "package.json"),
      configObject: {
        projectFolder: project,
        mainEntryPointFilePath: declarations,
        newlineKind: "lf",
        compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
        apiReport: {
          enabled: true,
          reportFileName: entry,
          reportFolder: scratch,
          reportTempFolder: scratch,
          includeForgottenExports: true,
        },
      },
    });
    Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
    const text = readFileSync(join(scratch, `${entry}.api.md`), "utf8");
    // Its notes on what is documented would bury the changes that matter.
    return {
      path: join(project, "api", `${entry}.api.md`),
      text: text.replace(/^\s*\/\/.*\n/gm, "").replace(/^> Do not edit.*\n/m, "> Made by `npm run release:api`.\n"),
    };
  });
}

export function checkedIn({ path }: ApiReport): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}
