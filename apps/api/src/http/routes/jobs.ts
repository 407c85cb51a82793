import { createReadStream } from "node:fs";
import { basename, extname } from "node:path";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyReply } from "fastify";
import * as z from "zod";
import { Refusal } from "../../problem";
import { findJob, finishJob, getJob, jobFile } from "../../store/jobs";
import { isFinished, jobSchema, jobStatusSchema } from "../../store/records";
import type { Store } from "../../store/store";
import { pageOf, pageQuery, pageSchema } from "../paging";
import { route, type Route, type Service } from "../route";

const tag = "Jobs";
const POLL_MS = 200;
const KEEP_ALIVE_MS = 15_000;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".pdf": "application/pdf",
  ".nc": "application/x-netcdf",
};

/** Reports hold text from users' files, so they get no script, no request and no origin. */
const FILE_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

export function jobRoutes({ store }: Service): Route[] {
  const get = { method: "GET", tag } as const;
  return [
    route({
      ...get,
      url: "/v1/jobs",
      summary: "List the jobs, newest first",
      query: pageQuery.extend({ status: jobStatusSchema.optional() }),
      response: pageSchema(jobSchema),
      handle: async ({ query }) =>
        pageOf(await store.ids("jobs", "job"), query, async (id) => {
          const job = await findJob(store, id);
          return !query.status || job?.status === query.status ? job : undefined;
        }),
    }),
    route({
      ...get,
      url: "/v1/jobs/:id",
      summary: "A job's status, progress and files",
      response: jobSchema,
      handle: ({ params }) => getJob(store, params.id),
    }),
    route({
      ...get,
      url: "/v1/jobs/:id/events",
      summary:
        "Follow a job: a `progress` event for each change and a last `done` event, each with the job as its data",
      response: "text/event-stream",
      async handle({ params, reply }) {
        const { id } = await getJob(store, params.id);
        return reply
          .type("text/event-stream")
          .header("x-accel-buffering", "no")
          .send(Readable.from(jobEvents(store, id, reply)));
      },
    }),
    route({
      ...get,
      url: "/v1/jobs/:id/summary",
      summary: "The result, as `--json` gives it",
      response: z.looseObject({}),
      handle: ({ params, reply }) => sendFile(store, params.id, "summary.json", reply),
    }),
    route({
      ...get,
      url: "/v1/jobs/:id/files/*",
      summary: "Download one of a job's files: model.nc, report.html, a table or a figure",
      response: "application/octet-stream",
      handle: ({ params, reply }) => sendFile(store, params.id, params["*"], reply),
    }),
    route({
      method: "POST",
      url: "/v1/jobs/:id/cancel",
      tag,
      summary: "Cancel a job that is queued or running",
      response: jobSchema,
      async handle({ params }) {
        await finishJob(store, (await getJob(store, params.id)).id, { status: "cancelled" });
        const job = await getJob(store, params.id);
        if (job.status === "cancelled") return job;
        throw new Refusal("CONFLICT", `The job ${job.id} has already ${job.status}, so there is nothing to cancel.`);
      },
    }),
    route({
      method: "DELETE",
      url: "/v1/jobs/:id",
      tag,
      summary: "Delete a finished job with its files",
      status: 204,
      async handle({ params }) {
        const job = await getJob(store, params.id);
        if (!isFinished(job)) throw new Refusal("CONFLICT", `The job ${job.id} is ${job.status}. Cancel it first.`);
        await store.remove(store.path("jobs", job.id));
      },
    }),
  ];
}

/** Watches the store, so it makes no difference which process or machine runs the job. */
async function* jobEvents(store: Store, id: string, reply: FastifyReply): AsyncGenerator<string> {
  for (let sent = "", sentAt = 0; !reply.raw.destroyed; await sleep(POLL_MS)) {
    const job = await findJob(store, id);
    if (!job) return;
    const data = JSON.stringify(job);
    if (data === sent && Date.now() - sentAt < KEEP_ALIVE_MS) continue;
    yield data === sent ? ": waiting\n\n" : `event: ${isFinished(job) ? "done" : "progress"}\ndata: ${data}\n\n`;
    if (isFinished(job)) return;
    [sent, sentAt] = [data, Date.now()];
  }
}

async function sendFile(store: Store, id: string, name: string, reply: FastifyReply): Promise<FastifyReply> {
  const { path, bytes } = await jobFile(store, id, name);
  const encodedName = encodeURIComponent(basename(name)).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return reply
    .type(MEDIA_TYPES[extname(name)] ?? "application/octet-stream")
    .headers({
      "content-length": bytes,
      "content-disposition": `inline; filename*=UTF-8''${encodedName}`,
      "content-security-policy": FILE_POLICY,
    })
    .send(createReadStream(path));
}
