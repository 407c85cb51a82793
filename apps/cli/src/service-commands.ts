import type { ServerSettings, WorkerSettings } from "@climodes/api";
import { ClimodesError } from "@climodes/core";
import {
  configureCompute,
  describeOptions,
  choiceOption,
  integerOption,
  textOption,
  parseOptions,
  settingsSchema,
} from "@climodes/workflows";
import type { Command } from "commander";
import * as z from "zod";
import { addExamples, addFlags, typedValues } from "./flags";
import type { Terminal } from "./terminal";

const { threads, solver, plugin } = settingsSchema.shape;
const RUNNER_COMMAND = "run-jobs";

const workerSchema = z.strictObject({
  dataDir: textOption("Where data sets, jobs and results are kept", "DIR").default("climodes-data"),
  redis: textOption(
    "Pass jobs through this Redis, from `serve` to any number of `worker`s; or set CLIMODES_REDIS",
    "URL",
  ).optional(),
  concurrency: integerOption("Jobs that this process runs at the same time").default(1),
  jobTimeout: integerOption("The longest that a job may run", { max: 2_000_000, placeholder: "SECONDS" }).default(3600),
  jobMemory: integerOption("The most memory that a job may use", { placeholder: "MIB" }).default(8192),
  logLevel: choiceOption("What the log on standard error shows", ["debug", "info", "warn", "error", "silent"]).default(
    "info",
  ),
  threads,
  solver,
  plugin,
});

const serveSchema = z.strictObject({
  port: integerOption("The port to listen on; 0 takes a free one", { min: 0, max: 65535 }).default(8080),
  host: textOption("The address to listen on; any but loopback needs a token", "ADDRESS").default("127.0.0.1"),
  token: textOption(
    "The bearer token that clients must send; CLIMODES_TOKEN keeps it out of the process list",
    "TOKEN",
  ).optional(),
  maxUpload: integerOption("The largest upload", { placeholder: "MIB" }).default(4096),
  maxQueue: integerOption("The most jobs that may be unfinished").default(1000),
  ...workerSchema.shape,
});

export function addServiceCommands(program: Command, terminal: Terminal): void {
  const serveExamples = ["climodes serve", "climodes serve --redis redis://127.0.0.1:6379 --data-dir /shared/climodes"];
  addCommand(
    program.command("serve").description("Serve every analysis over HTTP, with a web page"),
    serveSchema,
    serveExamples,
    async (options) => {
      const {
        host,
        port,
        maxUpload: maxUploadMiB,
        maxQueue,
        token = process.env.CLIMODES_TOKEN || undefined,
      } = options;
      const settings: ServerSettings = {
        ...(await workerSettings(options)),
        host,
        port,
        token,
        maxUploadMiB,
        maxQueue,
      };
      const server = await (await import("@climodes/api")).startServer(settings);
      terminal.stdout.write(`climodes is serving on ${server.url}\n`);
      await untilStopped(server);
    },
  );

  const workerExamples = ["climodes worker --redis redis://127.0.0.1:6379 --data-dir /shared/climodes"];
  addCommand(
    program.command("worker").description("Run the jobs of a `serve --redis`"),
    workerSchema,
    workerExamples,
    async (options) => {
      const { redis, ...settings } = await workerSettings(options);
      if (!redis)
        throw new ClimodesError("INVALID_OPTION", "--redis is missing. Give the URL that `climodes serve` was given.");
      const worker = await (await import("@climodes/api")).startWorker({ ...settings, redis });
      terminal.stdout.write(`climodes is working on the jobs in ${settings.dataDir}\n`);
      await untilStopped(worker);
    },
  );

  program
    .command(`${RUNNER_COMMAND} <setup>`, { hidden: true })
    .action(async (setup: string) => (await import("@climodes/api")).runJobsFromParent(setup));
}

function addCommand<Schema extends z.ZodObject>(
  command: Command,
  schema: Schema,
  examples: readonly string[],
  run: (options: z.output<Schema>) => Promise<void>,
): void {
  addFlags(command, describeOptions(schema), "Options:");
  addExamples(command, examples).action(() => run(parseOptions(schema, typedValues(command, []))));
}

async function workerSettings(options: z.output<typeof workerSchema>): Promise<WorkerSettings> {
  const { dataDir, concurrency, logLevel, redis = process.env.CLIMODES_REDIS || undefined } = options;
  const compute = { threads: options.threads, solver: options.solver, plugin: options.plugin };
  // A wrong solver or plugin should stop the start, not fail every job.
  await configureCompute(compute);
  const limits = { jobTimeoutSeconds: options.jobTimeout, jobMemoryMiB: options.jobMemory };
  return {
    dataDir,
    redis,
    concurrency,
    logLevel,
    compute,
    ...limits,
    runnerCommand: [process.argv[1], RUNNER_COMMAND],
  };
}

const CLOSING_LIMIT_MS = 5000;

async function untilStopped(service: { close(): Promise<void> }): Promise<void> {
  await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  // A connection to a Redis that is down never finishes closing.
  setTimeout(() => process.exit(0), CLOSING_LIMIT_MS).unref();
  await service.close();
}
