export { likelihood } from "./likelihood";
export { quickFit } from "./quick-fit";
