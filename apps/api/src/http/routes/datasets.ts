import type { Readable } from "node:stream";
import type { FastifyRequest } from "fastify";
import * as z from "zod";
import { Refusal } from "../../problem";
import { findDataset, getDataset, saveDataset, tooLarge } from "../../store/datasets";
import { datasetSchema } from "../../store/records";
import { pageOf, pageQuery, pageSchema } from "../paging";
import { route, type Route, type Service } from "../route";

const tag = "Data sets";
/** What a multipart form adds around its file. */
const FORM_OVERHEAD_BYTES = 1 << 16;

export function datasetRoutes({ store, settings, inspector }: Service): Route[] {
  const mostBytes = settings.maxUploadMiB * 2 ** 20;
  return [
    route({
      method: "POST",
      url: "/v1/datasets",
      tag,
      summary: "Upload a file, as the body or as a multipart form",
      query: z.strictObject({ name: z.string().optional().describe("The file's name, for messages and reports") }),
      body: "file",
      status: 201,
      response: datasetSchema,
      async handle({ request, reply, query }) {
        if (Number(request.headers["content-length"]) > mostBytes + FORM_OVERHEAD_BYTES) throw tooLarge(mostBytes);
        const { file, filename } = await uploadOf(request);
        const dataset = await saveDataset(store, query.name ?? filename, file, mostBytes);
        reply.header("location", `/v1/datasets/${dataset.id}`);
        return dataset;
      },
    }),
    route({
      method: "GET",
      url: "/v1/datasets",
      tag,
      summary: "List the data sets, newest first",
      query: pageQuery,
      response: pageSchema(datasetSchema),
      handle: async ({ query }) => pageOf(await store.ids("datasets", "ds"), query, (id) => findDataset(store, id)),
    }),
    route({
      method: "GET",
      url: "/v1/datasets/:id",
      tag,
      summary: "A data set's name, size and checksum",
      response: datasetSchema,
      handle: ({ params }) => getDataset(store, params.id),
    }),
    route({
      method: "GET",
      url: "/v1/datasets/:id/inspect",
      tag,
      summary: "What is in a data set, as `climodes inspect --json` gives it",
      query: z.strictObject({ stats: z.stringbool().default(false) }),
      response: z.looseObject({ format: z.string(), variables: z.array(z.looseObject({ name: z.string() })) }),
      handle: async ({ params, query }) => inspector.inspect((await getDataset(store, params.id)).id, query.stats),
    }),
    route({
      method: "DELETE",
      url: "/v1/datasets/:id",
      tag,
      summary: "Delete a data set; jobs that were already accepted still run",
      status: 204,
      handle: async ({ params }) => store.remove(store.path("datasets", (await getDataset(store, params.id)).id)),
    }),
  ];
}

async function uploadOf(request: FastifyRequest): Promise<{ file: Readable; filename: string }> {
  if (!request.isMultipart()) return { file: request.raw, filename: "upload.data" };
  const part = await request.file().catch(() => undefined);
  if (part) return part;
  throw new Refusal("BAD_REQUEST", "The form is broken or has no file. Send one, as curl -F file=@sst.nc does.");
}
