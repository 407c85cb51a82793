import { dataOptions } from "../../input/options";
import { flag, names } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";

export const inspectSchema = optionsSchema({
  ...dataOptions,
  var: names("Variables or columns; all of them unless given").optional(),
  stats: flag("Also read the values: the count of missing ones, the least, the greatest and the mean"),
});

const inspect: Workflow = {
  name: "inspect",
  description: "Show what files hold: variables, grids, dates and, if asked, statistics",
  examples: [
    "climodes inspect sst.nc",
    "climodes inspect 'era5/*.grib' --var 2t --stats",
    "climodes inspect buoy.txt --stats --json",
  ],
  schema: inspectSchema,
  load: () => import("./run"),
};

export default { workflows: [inspect] } satisfies Analysis;
