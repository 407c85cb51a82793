import { syntheticOlr } from "@climodes/omi";
import type { Demonstration } from "../../workflow";

const FILE = "synthetic-olr.nc";

export function demonstrations(seed: number): Demonstration[] {
  const olr = syntheticOlr({ days: 2922, seed });
  const data = { [FILE]: { fields: [olr], attrs: { title: "Synthetic outgoing longwave radiation" } } };
  return [
    { title: "The MJO index", workflow: "omi", data, options: { files: [FILE], grid: "native", date: "2008-11-15" } },
  ];
}
