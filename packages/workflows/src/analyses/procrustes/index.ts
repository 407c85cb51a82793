import { readingOptions, selectionOptions } from "../../input/options";
import { choice, inputArgument, integer, names } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";
import { typeOptions } from "../weather-types/index";

const INPUTS = "the model.nc of weather-types, daily fields, a stack of type maps, or a table of points";

export const procrustesSchema = optionsSchema({
  model: inputArgument(`What is to be corrected: ${INPUTS}`, "MODEL"),
  reference: inputArgument("What it should look like, such as a reanalysis, in any of the same forms", "REFERENCE"),
  var: names("The variable, or the columns of a table; needed where there are several").optional(),
  referenceVar: names("The same for the reference, where its names differ").optional(),
  scaling: choice("Whether the fit may change the amplitude", ["on", "off"]).default("on"),
  reflection: choice("Whether the rotation includes a reflection", ["best", "always", "never"]).default("best"),
  k: integer("The number of types to find in daily fields; that of the other input unless given", {
    min: 2,
  }).optional(),
  ...typeOptions,
  ...selectionOptions,
  ...readingOptions,
});

const procrustes: Workflow = {
  name: "procrustes",
  description: "Compare a model's weather types with a reanalysis, and correct them by scale, rotation and translation",
  examples: [
    "climodes procrustes model-types/model.nc era5-types/model.nc --out corrected",
    "climodes procrustes model-slp.nc era5-slp.nc --months 12,1,2 --k 4 --running-mean 5 --out corrected",
  ],
  schema: procrustesSchema,
  load: () => import("./run"),
};

export default { workflows: [procrustes], demo: () => import("./demo") } satisfies Analysis;
