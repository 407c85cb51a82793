import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { ClimodesError, type ErrorCode } from "@climodes/core";
import { findWorkflow } from "@climodes/workflows";
import type { WorkerSettings } from "../settings";
import { linkOrCopy } from "../store/disk";
import type { Store } from "../store/store";
import { resolveInputs } from "./inputs";
import { Runners } from "./runner";
import { inTurn } from "./in-turn";

export interface Inspector {
  inspect(id: string, stats: boolean): Promise<Record<string, unknown>>;
  close(): void;
}

const TIMEOUT_SECONDS = 60;

/** Says what is in a data set without waiting in the queue: one file at a time, in a process of its own. */
export function createInspector(store: Store, settings: WorkerSettings): Inspector {
  const runners = new Runners({
    ...settings,
    jobTimeoutSeconds: Math.min(TIMEOUT_SECONDS, settings.jobTimeoutSeconds),
  });
  const closing = new AbortController();
  const inspect = inTurn((id: string, stats: boolean) =>
    store.staging(async (folder) => {
      const { runOptions, inputs } = await resolveInputs(store, findWorkflow("inspect"), { files: [id], stats });
      await mkdir(folder);
      await linkOrCopy(inputs[0].path, join(folder, inputs[0].name));
      const report = await runners.run({ folder, analysis: "inspect", options: runOptions, report: false }, closing);
      if ("result" in report) return report.result.summary;
      if ("failure" in report) throw new ClimodesError(report.failure.code as ErrorCode, report.failure.message);
      throw new ClimodesError(
        "FILE_DAMAGED",
        `${inputs[0].name} could not be read: the reader's process died. Check the file.`,
      );
    }),
  );
  return {
    inspect,
    close() {
      closing.abort();
      runners.close();
    },
  };
}
