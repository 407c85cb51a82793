import { fitExtremes, returnLevels } from "@climodes/distributions";

const fit = fitExtremes([18, 21, 22, 24, 25, 27, 29, 32, 37, 48]);
const { level } = returnLevels(fit, { periods: [100], interval: "delta" }).levels[0];
console.log(level.toFixed(2));
