import type { Figure } from "@climodes/plotting";

export interface ReportFigure {
  /** The file's name without its ending: "eof-maps". */
  readonly name: string;
  readonly caption: string;
  readonly figure: Figure;
}

/** What an analysis contributes to its report. The run adds the result, tables, warnings and provenance. */
export interface ReportContent {
  readonly title: string;
  readonly figures: readonly ReportFigure[];
  /** Paragraphs that say what was done. */
  readonly method: readonly string[];
  readonly references: readonly string[];
}
