import { rmSync } from "node:fs";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
const leftovers = new Set<string>();

/** Runs `work`, and removes `path` if Ctrl-C or a termination ends the process before it is done. */
export async function removedIfInterrupted<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  if (leftovers.size === 0) for (const signal of SIGNALS) process.on(signal, onSignal);
  leftovers.add(path);
  try {
    return await work();
  } finally {
    leftovers.delete(path);
    if (leftovers.size === 0) for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a handler of its own decides for itself whether it ends.
  if (process.listenerCount(signal) > 1) return;
  for (const path of leftovers) rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  process.off(signal, onSignal).kill(process.pid, signal);
}
