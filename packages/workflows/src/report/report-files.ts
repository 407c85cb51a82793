import type { RunRecord } from "../run/record";
import type { Outcome, OutputFiles } from "../workflow";
import type { ReportContent } from "./content";

/** `report.html` and the figures' files. */
export async function reportFiles(content: ReportContent, outcome: Outcome, record: RunRecord): Promise<OutputFiles> {
  void [content, outcome, record];
  return {};
}
