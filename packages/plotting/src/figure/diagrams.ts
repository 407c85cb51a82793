import type { Field, TimeAxis } from "@climodes/core";
import type { Layer } from "./chart";
import type { ChartAxis, Color, ColorScale, Numbers } from "./scales";

interface Titled {
  readonly title?: string;
}

/** Time runs down the page. */
export interface HovmollerFigure extends Titled {
  readonly kind: "hovmoller";
  /** Two dimensions: longitude or latitude, and time or any other, such as lead or lag. */
  readonly field: Field;
  /** Drawn as lines, such as the filtered field. It has the same two dimensions. */
  readonly contours?: Field;
  readonly color?: ColorScale;
  /** Overrides what the coordinate says of the vertical axis. */
  readonly y?: ChartAxis;
  /** Drawn on top, such as a rule at the start of a forecast. */
  readonly layers?: readonly Layer[];
}

/** The eight phases of the MJO, anticlockwise from phase 1 just below the negative x axis. */
export interface PhaseDiagramFigure extends Titled {
  readonly kind: "phaseDiagram";
  /** As RMM1 and RMM2. For the OMI, pass PC2 and −PC1. */
  readonly x: Numbers;
  readonly y: Numbers;
  /** Colours the path by month, and labels its days. */
  readonly time?: TimeAxis;
  readonly xLabel?: string;
  readonly yLabel?: string;
}

export interface WavenumberFrequencyFigure extends Titled {
  readonly kind: "wavenumberFrequency";
  /** Zonal, eastward positive. */
  readonly wavenumbers: Numbers;
  /** Cycles per day. */
  readonly frequencies: Numbers;
  /** One row of wavenumbers for each frequency, drawn as given: take the logarithm first if it is wanted. */
  readonly power: Numbers;
  readonly color?: ColorScale;
  /** Drawn on top, such as dispersion curves and the outline of a filter. They do not widen the axes. */
  readonly layers?: readonly Layer[];
}

/** Every pair of variables, with several sets of points laid over one another, the first at the back. */
export interface ScatterMatrixFigure extends Titled {
  readonly kind: "scatterMatrix";
  /** Labels, with units. */
  readonly variables: readonly string[];
  readonly sets: readonly {
    readonly name: string;
    /** One for each variable. */
    readonly columns: readonly Numbers[];
    readonly color?: Color;
    /** For each point, a position in the palette of categories, such as its cluster. */
    readonly groups?: Numbers;
    readonly radius?: number;
    readonly symbol?: "circle" | "ring" | "square" | "diamond" | "triangle" | "cross";
  }[];
}

export interface HeatMapFigure extends Titled {
  readonly kind: "heatMap";
  /** From the top down. */
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** Row after row. */
  readonly values: Numbers;
  /** The text in each cell, where it fits. By default the value, rounded; false for none. */
  readonly cellLabels?: readonly string[] | false;
  readonly xLabel?: string;
  readonly yLabel?: string;
  readonly color?: ColorScale;
}

/** The nodes of a self-organising map. In a hexagonal lattice, odd rows lie half a cell to the right. */
export interface LatticeFigure extends Titled {
  readonly kind: "lattice";
  readonly topology: "rectangular" | "hexagonal";
  readonly rows: number;
  readonly columns: number;
  /** Row after row, from the top left. */
  readonly values: Numbers;
  /** The text in each cell, where it fits. */
  readonly cellLabels?: readonly string[];
  readonly color?: ColorScale;
}

/** How often each direction occurs, split by magnitude. */
export interface RoseFigure extends Titled {
  readonly kind: "rose";
  /** Degrees clockwise from north. */
  readonly directions: Numbers;
  readonly magnitudes?: Numbers;
  /** Of the magnitudes, with units. */
  readonly label?: string;
  /** 16 by default. */
  readonly sectors?: number;
}

/** A sample's histogram, scaled as a density. */
export interface HistogramFigure extends Titled {
  readonly kind: "histogram";
  readonly values: Numbers;
  /** Of the values, with units. */
  readonly label?: string;
  /** About how many. Chosen from the sample by default. */
  readonly bins?: number;
  /** Fitted densities. Without any, a kernel estimate is drawn. */
  readonly curves?: readonly { readonly name: string; readonly x: Numbers; readonly y: Numbers }[];
}

/** A sample's quantiles ("qq") or probabilities ("pp") against a model's, with the line of equality. */
export interface ProbabilityFigure extends Titled {
  readonly kind: "qq" | "pp";
  /** Ascending, along x. */
  readonly model: Numbers;
  readonly empirical: Numbers;
  /** A band about the line, one value for each of `model`. */
  readonly lower?: Numbers;
  readonly upper?: Numbers;
  /** Such as "95 % interval". */
  readonly bandName?: string;
  /** Of the quantiles. */
  readonly units?: string;
}

export interface ReturnLevelFigure extends Titled {
  readonly kind: "returnLevel";
  readonly curves: readonly {
    readonly name: string;
    readonly periods: Numbers;
    readonly levels: Numbers;
    readonly lower?: Numbers;
    readonly upper?: Numbers;
  }[];
  /** Samples at their plotting positions. */
  readonly samples?: readonly { readonly name: string; readonly periods: Numbers; readonly levels: Numbers }[];
  /** "95 % interval" by default. */
  readonly bandName?: string;
  /** Of the levels, with units. */
  readonly label?: string;
  /** "years" by default. */
  readonly periodUnits?: string;
}

/** A forecast and its spread. */
export interface PlumeFigure extends Titled {
  readonly kind: "plume";
  /** Give it a calendar where `times` are dates and not leads. */
  readonly x?: ChartAxis;
  /** Of the values, with units. */
  readonly label?: string;
  readonly times: Numbers;
  readonly mean: Numbers;
  /** The widest first. */
  readonly bands?: readonly { readonly name: string; readonly lower: Numbers; readonly upper: Numbers }[];
  readonly members?: readonly Numbers[];
  /** What happened, before the start and after it. */
  readonly observed?: { readonly times: Numbers; readonly values: Numbers };
}

/** Eigenvalues or shares of variance, against the mode's number from 1. */
export interface EigenvaluesFigure extends Titled {
  readonly kind: "eigenvalues";
  readonly values: Numbers;
  /** Half the length of each error bar. */
  readonly errors?: Numbers;
  /** Runs of modes that cannot be told apart, as the first and last mode's numbers from 1. They are shaded. */
  readonly degenerate?: readonly (readonly [number, number])[];
  /** Of the values, with units. */
  readonly label?: string;
}
