import { shortNumber, textAttribute, type Variable } from "@climodes/core";
import { withUnits as labelled } from "../../report/with-units";

export const REFERENCES: readonly string[] = [
  "Penland, C., and P. D. Sardeshmukh (1995): The optimal growth of tropical sea surface temperature anomalies. Journal of Climate 8, 1999–2024.",
];

/** "days" for a step of "1 day", and "steps of 6 hours" for a longer one. */
export function unitOf(step: string): string {
  return step.startsWith("1 ") ? `${step.slice(2)}s` : `steps of ${step}`;
}

/** "1 month", "17.1 months" or "4 steps of 6 hours". */
export function duration(steps: number, step: string): string {
  return steps === 1 ? step : `${shortNumber(steps, 3)} ${unitOf(step)}`;
}

export function windowTitle(name: string): string {
  if (name === "friday") return "Days 15–28 after Friday";
  if (name === "weeks34") return "Weeks 3–4";
  return name.startsWith("week") ? `Week ${name.slice(4)}` : `Leads ${name.replace("/", "–").replaceAll("+", ", ")}`;
}

/** "z (m)". */
export function withUnits(words: string, { attrs }: Pick<Variable, "attrs">): string {
  return labelled(words, textAttribute(attrs, "units"));
}
