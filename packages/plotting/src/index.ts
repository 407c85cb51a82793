export type { ChartFigure, Layer } from "./figure/chart";
export type {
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
} from "./figure/diagrams";
export type { Figure, GridFigure } from "./figure/figure";
export type { MapFigure, MapPanel, Projection } from "./figure/map";
export type { ChartAxis, Color, ColorScale, ColorScheme, Numbers } from "./figure/scales";
export { renderSvg, type RenderOptions } from "./render-svg";
export { variableLabel } from "./scale/format";
