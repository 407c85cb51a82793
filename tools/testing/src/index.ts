export { expectClose, failure, type Tolerance } from "./expect";
export { findProgram, temporaryFolder } from "./machine";
export { describeIf, describeWithData, readReference, sharedPath } from "./shared-data";
