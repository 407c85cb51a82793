import { readingOptions, selectionOptions } from "../../input/options";
import { inputArgument, integer, names, number, range } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";
import { preparingOptions } from "../eof/options";

export const mcaSchema = optionsSchema({
  left: inputArgument("The first field: a file, a folder, a glob or a URL", "LEFT"),
  right: inputArgument("The second field", "RIGHT"),
  var: names("The variables, where a file has several: LEFT's, then RIGHT's").optional(),
  rightVar: names("RIGHT's variables; --var then names LEFT's alone").optional(),
  ...selectionOptions,
  rightLevel: number("RIGHT's level, where it is not --level", { placeholder: "N" }).optional(),
  rightLat: range("RIGHT's latitudes, where they are not --lat", { min: -90, max: 90, placeholder: "S/N" }).optional(),
  rightLon: range("RIGHT's longitudes, where they are not --lon", {
    min: -360,
    max: 720,
    placeholder: "W/E",
  }).optional(),
  modes: integer("How many modes; 10, or all if there are fewer, unless given").optional(),
  ...preparingOptions,
  ...readingOptions,
});

const mca: Workflow = {
  name: "mca",
  description: "Find the patterns in which two fields vary together: maximum covariance analysis",
  examples: [
    "climodes mca z500.nc t850.nc --anomalies --modes 3 --out coupled",
    "climodes mca sst.nc rain.nc --lat -20/20 --right-lat -40/-10 --right-lon 110/155 --anomalies",
  ],
  schema: mcaSchema,
  load: () => import("./run"),
};

export default {
  workflows: [mca],
  models: { mca: () => import("./model") },
  demo: () => import("./demo"),
} satisfies Analysis;
