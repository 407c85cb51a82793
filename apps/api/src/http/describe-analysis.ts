import { describeOptions, type Workflow } from "@climodes/workflows";
import * as z from "zod";
import { clientSchema } from "../jobs/submit";

export const analysisSchema = z.object({
  name: z.string(),
  description: z.string(),
  path: z.string().describe("Where to POST its options"),
  schema: z
    .looseObject({})
    .describe("The options as JSON Schema. `x-file` marks inputs and outputs, `x-text` an option's short form"),
});

/** What the page needs of an option's JSON Schema. */
export interface OptionSchema {
  type?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  "x-file"?: "input" | "output";
  "x-keywords"?: readonly string[];
  "x-text"?: string;
}

export interface AnalysisDescription extends z.output<typeof analysisSchema> {
  schema: { properties: Record<string, OptionSchema>; required?: string[] };
}

const FILE_HINTS = {
  input: "Here: the id of a data set, or JOB_ID/FILE for what a job wrote",
  output: "Here: a name for one of the job's files",
};

export function pathOf({ name }: Workflow): string {
  return `/v1/analyses/${name.replace(" ", "/")}`;
}

export function describeAnalysis(workflow: Workflow): AnalysisDescription {
  const options = clientSchema(workflow);
  const schema = z.toJSONSchema(options, { io: "input", unrepresentable: "any" }) as AnalysisDescription["schema"];
  for (const { name, description, path, keywords, placeholder } of describeOptions(options)) {
    Object.assign(schema.properties[name], {
      description: path ? `${description}. ${FILE_HINTS[path]}` : description,
      "x-file": path,
      "x-keywords": keywords,
      "x-text": placeholder,
    });
  }
  return { name: workflow.name, description: workflow.description, path: pathOf(workflow), schema };
}
