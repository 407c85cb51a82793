import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "./processes";

interface Inspected {
  readonly variables: readonly { name: string; stats?: { min: number; max: number; mean: number } }[];
}

/** What `climodes apply` makes of a model and data: the least, largest and mean value of each variable that it writes. */
export function appliedResults(model: string, data: string, out: string): Record<string, number[]> {
  const json = (...args: string[]): unknown => {
    const { status, stdout, stderr } = runCommand([...args, "--json", "--no-report"]);
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  json("apply", model, data, "--out", out);
  const entries = readdirSync(out)
    .filter((file) => /\.(csv|nc)$/.test(file))
    .flatMap((file) =>
      (json("inspect", join(out, file), "--stats") as Inspected).variables.flatMap(({ name, stats }) =>
        stats ? [[`${file} ${name}`, [stats.min, stats.max, stats.mean]]] : [],
      ),
    );
  return Object.fromEntries(entries);
}
