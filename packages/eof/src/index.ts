export type { EofInput } from "./data/input";
export { eof, eofFromDataset, type EofOptions } from "./eof";
export type { EofModel, Projection } from "./model/interface";
export type { ModeChoice, PcScaling } from "./model/state";
export { stack, type Stacked } from "./stack";
export type { StackOptions } from "./stacking/options";
export type { Weights } from "./stacking/weights";
