import { ClimodesError } from "@climodes/core";
import { Queue, Worker } from "bullmq";
import type { Logger } from "pino";
import type { JobQueue } from "./queue";

const RECONNECT_MS = 1000;

/** Each data directory has its own queue, so that several services can share one Redis. */
const queueName = (storeId: string): string => `climodes-${storeId}`;

function connectionTo(url: string): { url: string; retryStrategy: () => number } {
  if (/^rediss?:\/\/./.test(url) && URL.canParse(url)) return { url, retryStrategy: () => RECONNECT_MS };
  throw new ClimodesError("INVALID_OPTION", "--redis is not a Redis URL. Write it as redis://127.0.0.1:6379.");
}

/** An outage raises the same error at every try, and is logged once in a while. */
function outageLogger(log: Logger): (error: Error) => void {
  let lastLogged = 0;
  return (error) => {
    if (Date.now() - lastLogged < 30_000) return;
    lastLogged = Date.now();
    log.warn({ cause: error.message }, "Redis is out of reach; jobs wait until it is back");
  };
}

export function createRedisQueue(url: string, storeId: string, log: Logger): JobQueue {
  const queue = new Queue(queueName(storeId), { connection: { ...connectionTo(url), enableOfflineQueue: false } });
  const onError = outageLogger(log);
  let client: { status: string } | undefined;
  queue.on("error", onError);
  queue.client.then((connected) => (client = connected), onError);
  const isReady = (): boolean => client?.status === "ready";
  return {
    add(ids) {
      const jobs = ids.map((id) => ({
        name: "job",
        data: {},
        opts: { jobId: id, removeOnComplete: true, removeOnFail: true },
      }));
      if (isReady() && jobs.length > 0) queue.addBulk(jobs).catch(onError);
    },
    isReady,
    close: () => queue.close(),
  };
}

/** Takes jobs from Redis until the function that it returns is called. */
export function consumeRedisQueue(
  url: string,
  storeId: string,
  concurrency: number,
  handle: (id: string) => Promise<void>,
  log: Logger,
): () => Promise<void> {
  // Short locks are safe: a job that is offered twice is still started only once.
  const options = { connection: connectionTo(url), concurrency, lockDuration: 4000, stalledInterval: 1000 };
  const worker = new Worker(queueName(storeId), (job) => handle(job.id ?? ""), options);
  worker.on("error", outageLogger(log));
  return () => worker.close(true);
}
