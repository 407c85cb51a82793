import { names } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";

export const demoSchema = optionsSchema({
  only: names("Run only the demonstrations of these commands", "eof,omi").optional(),
});

const demo: Workflow = {
  name: "demo",
  description: "Run the analyses on synthetic data, and write their inputs, results and reports to climodes-demo",
  examples: ["climodes demo", "climodes demo --only eof --out tour"],
  schema: demoSchema,
  defaultOut: "climodes-demo",
  load: () => import("./run"),
};

export default { workflows: [demo] } satisfies Analysis;
