import { join } from "node:path";
import { messageOf, type ProgressOptions } from "@climodes/core";
import manifest from "../../package.json";
import { findWorkflow } from "../catalog";
import { parseOptions } from "../options/parse";
import type { ReportContent } from "../report/content";
import type { DisplayTable, Outcome, OutputFiles, RunContext, Workflow } from "../workflow";
import { checkKeepsInputs, openRun } from "./context";
import { commandLine, publicOptions, recordInput, type RunRecord } from "./record";

/** The release of climodes, as every run records it. */
export const version: string = manifest.version;

export interface RunSettings extends ProgressOptions {
  /** The folder for the summary, model, tables, figures and report. Without it nothing is written. */
  readonly out?: string;
  /** False skips the figures and the report. */
  readonly report?: boolean;
  readonly onWarning?: (message: string) => void;
}

export interface RunResult {
  readonly headline: string;
  /** Plain JSON: the analysis's keys, then `analysis`, `command`, `version`, `inputs`, `options` and `warnings`. */
  readonly summary: Record<string, unknown>;
  readonly tables: readonly DisplayTable[];
  /** What was written, relative to the folder. */
  readonly files: readonly string[];
}

/** Runs an analysis by its name, such as "eof" or "lim train", from its files to its outputs. */
export async function runWorkflow(
  name: string,
  given: Readonly<Record<string, unknown>>,
  settings: RunSettings = {},
): Promise<RunResult> {
  const workflow = findWorkflow(name);
  const options = parseOptions(workflow.schema, given);
  const { out } = settings;
  const folder = out === undefined ? undefined : await import("../output/folder");
  if (out !== undefined) await folder?.checkWritable(out);
  const { outcome, summary, files } = await execute(workflow, options, settings);
  if (out !== undefined) await folder?.writeFolder(out, files);
  return { headline: outcome.headline, summary, tables: outcome.tables ?? [], files: Object.keys(files) };
}

/** All of a run but the writing. Files are made only where `settings.out` asks for them. */
export async function execute(
  workflow: Workflow,
  options: Record<string, unknown>,
  settings: RunSettings,
): Promise<{ outcome: Outcome; summary: Record<string, unknown>; files: OutputFiles; content?: ReportContent }> {
  const { context, inputs, warnings, close } = openRun(workflow, options, settings);
  try {
    const outcome = await (await workflow.load()).run(options as never, context);
    const writes = settings.out !== undefined;
    const data = writes ? await outcome.files?.() : undefined;
    await checkKeepsInputs(
      Object.keys(data ?? {}).map((name) => join(settings.out ?? "", name)),
      [...inputs.keys()],
    );
    const content = writes && settings.report !== false ? await describeReport(outcome, context) : undefined;

    const recorded = publicOptions(workflow, options);
    const record: RunRecord = {
      analysis: workflow.name,
      command: commandLine(workflow, recorded),
      version,
      inputs: await Promise.all([...inputs.values()].map((file) => recordInput(file, content !== undefined))),
      options: recorded,
      warnings,
    };
    if (content) context.onProgress?.({ stage: "Drawing figures", done: 0, total: 1 });
    const report =
      content && (await (await import("../report/report-files")).reportFiles(content, outcome, record, context.warn));
    const json = `${JSON.stringify({ ...outcome.summary, ...record }, typedArraysAsLists, 2)}\n`;
    return {
      outcome,
      content,
      summary: JSON.parse(json),
      files: writes ? { ...data, ...report, "summary.json": json } : {},
    };
  } finally {
    await close();
  }
}

/** A report that cannot be made must not cost the user the result. */
async function describeReport(outcome: Outcome, context: RunContext): Promise<ReportContent | undefined> {
  try {
    return await outcome.report?.();
  } catch (cause) {
    if (context.signal?.aborted) throw cause;
    context.warn(`The figures could not be drawn: ${messageOf(cause)}`);
    return { title: "Results", figures: [], method: [], references: [] };
  }
}

function typedArraysAsLists(_key: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}
