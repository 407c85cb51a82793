import { Executor } from "./jobs/executor";
import { createLog } from "./log";
import type { WorkerSettings } from "./settings";
import { Store } from "./store/store";

/** Runs the jobs that a server with the same Redis and data directory accepts. */
export async function startWorker(settings: WorkerSettings & { redis: string }): Promise<{ close(): Promise<void> }> {
  const log = createLog(settings.logLevel);
  const store = await Store.open(settings.dataDir);
  const executor = new Executor(store, settings, log);
  const { consumeRedisQueue } = await import("./jobs/redis-queue");
  const stopConsuming = consumeRedisQueue(settings.redis, store.id, settings.concurrency, executor.handle, log);
  return {
    async close() {
      await Promise.all([executor.close(), stopConsuming()]);
    },
  };
}
