import type { Field } from "@climodes/core";
import type { ColorScale } from "./scales";

export type Projection = "plate-carree" | "robinson" | "polar-stereographic" | "orthographic";

/**
 * Each Field has latitude and longitude, in any order and direction, regular or curvilinear, and no other dimension
 * longer than 1. Overlays may lie on grids of their own. Missing cells are grey.
 */
export interface MapPanel {
  readonly title?: string;
  /** Drawn in colour. */
  readonly field: Field;
  /** Drawn as labelled lines, dashed where negative. */
  readonly contours?: Field;
  /** Dots wherever this is neither 0 nor missing, such as where a value is significant. */
  readonly stippling?: Field;
  /** Eastward and northward components. They are thinned to a readable number, and get a key. */
  readonly vectors?: { readonly u: Field; readonly v: Field };
  /** Outlines of regions, in degrees. */
  readonly boxes?: readonly { readonly lat: readonly [number, number]; readonly lon: readonly [number, number] }[];
}

/** Maps that share one colour scale. For maps with scales of their own, put several of these in a grid. */
export interface MapFigure {
  readonly kind: "map";
  readonly title?: string;
  readonly panels: readonly MapPanel[];
  readonly color?: ColorScale;
  /** Chosen from the domain by default. */
  readonly projection?: Projection;
  /** The longitude in the middle of a map that goes all the way round. By default, the middle of the grid. */
  readonly centralLongitude?: number;
  /** Filled contours by default; cells for categories and very small grids. */
  readonly style?: "contours" | "cells";
  /** The levels of the panels' `contours`. Round numbers by default. */
  readonly contourLevels?: readonly number[];
  /** Chosen from the shape of the domain by default. */
  readonly columns?: number;
  /** Plays the panels one after another, with no script. PNG and PDF show up to 12 of them side by side. */
  readonly loop?: boolean;
}
