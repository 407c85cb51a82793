import { stat } from "node:fs/promises";
import { ClimodesError } from "@climodes/core";
import type { InputFile, InputSource } from "../input/open";
import { describeOptions } from "../options/option";
import type { RunContext, Workflow } from "../workflow";
import type { RunSettings } from "./run-workflow";

/** A run's context, and what the run has done with it so far. */
export interface OpenRun {
  readonly context: RunContext;
  readonly inputs: ReadonlyMap<string, InputFile>;
  readonly warnings: readonly string[];
  close(): Promise<unknown>;
}

export function openRun(workflow: Workflow, options: Record<string, unknown>, settings: RunSettings): OpenRun {
  const { onProgress, signal, onWarning, out, report } = settings;
  const sources: InputSource[] = [];
  const inputs = new Map<string, InputFile>();
  const warnings: string[] = [];
  const outputs = describeOptions(workflow.schema).flatMap(({ name, path }) =>
    path === "output" && options[name] ? String(options[name]) : [],
  );

  const onFile = (file: InputFile): void => void inputs.set(file.path, file);
  const warn = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    onWarning?.(message);
  };
  const open: RunContext["open"] = async (paths) => {
    const { openInputs } = await import("../input/open");
    const source = await openInputs([paths].flat(), options, { onProgress, signal, warn, onFile });
    sources.push(source);
    await checkKeepsInputs(outputs, [...inputs.keys()]);
    return source;
  };
  return {
    context: {
      settings: { out, report },
      onProgress,
      signal,
      warn,
      open,
      noteInput: (path) => onFile({ name: path, path }),
    },
    inputs,
    warnings,
    close: () => Promise.all(sources.map((source) => source.close())),
  };
}

/** Compares the files themselves, so that a link to an input counts as the input. */
export async function checkKeepsInputs(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const identify = (path: string): Promise<string | undefined> =>
    stat(path, { bigint: true }).then(
      ({ dev, ino }) => `${dev} ${ino}`,
      () => undefined,
    );
  const targets = await Promise.all(outputs.map(identify));
  if (!targets.some(Boolean)) return;
  const sources = new Set(await Promise.all(inputs.map(identify)));
  const lost = outputs.find((_, i) => targets[i] && sources.has(targets[i]));
  if (lost)
    throw new ClimodesError("INVALID_OPTION", `${lost} is also an input, which would be lost. Write to another place.`);
}
