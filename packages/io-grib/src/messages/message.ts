import type { GridDefinition } from "../grids/definition";
import type { Packing } from "../packings/packing";
import type { Level } from "../parameters/levels";
import type { Parameter } from "../parameters/table";

/** A stretch of the file. */
export interface Extent {
  readonly offset: number;
  readonly length: number;
}

/** What a field is of. Times are seconds since 1970. */
export interface Product {
  readonly parameter: Parameter;
  readonly level: Level;
  readonly referenceTime: number;
  /** For a sum or a mean, the end of its interval. */
  readonly validTime: number;
  /** "instant", "accum", "avg", "max" and so on. */
  readonly stepType: string;
  /** What is derived from an ensemble, such as "mean" or "probability". */
  readonly derived?: string;
  readonly member?: number;
  readonly centre: number;
  /** Equal only where two fields' descriptions agree in every byte. */
  readonly signature: string;
}

/** One field of the file: all but its values. A GRIB 2 message may hold several. */
export interface Message extends Product {
  /** Counted from 1. */
  readonly number: number;
  readonly edition: number;
  readonly grid: GridDefinition;
  readonly packing: Packing;
  readonly bitmap?: Extent;
  readonly data: Extent;
}

/** What a message's reader needs from the scan of the file. */
export interface Scan {
  read(offset: number, length: number): Promise<Uint8Array>;
  /** The grids met so far, by their bytes. */
  readonly grids: Map<string, GridDefinition>;
  /** Takes the field that `describe` gives, unless it is of a kind that cannot be read. */
  add(describe: () => Omit<Message, "number" | "edition">): void;
}
