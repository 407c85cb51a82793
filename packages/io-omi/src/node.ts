export { readEofs, readOlrNpz, readPcs, writeEofs, writeOlrNpz, writePcs } from "./files";
export type { LayoutOption, ReadEofsOptions } from "./files";
