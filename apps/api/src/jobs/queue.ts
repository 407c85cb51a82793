import type { Store } from "../store/store";

/** Tells workers which jobs to look at. It may lose or repeat an id: the store decides what runs. */
export interface JobQueue {
  /** Ids that it already holds are ignored. */
  add(ids: readonly string[]): void;
  isReady(): boolean;
  close(): Promise<void>;
}

export function createLocalQueue(concurrency: number, handle: (id: string) => Promise<void>): JobQueue {
  const waiting = new Set<string>();
  const active = new Set<string>();
  let isOpen = true;

  function startNext(): void {
    for (const id of waiting) {
      if (!isOpen || active.size >= concurrency) return;
      waiting.delete(id);
      active.add(id);
      void handle(id).finally(() => {
        active.delete(id);
        startNext();
      });
    }
  }

  return {
    add(ids) {
      for (const id of ids) if (!active.has(id)) waiting.add(id);
      startNext();
    },
    isReady: () => isOpen,
    close: async () => void (isOpen = false),
  };
}

const REQUEUE_INTERVAL_MS = 2000;

/** Keeps offering the unfinished jobs, which recovers those that a crash or a restart of Redis dropped. */
export function keepRequeueing(store: Store, queue: JobQueue, onError: (error: unknown) => void): () => void {
  const requeue = (): void => void store.ids("pending", "job").then((ids) => queue.add(ids.reverse()), onError);
  requeue();
  const timer = setInterval(requeue, REQUEUE_INTERVAL_MS);
  return () => clearInterval(timer);
}
