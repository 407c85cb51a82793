import { dataOptions } from "../../input/options";
import { flag, inputArgument } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";

export const applySchema = optionsSchema({
  model: inputArgument("The model.nc that an analysis wrote", "MODEL"),
  ...dataOptions,
  reconstruct: flag("Also rebuild the data from the model's modes"),
});

const apply: Workflow = {
  name: "apply",
  description: "Use a saved model on new data: PCs, the MJO index, labels or return periods",
  examples: [
    "climodes apply nao/model.nc forecast.nc --out projected",
    "climodes apply nao/model.nc new.nc --reconstruct --out smooth",
  ],
  schema: applySchema,
  load: () => import("./run"),
};

export default { workflows: [apply] } satisfies Analysis;
