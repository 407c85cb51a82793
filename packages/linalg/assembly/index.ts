export { distanceStrip, multiplyStrip, multiplyStrips, packPanel, widen } from "./gemm";
export { addRows, addScaled, dot, rowDots, updateSymmetricRow } from "./gemv";
export { reflectStrip, rotateStrip } from "./strip";
