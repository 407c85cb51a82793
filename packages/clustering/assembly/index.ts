export { arrangeRows, packBlock } from "./blocks";
export { bindBlocks, firstRowAt, largestReach, updateBlocks } from "./dissimilarity";
export { accumulate, bindLloyd, moveCentres, orderNeighbours, ownDistances, reassign } from "./lloyd";
export { nearestTwo } from "./nearest";
export { drawWeighted, scoreCandidates, shortenDistances } from "./seeding";
