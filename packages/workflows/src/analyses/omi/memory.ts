import { totalmem } from "node:os";
import { ClimodesError } from "@climodes/core";

/** For each day and cell of the index's grid: the prepared data, the filters' samples, and two threads' key days. */
const BYTES_PER_VALUE = 8 + 3 + 2;
const BYTES_PER_VALUE_READ = 4;

/** Refuses a job at its start if it cannot fit. `valuesRead` is what is held besides, until it is reduced. */
export function checkMemory(
  days: number,
  cells: number,
  valuesRead: number,
  available: number = machineMemory(),
): void {
  const needed = BYTES_PER_VALUE * days * cells + BYTES_PER_VALUE_READ * valuesRead;
  if (needed <= available) return;
  const [need, have] = [needed, available].map((bytes) => `${(bytes / 2 ** 30).toFixed(1)} GiB`);
  const message = `The MJO index of ${days} days on ${cells} cells needs about ${need} of memory, and this machine has ${have}. Use a shorter --time, or the published grid with --grid original.`;
  throw new ClimodesError("TOO_LARGE", message);
}

function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}
