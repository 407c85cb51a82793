import type { ComputeSettings } from "@climodes/workflows";

export interface WorkerSettings {
  readonly dataDir: string;
  readonly redis?: string;
  /** Jobs that run at the same time. */
  readonly concurrency: number;
  readonly jobTimeoutSeconds: number;
  readonly jobMemoryMiB: number;
  readonly compute: ComputeSettings;
  /** A script and its arguments that call `runJobsFromParent`. */
  readonly runnerCommand: readonly string[];
  readonly logLevel: string;
}

export interface ServerSettings extends WorkerSettings {
  readonly host: string;
  readonly port: number;
  readonly token?: string;
  readonly maxUploadMiB: number;
  readonly maxQueue: number;
}
