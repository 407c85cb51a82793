import type { ChartFigure } from "./chart";
import type {
  EigenvaluesFigure,
  HeatMapFigure,
  HistogramFigure,
  HovmollerFigure,
  LatticeFigure,
  PhaseDiagramFigure,
  PlumeFigure,
  ProbabilityFigure,
  ReturnLevelFigure,
  RoseFigure,
  ScatterMatrixFigure,
  WavenumberFrequencyFigure,
} from "./diagrams";
import type { MapFigure } from "./map";

/** Any figures side by side, row after row. Those with a title get a letter before it: (a), (b), … */
export interface GridFigure {
  readonly kind: "grid";
  readonly title?: string;
  readonly panels: readonly Figure[];
  /** 2 by default. Use 1 to stack time series. */
  readonly columns?: number;
}

/** A figure is plain data, so describing one loads no drawing code. All its text is drawn as text, never as markup. */
export type Figure =
  | MapFigure
  | ChartFigure
  | GridFigure
  | HovmollerFigure
  | PhaseDiagramFigure
  | WavenumberFrequencyFigure
  | ScatterMatrixFigure
  | HeatMapFigure
  | LatticeFigure
  | RoseFigure
  | HistogramFigure
  | ProbabilityFigure
  | ReturnLevelFigure
  | PlumeFigure
  | EigenvaluesFigure;
