export { nelderMead } from "./nelder-mead";
export { newton } from "./newton";
export type { Minimum, Objective, Optimiser } from "./optimiser";
export { findOptimiser, minimise, optimiserNames, registerOptimiser } from "./registry";
