import { describeOptions, findWorkflow, listWorkflows, type Workflow } from "@climodes/workflows";
import * as z from "zod";
import { clientSchema, type Receipt, type Submission } from "../../jobs/submit";
import { Refusal } from "../../problem";
import { isId, readJson } from "../../store/disk";
import { findJob, getJob } from "../../store/jobs";
import { batchSchema, isFinished, jobSchema, jobStatusSchema, type Batch } from "../../store/records";
import type { Store } from "../../store/store";
import { analysisSchema, describeAnalysis, pathOf } from "../describe-analysis";
import { parseRequestPart, route, type Call, type Route, type Service } from "../route";

const tag = "Analyses";
const submitQuery = z.strictObject({
  report: z.stringbool().default(true).describe("false skips the figures and the report"),
});
const optionsSchema = z.record(z.string(), z.unknown(), "Send the options as one JSON object");
const batchRequest = z.strictObject({
  analysis: z.string().describe('Such as "eof" or "lim train"'),
  inputs: z
    .array(z.union([z.string(), z.array(z.string())]))
    .min(1)
    .describe("Each job's input: an id, or a list of ids that form one record"),
  options: optionsSchema.default({}).describe("The other options, the same for all jobs"),
});

export function analysisRoutes(service: Service): Route[] {
  const { store } = service;
  const analyses = listWorkflows().map(describeAnalysis);

  async function submit(
    call: Call<z.output<typeof submitQuery>>,
    what: Pick<Submission, "workflow" | "each" | "isBatch">,
  ): Promise<Receipt> {
    const key = parseRequestPart(
      z.string().min(1).max(255).optional(),
      call.request.headers["idempotency-key"],
      "Idempotency-Key",
    );
    const receipt = await service.submit({ ...what, report: call.query.report, idempotencyKey: key });
    call.reply.code(receipt.isRepeat ? 200 : 202);
    call.reply.header("location", receipt.batch ? `/v1/batches/${receipt.batch}` : `/v1/jobs/${receipt.jobs[0]}`);
    return receipt;
  }
  const submitting = { method: "POST", tag, query: submitQuery, takesIdempotencyKey: true, status: 202 } as const;

  return [
    route({
      method: "GET",
      url: "/v1/analyses",
      tag,
      summary: "List the analyses, with their options",
      response: z.object({ items: z.array(analysisSchema) }),
      handle: () => ({ items: analyses }),
    }),
    ...listWorkflows().map((workflow, i) =>
      route({
        ...submitting,
        url: pathOf(workflow),
        summary: workflow.description,
        body: analyses[i].schema,
        response: jobSchema,
        async handle(call) {
          const options = parseRequestPart(optionsSchema, call.request.body ?? {}, "body");
          return getJob(store, (await submit(call, { workflow, each: [options], isBatch: false })).jobs[0]);
        },
      }),
    ),
    route({
      ...submitting,
      url: "/v1/batches",
      summary: "Run one analysis on many data sets, as one job for each",
      body: z.toJSONSchema(batchRequest, { io: "input" }),
      response: batchSchema,
      async handle(call) {
        const { analysis, inputs, options } = parseRequestPart(batchRequest, call.request.body, "body");
        const workflow = findWorkflow(analysis);
        const varied = variedOption(workflow, options);
        const { batch = "" } = await submit(call, {
          workflow,
          each: inputs.map((input) => ({ ...options, [varied]: input })),
          isBatch: true,
        });
        return getBatch(store, batch);
      },
    }),
    route({
      method: "GET",
      url: "/v1/batches/:id",
      tag,
      summary: "A batch's jobs, in the order of its inputs",
      response: batchSchema,
      handle: ({ params }) => getBatch(store, params.id),
    }),
  ];
}

/** A batch varies the first of the analysis's main inputs that its options leave open. */
function variedOption(workflow: Workflow, options: Record<string, unknown>): string {
  const open = describeOptions(clientSchema(workflow)).find(
    ({ name, positional }) => positional && !Object.hasOwn(options, name),
  );
  if (open) return open.name;
  throw new Refusal(
    "BAD_REQUEST",
    `${workflow.name} has no input left for the batch to vary. Leave that input out of options.`,
  );
}

async function getBatch(store: Store, id: string): Promise<Batch> {
  const receipt = isId("batch", id) ? await readJson<Receipt>(store.path("batches", id)) : undefined;
  if (!receipt) throw new Refusal("NOT_FOUND", `There is no batch ${JSON.stringify(id)}. Check the id.`);
  const jobs: Batch["jobs"] = [];
  for (const job of receipt.jobs) jobs.push(...[(await findJob(store, job)) ?? []].flat());
  const counts = jobStatusSchema.options.map((status) => [status, jobs.filter((job) => job.status === status).length]);
  return { id, finished: jobs.every(isFinished), counts: Object.fromEntries(counts), jobs };
}
