import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** A program that the workspace has installed. */
export const tool = (name: string, project: string = "."): string => join(ROOT, project, "node_modules", ".bin", name);

export function readManifest<Manifest>(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** Runs a program and returns its standard output. A failure carries all that it printed. */
export function run(
  [program, ...args]: readonly string[],
  cwd: string = ROOT,
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  // What npm and the test runner set for their own children would mislead an npm or a build started from here.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|VITEST|TEST$|INIT_CWD)/.test(name),
  );
  return new Promise((resolve, reject) => {
    execFile(
      program,
      args,
      { cwd, env: { ...Object.fromEntries(inherited), ...env }, maxBuffer: 1 << 28 },
      (error, stdout, stderr) =>
        error
          ? reject(
              new Error(
                `${[program, ...args].join(" ")} failed:\n${stdout.slice(-4000)}${stderr.slice(-4000) || error.message}`,
              ),
            )
          : resolve(stdout),
    ).stdin?.end();
  });
}
