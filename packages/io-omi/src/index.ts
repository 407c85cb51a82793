export { formatEofNpz, parseEofNpz } from "./eof-npz";
export type { EofPair, EofSet, NameOption } from "./eof-set";
export { formatEofFolder, formatEofText, parseEofText } from "./eof-text";
export { formatNoaaEofs, parseNoaaEofs } from "./noaa-eofs";
export { formatOlrNpz, parseOlrNpz } from "./olr-npz";
export { formatNoaaIndex, formatPcs, parsePcs, type PcSeries } from "./pcs";
