import type { Dataset, ProgressOptions, Table } from "@climodes/core";
import * as z from "zod";
import type { InputSource } from "./input/open";
import type { DataOptions } from "./input/options";
import { seedOption } from "./options/kinds";
import type { ReportContent } from "./report/content";

/** What a run is given besides its options. It serves as the `ProgressOptions` of library calls. */
export interface RunContext extends ProgressOptions {
  /** Where the run will write, and whether with a report. Only a workflow that runs others needs to know. */
  readonly settings: { readonly out?: string; readonly report?: boolean };
  /** Opens files, folders, globs or URLs as one record. The run notes them as its inputs, and closes them. */
  open(paths: string | readonly string[]): Promise<InputSource>;
  /** Notes a file as an input where the analysis reads it by other means than `open`. */
  noteInput(path: string): void;
  /** Tells the user now, and again in the summary and the report. */
  warn(message: string): void;
}

/** A few rows for people to read, in the terminal and in the report. */
export interface DisplayTable {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
}

/** Files by name. A Table becomes CSV and a Dataset NetCDF. */
export type OutputFiles = Readonly<Record<string, Table | Dataset | Uint8Array | string>>;

export interface Outcome {
  /** The result in a sentence or two. */
  readonly headline: string;
  /** The analysis's own keys of `summary.json`. Typed arrays become lists, and NaN null. */
  readonly summary: Readonly<Record<string, unknown>>;
  readonly tables?: readonly DisplayTable[];
  /** Called only when there is a folder to write to. */
  files?(): OutputFiles | Promise<OutputFiles>;
  /** Called only when a report is wanted. */
  report?(): ReportContent | Promise<ReportContent>;
}

/** One command. Its flags, help, HTTP route and documentation all derive from this. */
export interface Workflow {
  /** As typed after `climodes`: "eof" or "lim train". */
  readonly name: string;
  readonly description: string;
  /** Whole command lines. */
  readonly examples: readonly string[];
  readonly schema: z.ZodObject;
  /** Where the command line writes when `--out` is not given. Most workflows then write nothing. */
  readonly defaultOut?: string;
  /** The code loads only when it runs, which keeps every other command quick to start. */
  load(): Promise<{ run(options: never, context: RunContext): Promise<Outcome> }>;
}

/** The checked options of a workflow, with defaults filled in. */
export type OptionsOf<Schema extends z.ZodObject> = z.output<Schema>;

/** The schema of a workflow's options. Every workflow takes a seed. */
export function optionsSchema<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape & { seed: typeof seedOption }> {
  return z.strictObject({ ...shape, seed: seedOption });
}

export interface ApplyOptions extends DataOptions {
  readonly reconstruct: boolean;
  readonly seed: number;
}

/** What `apply` and `plot` do with one kind of saved model. */
export interface ModelHandler {
  /** Whether `apply` honours `reconstruct`. */
  readonly reconstructs?: boolean;
  apply(model: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome>;
  figures(model: Dataset): ReportContent["figures"] | Promise<ReportContent["figures"]>;
}

/** An analysis on generated data, for `climodes demo`. */
export interface Demonstration {
  readonly title: string;
  readonly workflow: string;
  /** The generated inputs, by file name. */
  readonly data: OutputFiles;
  /** The workflow's options, with those file names for its inputs. */
  readonly options: Readonly<Record<string, unknown>>;
}

/** The default export of each folder in `analyses/`. */
export interface Analysis {
  readonly workflows: readonly Workflow[];
  /** By the `climodes_model` attribute of the models that it saves. */
  readonly models?: Readonly<Record<string, () => Promise<ModelHandler>>>;
  demo?(): Promise<{ demonstrations(seed: number): Demonstration[] }>;
}
