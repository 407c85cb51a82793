import { ClimodesError } from "@climodes/core";
import { flagOf } from "../../options/option";
import { checkDataPath } from "../../output/data-file";
import type { FilterOptions } from "./index";

type Name = keyof FilterOptions;

const STEPS: readonly Name[] = [
  "anomalies",
  "detrend",
  "band",
  "wavenumbers",
  "wave",
  "runningMean",
  "resample",
  "regrid",
  "mask",
  "fillGaps",
  "spectrum",
];

/** Options that would do nothing without one of some others. */
const NEEDS: readonly (readonly [readonly Name[], readonly Name[]])[] = [
  [["regridMethod"], ["regrid"]],
  [["climatology", "harmonics", "basePeriod"], ["anomalies"]],
  [["bandUnit", "order", "weights"], ["band"]],
  [
    ["method", "missing"],
    ["band", "wavenumbers", "wave"],
  ],
  [["trailing"], ["runningMean"]],
  [["statistic", "dropIncomplete"], ["resample"]],
  [["netcdf4"], ["to"]],
];

export function checkOptions(options: FilterOptions): void {
  const isGiven = (name: Name): boolean => options[name] !== undefined && options[name] !== false;
  const refuse = (message: string): ClimodesError => new ClimodesError("INVALID_OPTION", message);
  for (const [details, needed] of NEEDS) {
    const idle = details.find(isGiven);
    if (idle && !needed.some(isGiven)) {
      throw refuse(`${flagOf(idle)} does nothing without ${needed.map(flagOf).join(" or ")}. Add that, or drop it.`);
    }
  }
  if (!STEPS.some(isGiven))
    throw refuse(`There is nothing to do. Give one or more of ${STEPS.map(flagOf).join(", ")}.`);
  const { method = "wk", climatology = "harmonics" } = options;
  const owners = { order: "butterworth", weights: "lanczos", wavenumbers: "wk", wave: "wk" };
  for (const [name, owner] of Object.entries(owners)) {
    if (!isGiven(name as Name) || method === owner) continue;
    throw refuse(`${flagOf(name)} goes with --method ${owner}, but the method is ${method}. Change one of them.`);
  }
  if (isGiven("harmonics") && climatology !== "harmonics") {
    throw refuse(`--harmonics goes with --climatology harmonics, not ${climatology}. Drop one of them.`);
  }
  if (options.to !== undefined) checkDataPath(options.to);
}
