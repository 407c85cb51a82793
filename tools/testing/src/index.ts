export { expectClose, failure, type Tolerance } from "./expect";
export { findProgram, temporaryFolder } from "./machine";
export { describeIf, describeWithData, readReference, sharedPath } from "./shared-data";
export { runCommand, startRedis, startServe, startWorker, stopAll, until, type Started } from "./processes";
export { ServiceClient } from "./service-client";
export { chromiumPath, launchBrowser, misplacedLabels, openPage, type WatchedPage } from "./browser";
export { appliedResults } from "./stored-models";
