import { existsSync } from "node:fs";
import { createRequire as requireAt } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ClimodesError, messageOf } from "@climodes/core";
import type { Optimiser, Solver } from "@climodes/linalg";

export interface ComputeSettings {
  readonly threads?: number;
  readonly solver?: string;
  /** Modules, by package name or path, that export a solver as their default, an `optimiser`, or both. */
  readonly plugin?: readonly string[];
}

/** Sets the threads and the solver of every later run in this process. */
export async function configureCompute({ threads, solver, plugin = [] }: ComputeSettings): Promise<void> {
  if (threads === undefined && solver === undefined && plugin.length === 0) return;
  const { registerOptimiser, registerSolver, setThreads, useSolver } = await import("@climodes/linalg");
  setThreads(threads);
  const loaded: Plugin[] = [];
  for (const name of plugin) loaded.push(await loadPlugin(name));
  const solvers = loaded.flatMap((exported) => exported.default ?? []);
  solvers.forEach(registerSolver);
  loaded.flatMap(({ optimiser }) => optimiser ?? []).forEach(registerOptimiser);
  useSolver(solver ?? solvers[0]?.name);
}

interface Plugin {
  readonly default?: Solver;
  readonly optimiser?: Optimiser;
}

async function loadPlugin(name: string): Promise<Plugin> {
  let exported: Plugin & { default?: { __esModule?: boolean } };
  try {
    exported = await import(/* @vite-ignore */ locate(name));
  } catch (cause) {
    if (cause instanceof ClimodesError) throw cause;
    const why = messageOf(cause).split("\n")[0];
    const message = `The plugin ${name} cannot be loaded (${why}). Install it here, or give the path of its file.`;
    throw new ClimodesError("SOLVER_UNAVAILABLE", message, { cause });
  }
  // A CommonJS build of an ES module has its exports one level down.
  const plugin = exported.default?.__esModule ? (exported.default as Plugin) : exported;
  if (typeof plugin.default === "object" || plugin.optimiser) return plugin;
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
