import { Damage, Unsupported } from "../faults";
import type { Octets } from "../octets";
import { checkGrid, SCANNING, WINDS_FOLLOW_GRID } from "./definition";
import type { Earth, Graticule, GridDefinition, Position, Projection } from "./definition";
import { reducedRows } from "./reduced";

/** Code table 3.1. */
const TEMPLATE = { regular: 0, rotated: 1, mercator: 10, polar: 20, lambert: 30, gaussian: 40, rotatedGaussian: 41 };
const SOUTH_POLE = 128;
/** The fixed shapes of code table 3.2, as semi-axes. */
const EARTHS: Readonly<Record<number, readonly number[]>> = {
  0: [6367470],
  2: [6378160, 6356775],
  4: [6378137, 6356752.314],
  5: [6378137, 6356752.314],
  6: [6371229],
  8: [6371200],
  9: [6377563.396, 6356256.909],
};

/** Section 3 of GRIB 2. On a grid of another kind the values can still be read, as a list with no positions. */
export function defineGrid2(section: Octets): GridDefinition {
  const [points, template] = [section.unsigned(7, 4), section.unsigned(13, 2)];
  if (!Object.values(TEMPLATE).includes(template)) {
    const geometry = { kind: "unknown", template } as const;
    return checkGrid({ points, columns: points, rows: 1, scanning: 0, windsFollowGrid: false, geometry });
  }
  const isMap = [TEMPLATE.mercator, TEMPLATE.polar, TEMPLATE.lambert].includes(template);
  const mapScanning = template === TEMPLATE.mercator ? 60 : 65;
  const scanning = section.unsigned(isMap ? mapScanning : 72);
  if (scanning & SCANNING.staggered) throw new Unsupported("a staggered grid");
  const geometry = isMap ? projection(section, template) : graticule(section, template, points, scanning);
  const windsFollowGrid = (section.unsigned(isMap ? 47 : 55) & WINDS_FOLLOW_GRID) !== 0;
  return checkGrid({
    points,
    columns: section.unsigned(31, 4),
    rows: section.unsigned(35, 4),
    scanning,
    windsFollowGrid,
    geometry,
  });
}

function graticule(section: Octets, template: number, points: number, scanning: number): Graticule {
  const isGiven = (first: number): boolean => section.unsigned(first, 4) > 0 && !section.isMissing(first, 4);
  const [basic, parts] = isGiven(39) && isGiven(43) ? [section.unsigned(39, 4), section.unsigned(43, 4)] : [1, 1e6];
  const degrees = (first: number): number => (section.signed(first, 4) * basic) / parts;
  const positionAt = (first: number): Position => ({ lat: degrees(first), lon: degrees(first + 4) });
  const isRotated = template % 10 === 1;
  const regular: Graticule = {
    kind: "graticule",
    first: positionAt(47),
    last: positionAt(56),
    // Many files were converted from GRIB 1, and have its rounding.
    precision: 1e-3,
    gaussian: template >= TEMPLATE.gaussian ? section.unsigned(68, 4) : undefined,
    southPole: isRotated ? { ...positionAt(73), angle: section.ieeeFloat(81) } : undefined,
  };
  const size = section.unsigned(11);
  if (size === 0 || !section.isMissing(31, 4)) return regular;
  const rows = section.unsigned(35, 4);
  if (rows * size > section.length || size > 4) throw new Damage("its list of row lengths is incomplete");
  const rowCounts = Array.from({ length: rows }, (_, row) =>
    section.unsigned((isRotated ? 85 : 73) + size * row, size),
  );
  const reduced = { ...regular, rowCounts };
  if (reducedRows(reduced, scanning).reduce((sum, { count }) => sum + count, 0) === points) return reduced;
  throw new Damage(`its rows do not add up to its ${points} points`);
}

function projection(section: Octets, template: number): Projection {
  const degrees = (first: number): number => section.signed(first, 4) / 1e6;
  const metres = (first: number): number => Math.abs(section.signed(first, 4)) / 1000;
  const [first, earth] = [{ lat: degrees(39), lon: degrees(43) }, earthOf(section)];
  if (template === TEMPLATE.mercator) {
    return {
      kind: "mercator",
      first,
      earth,
      meridian: first.lon,
      parallels: [degrees(48), degrees(48)],
      dx: metres(65),
      dy: metres(69),
    };
  }
  const map = { first, earth, meridian: degrees(52), dx: metres(56), dy: metres(60) };
  if (template === TEMPLATE.lambert) return { kind: "lambert", ...map, parallels: [degrees(66), degrees(70)] };
  const parallel = (section.unsigned(64) & SOUTH_POLE ? -1 : 1) * Math.abs(degrees(48));
  return { kind: "polar_stereographic", ...map, parallels: [parallel, parallel] };
}

function earthOf(section: Octets): Earth {
  const shape = section.unsigned(15);
  const axes = [section.scaled(21), section.scaled(26)];
  const given: Readonly<Record<number, readonly number[]>> = {
    1: [section.scaled(16)],
    3: axes.map((km) => km * 1000),
    7: axes,
  };
  const [major, minor = major] = EARTHS[shape] ?? given[shape] ?? EARTHS[6];
  if (minor > 0.9 * major && minor <= major) return { major, minor };
  throw new Damage(`its earth has the semi-axes ${major} and ${minor} m`);
}
