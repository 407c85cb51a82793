import type { AddressInfo } from "node:net";
import { ClimodesError, messageOf } from "@climodes/core";
import { isLoopback } from "./http/guard";
import { Executor } from "./jobs/executor";
import { createInspector } from "./jobs/inspect";
import { createLocalQueue, keepRequeueing } from "./jobs/queue";
import { createSubmit } from "./jobs/submit";
import { createLog } from "./log";
import type { ServerSettings } from "./settings";
import { Store } from "./store/store";

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

const SWEEP_INTERVAL_MS = 3600 * 1000;

/** Serves the API. Without Redis it also runs the jobs; with Redis it leaves them to the workers. */
export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  const { host, port, redis } = settings;
  if (!isLoopback(host) && settings.token === undefined) {
    const message = `--host ${host} would let other machines in, so it needs a token. Set CLIMODES_TOKEN, or give --token.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const log = createLog(settings.logLevel);
  const store = await Store.open(settings.dataDir);
  const executor = new Executor(store, settings, log);
  const queue = redis
    ? (await import("./jobs/redis-queue")).createRedisQueue(redis, store.id, log)
    : createLocalQueue(settings.concurrency, executor.handle);
  const inspector = createInspector(store, settings);
  // Runners load this package too, and have no use for Fastify.
  const { createApp } = await import("./http/app");
  const app = await createApp(
    { settings, store, queue, inspector, submit: createSubmit(store, queue, settings.maxQueue) },
    log,
  );
  await app.listen({ host, port }).catch(async (cause: unknown) => {
    await queue.close();
    const message = `The service cannot listen on ${host}:${port} (${messageOf(cause)}). Choose another --port or --host.`;
    throw new ClimodesError("INVALID_OPTION", message, { cause });
  });

  const onError = (error: unknown): void => log.error({ err: error }, "the data directory cannot be read");
  const stopRequeueing = keepRequeueing(store, queue, onError);
  const sweep = (): void => void store.sweep().catch(onError);
  const sweeper = setInterval(sweep, SWEEP_INTERVAL_MS);
  sweep();
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    async close() {
      stopRequeueing();
      clearInterval(sweeper);
      inspector.close();
      await Promise.all([app.close(), executor.close(), queue.close()]);
    },
  };
}
