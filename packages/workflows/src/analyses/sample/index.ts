import { flag, integer, names } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";
import { boundsOption } from "../cluster/bounds-option";

export const sampleSchema = optionsSchema({
  bounds: boundsOption("The range of each variable, such as hs=0/8,tp=4/20"),
  n: integer("The number of samples").default(100),
  directional: names("Variables in degrees; their ranges run clockwise, so 330/30 spans north").optional(),
  candidates: integer("Designs to draw, keeping the one whose closest samples are farthest apart").default(1),
  centred: flag("Put each sample in the middle of its stratum"),
});

const sample: Workflow = {
  name: "sample",
  description: "Spread cases evenly over the ranges of some variables, as a Latin hypercube",
  examples: [
    "climodes sample --bounds hs=0/8,tp=4/20 --n 100 --out cases",
    "climodes sample --bounds hs=0/8,dp=330/30 --directional dp --n 50 --candidates 200 --out cases",
  ],
  schema: sampleSchema,
  load: () => import("./run"),
};

export default {
  workflows: [sample],
  demo: async () => ({
    demonstrations: () => [
      {
        title: "Design cases",
        workflow: "sample",
        data: {},
        options: { bounds: { hs: [0, 8], tp: [4, 20], dp: [210, 330] }, directional: ["dp"], n: 40, candidates: 100 },
      },
    ],
  }),
} satisfies Analysis;
