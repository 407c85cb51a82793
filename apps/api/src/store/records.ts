import * as z from "zod";

// What the service stores and answers. The OpenAPI document is made from these.

export const datasetSchema = z.object({
  id: z.string(),
  name: z.string(),
  bytes: z.int(),
  sha256: z.string(),
  createdAt: z.iso.datetime(),
});

export const jobStatusSchema = z.enum(["queued", "running", "succeeded", "failed", "cancelled"]);

export const jobSchema = z.object({
  id: z.string(),
  analysis: z.string(),
  options: z.record(z.string(), z.unknown()),
  batch: z.string().optional(),
  status: jobStatusSchema,
  attempts: z.int().describe("How many times a worker has started it"),
  createdAt: z.iso.datetime(),
  startedAt: z.iso.datetime().optional(),
  finishedAt: z.iso.datetime().optional(),
  progress: z.object({ stage: z.string(), done: z.number(), total: z.number() }).optional(),
  headline: z.string().optional().describe("The result in a sentence or two"),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
  files: z.array(z.object({ name: z.string(), bytes: z.int() })).optional(),
});

export const batchSchema = z.object({
  id: z.string(),
  finished: z.boolean(),
  counts: z.record(jobStatusSchema, z.int()),
  jobs: z.array(jobSchema),
});

export type DatasetRecord = z.output<typeof datasetSchema>;
export type Job = z.output<typeof jobSchema>;
export type Batch = z.output<typeof batchSchema>;

/** `job.json`, which never changes. */
export interface JobRequest extends Pick<Job, "id" | "analysis" | "options" | "batch" | "createdAt"> {
  /** The options with the names of the job's own files in place of ids. */
  readonly runOptions: Readonly<Record<string, unknown>>;
  readonly report: boolean;
}

/** `outcome/outcome.json`. */
export type JobOutcome = Pick<Job, "status" | "attempts" | "startedAt" | "finishedAt" | "headline" | "error" | "files">;

export function isFinished({ status }: Pick<Job, "status">): boolean {
  return status !== "queued" && status !== "running";
}
