import { basename } from "node:path";
import { ClimodesError } from "@climodes/core";
import { describeOptions, type Workflow } from "@climodes/workflows";
import { checkFileName, getDataset } from "../store/datasets";
import { isId } from "../store/disk";
import { jobFile, type JobInput } from "../store/jobs";
import type { Store } from "../store/store";

/** The folder, within a run's working folder, whose contents are published. */
export const OUTPUTS = "outputs";

/** Puts the names of the job's own files in place of the ids in checked options. No client's text becomes a path. */
export async function resolveInputs(
  store: Store,
  workflow: Workflow,
  options: Readonly<Record<string, unknown>>,
): Promise<{ runOptions: Record<string, unknown>; inputs: JobInput[] }> {
  const runOptions = { ...options };
  const inputs = new Map<string, JobInput>();
  async function nameFor(reference: string, option: string): Promise<string> {
    const input = inputs.get(reference) ?? withFreeName(await locate(store, reference, option), [...inputs.values()]);
    inputs.set(reference, input);
    return input.name;
  }

  for (const { name, path, keywords = [] } of describeOptions(workflow.schema)) {
    const value = options[name] as string | string[] | undefined;
    if (!path || value === undefined) continue;
    const placed: string[] = [];
    for (const text of [value].flat()) {
      if (keywords.includes(text)) placed.push(text);
      else placed.push(path === "output" ? `${OUTPUTS}/${checkFileName(text)}` : await nameFor(text, name));
    }
    runOptions[name] = Array.isArray(value) ? placed : placed[0];
  }
  return { runOptions, inputs: [...inputs.values()] };
}

async function locate(store: Store, reference: string, option: string): Promise<JobInput> {
  if (isId("ds", reference))
    return { path: store.path("datasets", reference, "data"), name: (await getDataset(store, reference)).name };
  const [id, ...file] = reference.split("/");
  if (isId("job", id)) {
    const { path } = await jobFile(store, id, file.join("/") || "model.nc");
    return { path, name: basename(path) };
  }
  const forms = "Upload the file to /v1/datasets and give its id, or name a job's file as JOB_ID/model.nc.";
  throw new ClimodesError(
    "INVALID_OPTION",
    `${option} cannot be ${JSON.stringify(reference)}: paths and URLs are not taken. ${forms}`,
  );
}

/** The upload's own name where possible, so that messages and reports show it; but never a pattern or a keyword. */
function withFreeName({ path, name }: JobInput, taken: readonly JobInput[]): JobInput {
  const plain = name.replace(/[^\p{L}\p{N}._ +=,-]/gu, "_").replace(/^[^.]*$/, "$&.data");
  let free = plain;
  for (let copy = 2; taken.some((input) => input.name.toLowerCase() === free.toLowerCase()); copy++)
    free = `${copy}-${plain}`;
  return { path, name: free };
}
