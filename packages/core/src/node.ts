export { openFileSource, readFailure } from "./node/file-source";
export { writeFailure, writeWhole } from "./node/write-whole";
export { writeSplit } from "./node/write-split";
export { removedIfInterrupted } from "./node/interruption";
