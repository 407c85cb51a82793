import { existsSync } from "node:fs";
import { createRequire as requireAt } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ClimodesError, messageOf } from "@climodes/core";
import type { Solver } from "@climodes/linalg";

export interface ComputeSettings {
  readonly threads?: number;
  readonly solver?: string;
  /** Modules, by package name or path, whose default export is a solver. */
  readonly plugin?: readonly string[];
}

/** Sets the threads and the solver of every later run in this process. */
export async function configureCompute({ threads, solver, plugin = [] }: ComputeSettings): Promise<void> {
  if (threads === undefined && solver === undefined && plugin.length === 0) return;
  const { registerSolver, setThreads, useSolver } = await import("@climodes/linalg");
  setThreads(threads);
  const loaded: Solver[] = [];
  for (const name of plugin) loaded.push(await loadPlugin(name));
  loaded.forEach(registerSolver);
  useSolver(solver ?? loaded[0]?.name);
}

async function loadPlugin(name: string): Promise<Solver> {
  let exported: { default?: Solver & { default?: Solver } };
  try {
    exported = await import(/* @vite-ignore */ locate(name));
  } catch (cause) {
    if (cause instanceof ClimodesError) throw cause;
    const why = messageOf(cause).split("\n")[0];
    const message = `The plugin ${name} cannot be loaded (${why}). Install it here, or give the path of its file.`;
    throw new ClimodesError("SOLVER_UNAVAILABLE", message, { cause });
  }
  // A CommonJS build of an ES module has its default export one level down.
  const solver = exported.default?.default ?? exported.default;
  if (typeof solver?.name === "string" && typeof solver === "object") return solver;
  throw new ClimodesError(
    "SOLVER_UNAVAILABLE",
    `The plugin ${name} has no solver as its default export. Export { name, … }.`,
  );
}

/** A package is looked for where the user is, and then beside climodes. */
function locate(name: string): string {
  try {
    return pathToFileURL(requireAt(join(process.cwd(), "_")).resolve(existsSync(name) ? resolve(name) : name)).href;
  } catch {
    return name;
  }
}
