import { Unsupported } from "../faults";
import type { Octets } from "../octets";
import {
  checkGrid,
  WINDS_FOLLOW_GRID,
  type Graticule,
  type GridDefinition,
  type Position,
  type Projection,
} from "./definition";
import { reducedRows } from "./reduced";

/** Code table 6. */
const TYPE = { regular: 0, mercator: 1, lambert: 3, gaussian: 4, polar: 5, rotated: 10, rotatedGaussian: 14 };
const [OBLATE, SOUTH_POLE] = [64, 128];

/** The grid description section of GRIB 1. */
export function defineGrid1(section: Octets): GridDefinition {
  const type = section.unsigned(6);
  if (!Object.values(TYPE).includes(type)) throw new Unsupported(`the grid type ${type} of GRIB 1`);
  const [columns, rows, scanning] = [section.unsigned(7, 2), section.unsigned(9, 2), section.unsigned(28) & 0xe0];
  const isMap = [TYPE.mercator, TYPE.lambert, TYPE.polar].includes(type);
  const geometry = isMap ? projection(section, type) : graticule(section, type);
  const reduced = geometry.kind === "graticule" && geometry.rowCounts && reducedRows(geometry, scanning);
  const points = reduced ? reduced.reduce((sum, { count }) => sum + count, 0) : columns * rows;
  const windsFollowGrid = (section.unsigned(17) & WINDS_FOLLOW_GRID) !== 0;
  return checkGrid({ points, columns, rows, scanning, windsFollowGrid, geometry });
}

function positionAt(section: Octets, first: number): Position {
  return { lat: section.signed(first, 3) / 1000, lon: section.signed(first + 3, 3) / 1000 };
}

function graticule(section: Octets, type: number): Graticule {
  if (section.isMissing(9, 2)) throw new Unsupported("a grid whose columns differ in length");
  // The rows' lengths follow the vertical coordinates, if there are any.
  const list = section.unsigned(5) + 4 * section.unsigned(4);
  const rowCount = (_: unknown, row: number): number => section.unsigned(list + 2 * row, 2);
  return {
    kind: "graticule",
    first: positionAt(section, 11),
    last: positionAt(section, 18),
    precision: 1e-3,
    gaussian: type % 10 === TYPE.gaussian ? section.unsigned(26, 2) : undefined,
    rowCounts: section.isMissing(7, 2) ? Array.from({ length: section.unsigned(9, 2) }, rowCount) : undefined,
    southPole: type >= TYPE.rotated ? { ...positionAt(section, 33), angle: section.ibmFloat(39) } : undefined,
  };
}

function projection(section: Octets, type: number): Projection {
  const degrees = (first: number): number => section.signed(first, 3) / 1000;
  const earth = section.unsigned(17) & OBLATE ? { major: 6378160, minor: 6356775 } : { major: 6367470, minor: 6367470 };
  const first = positionAt(section, 11);
  if (type === TYPE.mercator) {
    const [dx, dy] = [section.unsigned(29, 3), section.unsigned(32, 3)];
    return { kind: "mercator", first, earth, meridian: first.lon, parallels: [degrees(24), degrees(24)], dx, dy };
  }
  const map = {
    first,
    earth,
    meridian: degrees(18),
    dx: Math.abs(section.signed(21, 3)),
    dy: Math.abs(section.signed(24, 3)),
  };
  if (type === TYPE.lambert) return { kind: "lambert", ...map, parallels: [degrees(29), degrees(32)] };
  const parallel = section.unsigned(27) & SOUTH_POLE ? -60 : 60;
  return { kind: "polar_stereographic", ...map, parallels: [parallel, parallel] };
}
