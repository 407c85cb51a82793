import { access, constants } from "node:fs/promises";
import { version } from "@climodes/workflows";
import type { Registry } from "prom-client";
import * as z from "zod";
import { Refusal } from "../../problem";
import { route, type Route, type Service } from "../route";

export function operationRoutes({ store, queue }: Service, metrics: Registry): Route[] {
  const common = { method: "GET", tag: "Operations" } as const;
  const probe = { ...common, isOpen: true, response: z.object({ status: z.literal("ok"), version: z.string() }) };
  return [
    route({
      ...probe,
      url: "/health",
      summary: "Whether the process is alive",
      handle: () => ({ status: "ok", version }),
    }),
    route({
      ...probe,
      url: "/ready",
      summary: "Whether the data directory can be written and the queue reached",
      async handle() {
        if (!queue.isReady())
          throw new Refusal("NOT_READY", "Redis is out of reach. Jobs are still accepted, and wait for it.");
        await access(store.path("staging"), constants.W_OK).catch(() => {
          throw new Refusal("NOT_READY", "The data directory cannot be written. Check its disk and permissions.");
        });
        return { status: "ok", version };
      },
    }),
    route({
      ...common,
      url: "/metrics",
      summary: "Metrics for Prometheus",
      response: "text/plain",
      handle: async ({ reply }) => reply.type(metrics.contentType).send(await metrics.metrics()),
    }),
  ];
}
