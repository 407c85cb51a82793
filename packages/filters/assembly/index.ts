export { transform } from "./fft";
export { addMoments, combineRows, subtractLines } from "./rows";
export { convolveStrip, fromWavenumbers, toWavenumbers } from "./strips";
