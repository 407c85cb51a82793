export { findWorkflow, listWorkflows } from "./catalog";
export { readConfig } from "./options/config-file";
export { choice as choiceOption, integer as integerOption, text as textOption } from "./options/kinds";
export { describeOptions, flagOf, type OptionInfo } from "./options/option";
export { parseOptions } from "./options/parse";
export { configureCompute, type ComputeSettings } from "./run/compute";
export { runWorkflow, version, type RunResult, type RunSettings } from "./run/run-workflow";
export { settingsSchema } from "./run/settings";
export type { DisplayTable, Workflow } from "./workflow";
