import { ClimodesError } from "@climodes/core";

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

/** With no budget stated, only what the machine cannot hold is refused. */
export function memoryOf(gibibytes?: number): Memory {
  if (gibibytes === undefined) {
    // Browsers do not tell, and nor do the first releases of Node 20.
    const limit = (globalThis as { process?: { availableMemory?(): number } }).process?.availableMemory?.() || Infinity;
    return { budget: Math.min(USUAL_BUDGET, limit), limit, taken: 0, isStated: false };
  }
  if (gibibytes > 0) return { budget: gibibytes * GIB, limit: gibibytes * GIB, taken: 0, isStated: true };
  throw new ClimodesError("INVALID_OPTION", `memory is ${gibibytes}, but it must be a number of GiB above 0.`);
}

/** What is left after `bytes` more are taken for a job, which is refused if they do not fit. */
export function reserve(memory: Memory, bytes: number, job: string, wayOut: string): Memory {
  const taken = memory.taken + bytes;
  if (taken <= memory.limit) return { ...memory, taken };
  const [needs, has] = [taken, memory.limit].map((size) => `${Number((size / GIB).toPrecision(2))} GiB`);
  const [bound, raise] = memory.isStated ? [`--memory allows ${has}`, ", or raise --memory"] : [`${has} is free`, ""];
  throw new ClimodesError("TOO_LARGE", `${job} would need ${needs} of memory, and ${bound}. ${wayOut}${raise}.`);
}
