export type { NumpyArray } from "./numpy/array";
export { formatNpy } from "./numpy/format-npy";
export { formatNpz, parseNpz, type NpzOptions } from "./numpy/npz";
export { openNumpy } from "./numpy/open-numpy";
export { parseNpy } from "./numpy/parse-npy";
export { formatCsv } from "./text/format-csv";
export type { DateOrder, DecimalMark, TableOptions } from "./text/options";
export { parseTable, type ParsedTable } from "./text/parse-table";
