import type { FastifyInstance } from "fastify";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Store } from "../store/store";

/** Jobs are counted in the store, so the figures cover every worker and outlast a restart. */
export function addMetrics(app: FastifyInstance, store: Store): Registry {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const counts = [
    ["climodes_jobs_unfinished", "Jobs that are queued or running", () => store.ids("pending", "job")],
    ["climodes_jobs_stored", "Jobs of any status", () => store.ids("jobs", "job")],
    ["climodes_datasets_stored", "Uploaded data sets", () => store.ids("datasets", "ds")],
  ] as const;
  for (const [name, help, list] of counts) {
    const gauge: Gauge = new Gauge({ name, help, registers, collect: async () => gauge.set((await list()).length) });
  }
  const durations = new Histogram({
    name: "climodes_http_request_duration_seconds",
    help: "Time to answer a request",
    labelNames: ["method", "route", "status"],
    registers,
  });
  app.addHook("onResponse", async (request, reply) => {
    const labels = { method: request.method, route: request.routeOptions.url ?? "unknown", status: reply.statusCode };
    durations.observe(labels, reply.elapsedTime / 1000);
  });
  return registry;
}
