import { ClimodesError, listNames } from "@climodes/core";
import { analyses } from "./generated/analyses";
import type { ModelHandler, Workflow } from "./workflow";

/** Every workflow, with its schema. The code that runs one is loaded only when it runs. */
export function listWorkflows(): Workflow[] {
  return analyses.flatMap((analysis) => analysis.workflows);
}

/** The workflow of that name, or an error that lists the names. */
export function findWorkflow(name: string): Workflow {
  const workflows = listWorkflows();
  const workflow = workflows.find((candidate) => candidate.name === name);
  if (workflow) return workflow;
  const names = workflows.map((candidate) => candidate.name);
  throw new ClimodesError("INVALID_OPTION", `There is no analysis "${name}". Choose from ${listNames(names, 40)}.`);
}

export async function loadModelHandler(kind: string): Promise<ModelHandler> {
  const load = analyses.flatMap(({ models = {} }) => Object.entries(models)).find(([name]) => name === kind)?.[1];
  if (load) return load();
  throw new ClimodesError(
    "MODEL_INVALID",
    `This version of climodes knows no model of the kind "${kind}". Upgrade it.`,
  );
}
