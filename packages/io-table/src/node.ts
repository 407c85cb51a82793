export { openNumpy, readTable, writeCsv, writeNpy, writeNpz } from "./files";
