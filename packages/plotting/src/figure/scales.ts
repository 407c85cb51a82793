import type { Calendar } from "@climodes/core";

/** A plain or typed array. NaN is missing: it breaks a line, and leaves a point or a cell out. */
export type Numbers = ArrayLike<number>;

/**
 * A position in the palette of categories (0, 1, 2, …; safe for colour-blind readers, and the same in every figure),
 * or a CSS colour such as "black", "grey" or "#0072b2".
 */
export type Color = number | string;

/** All are perceptually uniform and safe for colour-blind readers. The last four are diverging, low end first. */
export type ColorScheme =
  "viridis" | "cividis" | "magma" | "blues" | "reds" | "greys" | "blue-red" | "red-blue" | "brown-teal" | "teal-brown";

/** How values become colours. Left empty, data of both signs gets a diverging scale centred on zero. */
export interface ColorScale {
  /** Beside the colour bar, with units: "Height (m)". For a Field, its name and units by default. */
  readonly label?: string;
  readonly scheme?: ColorScheme;
  /** Makes the scale diverging and symmetric about this value. */
  readonly midpoint?: number;
  /** The ends of the scale. Values beyond them get the end colours, and the bar an arrow. */
  readonly domain?: readonly [number, number];
  /** The edges between colours, ascending, where round numbers will not do. */
  readonly levels?: readonly number[];
  /** Makes the values classes: 0 is the first name, 1 the second, … */
  readonly categories?: readonly (string | { readonly label: string; readonly color: Color })[];
}

/** One axis of a chart. It is linear, spans the data and has round ticks unless told otherwise. */
export interface ChartAxis {
  /** With units: "Lead (months)". */
  readonly label?: string;
  /** "longitude" and "latitude" are linear, with ticks such as 120°W. "integer" has no ticks between whole numbers. */
  readonly type?: "linear" | "log" | "integer" | "longitude" | "latitude";
  /** Makes the values times: seconds since 1970-01-01 on this calendar, as in core's TimeAxis. */
  readonly calendar?: Calendar;
  /** Makes the values positions in this list: 0, 1, 2, … */
  readonly categories?: readonly string[];
  readonly domain?: readonly [number, number];
  readonly ticks?: readonly (number | { readonly value: number; readonly label: string })[];
  readonly reverse?: boolean;
}
