import { ClimodesError, shortNumber } from "@climodes/core";

/** In bytes. */
export interface Memory {
  /** What methods are chosen to keep within. */
  readonly budget: number;
  /** Beyond this, work is refused. */
  readonly limit: number;
  /** How much of both is spoken for. */
  readonly taken: number;
  /** Whether the user set it. */
  readonly isStated: boolean;
}

const GIB = 2 ** 30;
const USUAL_BUDGET = 1.5 * GIB;

interface Runtime {
  constrainedMemory?(): number | undefined;
  getBuiltinModule?(name: "node:os"): { totalmem(): number };
}

/** All of it, since a container counts its file cache as used. Browsers do not tell, nor does Node before 20.16. */
function machineMemory(): number {
  const runtime = (globalThis as { process?: Runtime }).process;
  return Math.min(
    runtime?.constrainedMemory?.() || Infinity,
    runtime?.getBuiltinModule?.("node:os").totalmem() ?? Infinity,
  );
}

/** With no budget stated, only what the machine cannot hold is refused. */
export function memoryOf(gibibytes?: number): Memory {
  if (gibibytes === undefined) {
    const limit = machineMemory();
    return { budget: Math.min(USUAL_BUDGET, limit), limit, taken: 0, isStated: false };
  }
  if (gibibytes > 0) return { budget: gibibytes * GIB, limit: gibibytes * GIB, taken: 0, isStated: true };
  throw new ClimodesError("INVALID_OPTION", `memory is ${gibibytes}, but it must be a number of GiB above 0.`);
}

/** What is left after `bytes` more are taken for a job, which is refused if they do not fit. */
export function reserve(memory: Memory, bytes: number, job: string, wayOut: string): Memory {
  const taken = memory.taken + bytes;
  if (taken <= memory.limit) return { ...memory, taken };
  const [needs, has] = [taken, memory.limit].map((size) => `${shortNumber(size / GIB, 2)} GiB`);
  const [bound, raise] = memory.isStated
    ? [`--memory allows ${has}`, ", or raise --memory"]
    : [`this machine has ${has}`, ""];
  throw new ClimodesError("TOO_LARGE", `${job} would need ${needs} of memory, and ${bound}. ${wayOut}${raise}.`);
}
