import { Damage, Unsupported } from "../faults";

/** Angles are in degrees and lengths in metres. */
export interface Position {
  readonly lat: number;
  readonly lon: number;
}

export interface Earth {
  readonly major: number;
  readonly minor: number;
}

/** Rows of constant latitude, perhaps about a displaced pole. */
export interface Graticule {
  readonly kind: "graticule";
  readonly first: Position;
  readonly last: Position;
  /** On a Gaussian grid, the number of rows from a pole to the equator. */
  readonly gaussian?: number;
  /** On a reduced grid, the number of points in each row. */
  readonly rowCounts?: readonly number[];
  readonly southPole?: Position & { readonly angle: number };
  /** The rounding of the angles. */
  readonly precision: number;
}

/** Even steps on a conformal map. */
export interface Projection {
  readonly kind: "lambert" | "polar_stereographic" | "mercator";
  readonly first: Position;
  readonly earth: Earth;
  /** The meridian that runs along the y axis. */
  readonly meridian: number;
  /** The latitudes where the scale is true. Their sign tells the hemisphere. */
  readonly parallels: readonly [number, number];
  readonly dx: number;
  readonly dy: number;
}

export interface GridDefinition {
  readonly points: number;
  readonly columns: number;
  readonly rows: number;
  /** Flag table 3.4. */
  readonly scanning: number;
  /** Whether u and v follow the grid's axes, not east and north. */
  readonly windsFollowGrid: boolean;
  readonly geometry: Graticule | Projection | { readonly kind: "unknown"; readonly template: number };
}

export const SCANNING = { westward: 128, northward: 64, byColumn: 32, alternating: 16, staggered: 15 };
export const WINDS_FOLLOW_GRID = 8;

const MOST_POINTS = 2 ** 27;
const MOST_GAUSSIAN_ROWS = 8000;

export function checkGrid(grid: GridDefinition): GridDefinition {
  const { points, rows, columns, geometry } = grid;
  if (points < 1) throw new Damage("its grid has no points");
  if (points > MOST_POINTS) throw new Unsupported(`a grid of ${points} points, more than ${MOST_POINTS}`);
  if (geometry.kind === "unknown") return grid;
  const graticule = geometry.kind === "graticule" ? geometry : undefined;
  if (!graticule?.rowCounts && rows * columns !== points) {
    throw new Damage(`its grid of ${columns} × ${rows} does not have its ${points} points`);
  }
  if (Math.max(Math.abs(geometry.first.lat), Math.abs(graticule?.last.lat ?? 0)) > 90.01) {
    throw new Damage("its grid lies beyond a pole");
  }
  const gaussian = graticule?.gaussian;
  if (gaussian !== undefined && (gaussian > MOST_GAUSSIAN_ROWS || rows > 2 * gaussian)) {
    throw new Damage(`its ${rows} rows do not fit the Gaussian grid N${gaussian}`);
  }
  return grid;
}

/** The name that ecCodes has for this kind of grid. */
export function gridType({ geometry }: GridDefinition): string {
  if (geometry.kind !== "graticule") return geometry.kind;
  const layout = [geometry.rowCounts && "reduced", geometry.southPole && "rotated"].filter(Boolean).join("_");
  return `${layout || "regular"}_${geometry.gaussian === undefined ? "ll" : "gg"}`;
}
