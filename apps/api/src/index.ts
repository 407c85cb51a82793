export { runJobsFromParent } from "./jobs/runner-process";
export { startServer } from "./server";
export type { ServerSettings, WorkerSettings } from "./settings";
export { startWorker } from "./worker";
