import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { readManifest, ROOT, run, tool } from "../build/shell";

/** What an entry point exports, with every type that shows through. */
export interface ApiReport {
  readonly library: string;
  /** Where it is checked in. */
  readonly path: string;
  readonly text: string;
}

interface Manifest {
  readonly exports: object;
  readonly dependencies?: object;
}

const projectOf = (library: string): string => join(ROOT, "packages", library);

/** Writes each entry point's types as one file in `dist`. One compilation serves all the libraries. */
export async function writeDeclarations(libraries: readonly string[]): Promise<ApiReport[]> {
  const scratch = mkdtempSync(join(ROOT, "node_modules", ".climodes-types-"));
  try {
    const compilerOptions = {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      noCheck: true,
      rootDir: join(ROOT, "packages"),
      outDir: scratch,
    };
    const files = libraries.flatMap((library) =>
      entriesOf(library).map((entry) => join(projectOf(library), "src", `${entry}.ts`)),
    );
    writeFileSync(
      join(scratch, "tsconfig.json"),
      JSON.stringify({ extends: join(ROOT, "tsconfig.base.json"), compilerOptions, files }),
    );
    await run([tool("tsc"), "-p", scratch]);
    return inOrderOfUse(libraries).flatMap((library) => rollUp(library, join(scratch, library, "src")));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function entriesOf(library: string): string[] {
  const paths = Object.keys(readManifest<Manifest>(projectOf(library)).exports).filter(
    (path) => !path.endsWith(".json"),
  );
  return paths.map((path) => (path === "." ? "index" : path.slice(2)));
}

/** Each library after those that it imports. */
function inOrderOfUse(libraries: readonly string[]): string[] {
  const ordered = new Set<string>();
  const add = (library: string): void => {
    const { dependencies = {} } = readManifest<Manifest>(projectOf(library));
    libraries.filter((other) => `@climodes/${other}` in dependencies).forEach(add);
    ordered.add(library);
  };
  libraries.forEach(add);
  return [...ordered];
}

function rollUp(library: string, emitted: string): ApiReport[] {
  const project = projectOf(library);
  // Inside the package, so that its imports are found as its users will find them.
  const folder = join(project, "dist", "declarations");
  cpSync(emitted, folder, { recursive: true });
  const reports = entriesOf(library).map((entry) => {
    const [input, output] = [join(folder, `${entry}.d.ts`), join(project, "dist", `${entry}.d.ts`)];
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
        mainEntryPointFilePath: input,
        newlineKind: "lf",
        compiler: { overrideTsconfig: { compilerOptions, files: [input] } },
        dtsRollup: { enabled: true, untrimmedFilePath: output },
        apiReport: {
          enabled: true,
          reportFileName: entry,
          reportFolder: folder,
          reportTempFolder: folder,
          includeForgottenExports: true,
        },
      },
    });
    Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
    copyFileSync(output, output.replace(/ts$/, "cts"));
    // Its notes on what is documented would bury the changes that matter.
    const text = readFileSync(join(folder, `${entry}.api.md`), "utf8")
      .replace(/^ *\/\/.*\n/gm, "")
      .replace(/^> Do not edit.*/m, "> Made by `npm run release:api`.");
    return { library, path: join(project, "api", `${entry}.api.md`), text };
  });
  rmSync(folder, { recursive: true });
  return reports;
}
