import { checkChoice, ClimodesError, requireTimeAxis, type Variable } from "@climodes/core";
import { checkEofs } from "../eofs/eof-set";
import type { OmiModel } from "../model";
import { checkAtLeastDaily } from "./daily-means";
import { DEGREE_TOLERANCE, describeGrid, describeLatitudes, isSameGrid, latitudeTest, originalGrid } from "./grid";
import type { Grid } from "./grid";
import { gridOrder, isOnLatLonGrid } from "./maps";

const CHOICES = ["auto", "original", "native"] as const;
const TROPICS: readonly [number, number] = [-20, 20];
/** The least that counts as covering the tropics, unless the latitudes were chosen on purpose. */
const DEEP_TROPICS: readonly [number, number] = [-10, 10];
const FEWEST_LONGITUDES = 6;

type Choice = (typeof CHOICES)[number];
type ChosenGrid = Grid & { readonly warnings: string[] };

export interface GridOptions {
  /**
   * `auto` (the default) interpolates to the published grid where the data covers it and is at least as fine, and
   * otherwise keeps the data's own grid from 20°S to 20°N. `original` always interpolates, and `native` never does.
   * With `eofs`, their grid takes the published one's place. A Grid is taken as it is.
   */
  readonly grid?: Choice | Grid;
  /** South and north. It crops the grid, and `eofs` too. */
  readonly lat?: readonly [number, number];
  /** The EOFs that the data is to be projected on. */
  readonly eofs?: OmiModel;
}

/** The grid that the index of a variable is computed on. It needs no values, so it can plan what to read of a file. */
export function omiGrid(variable: Variable, options: GridOptions = {}): ChosenGrid {
  const { name } = variable;
  checkAtLeastDaily(name, requireTimeAxis(variable));
  if (options.eofs) checkEofs(options.eofs);
  if (typeof options.grid === "object") return { lat: options.grid.lat, lon: options.grid.lon, warnings: [] };
  const given = checkChoice("grid", options.grid ?? "auto", CHOICES);
  const choice = given === "auto" ? (options.eofs?.settings?.grid ?? given) : given;
  if (!isOnLatLonGrid(variable))
    return replaceIrregularGrid(name, choice, crop(options.eofs ?? originalGrid(), options.lat));
  const own = gridOrder(variable);
  checkCirclesGlobe(name, own);
  return options.eofs
    ? gridOfEofs(name, own, choice, crop(options.eofs, options.lat))
    : gridToFitOn(name, own, choice, options.lat);
}

function replaceIrregularGrid(name: string, choice: Choice, wanted: Grid): ChosenGrid {
  const cause = `${name} is not on a latitude-longitude grid`;
  if (choice === "native")
    throw new ClimodesError("GRID_MISMATCH", `${cause}, which the filter needs. Use --grid auto.`);
  return { ...wanted, warnings: [`${cause}, so it was interpolated to ${describeGrid(wanted)}.`] };
}

function gridOfEofs(name: string, own: Grid, choice: Choice, wanted: Grid): ChosenGrid {
  checkFitsEofs(name, own, wanted, choice);
  const notice = `${name} was interpolated to the grid of the EOFs (${describeGrid(wanted)}).`;
  return { ...wanted, warnings: isSameGrid(crop(own, endsOf(wanted)), wanted) ? [] : [notice] };
}

function gridToFitOn(name: string, own: Grid, choice: Choice, lat?: readonly [number, number]): ChosenGrid {
  const published = originalGrid();
  if (choice === "original") {
    const wanted = crop(published, lat);
    if (wanted.lat.length > 0 && covers(own, endsOf(wanted))) return { ...wanted, warnings: [] };
    const message = `${name} covers ${describeLatitudes(own.lat)}, but the published grid needs 20°S to 20°N. Use --grid auto, or --lat to keep a part that both have.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const isWhole = covers(own, TROPICS) && crop(published, lat).lat.length === published.lat.length;
  if (choice === "auto" && isWhole && isAsFine(own, published)) return { ...published, warnings: [] };

  const selected = crop(own, lat);
  const kept = choice === "native" && lat ? selected : crop(selected, TROPICS);
  if (crop(kept, TROPICS).lat.length === 0 || (!lat && !covers(own, DEEP_TROPICS))) {
    const covered = describeLatitudes(selected.lat.length > 0 ? selected.lat : (lat ?? own.lat));
    const message = `${name} covers ${covered}, but the MJO index needs the tropics: at least 10°S to 10°N, and best 20°S to 20°N.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const why = isWhole ? "is coarser than the published grid" : "does not span the published grid";
  const notice = `${name} ${why} (2.5°, 20°S to 20°N), so its own is kept: ${describeGrid(kept)}.`;
  return { ...kept, warnings: choice === "auto" ? [notice] : [] };
}

/** The filter works on zonal wavenumbers, which only a whole circle of even steps has. */
export function checkCirclesGlobe(name: string, { lon }: Grid): void {
  const steps = longitudeSteps(lon);
  const widest = Math.max(...steps);
  if (lon.length >= FEWEST_LONGITUDES && widest - Math.min(...steps) <= 0.02 * widest) return;
  const gapAt = steps.indexOf(widest);
  const gap = [gapAt, (gapAt + 1) % lon.length].map((i) => `${Number(lon[i].toFixed(2))}°E`).join(" and ");
  const has = lon.length < FEWEST_LONGITUDES ? `only ${lon.length} longitudes` : `no longitude between ${gap}`;
  const message = `${name} has ${has}, but the MJO index needs the whole of the tropics: at least ${FEWEST_LONGITUDES} evenly spaced longitudes round the globe, and best 20°S to 20°N.`;
  throw new ClimodesError("GRID_MISMATCH", message);
}

function checkFitsEofs(name: string, own: Grid, eofs: Grid, choice: Choice): void {
  const refuse = (cause: string, wayOut: string): ClimodesError => {
    const grids = `The EOFs lie on another grid (${describeGrid(eofs)}) than ${name} (${describeGrid(own)})`;
    return new ClimodesError("GRID_MISMATCH", `${grids}, ${cause}. ${wayOut}.`);
  };
  if (!covers(own, endsOf(eofs))) {
    const shared = eofs.lat.filter(latitudeTest(endsOf(own)));
    const crop = `Crop both with --lat ${shared[0]}/${shared.at(-1)}, or give`;
    throw refuse(
      "which does not cover it",
      `${shared.length > 0 ? crop : "Give"} data that covers the EOFs' latitudes`,
    );
  }
  if (choice === "original" || isSameGrid(crop(own, endsOf(eofs)), eofs)) return;
  if (!isAsFine(own, eofs)) {
    throw refuse("which is coarser", "Use EOFs of the data's grid, or interpolate all the same with --grid original");
  }
  if (choice === "native") throw refuse("and --grid native forbids interpolation", "Use --grid auto");
}

function crop({ lat, lon }: Grid, ends?: readonly [number, number]): Grid {
  return { lat: ends ? lat.filter(latitudeTest(ends)) : lat, lon };
}

function covers({ lat }: Grid, ends: readonly [number, number]): boolean {
  return ends.every(latitudeTest([lat[0], lat[lat.length - 1]]));
}

function endsOf({ lat }: Grid): [number, number] {
  return [lat[0], lat[lat.length - 1]];
}

function isAsFine(own: Grid, other: Grid): boolean {
  const [south, north] = endsOf(other);
  const widestStep = ({ lat }: Grid): number =>
    Math.max(0, ...lat.subarray(1).map((upper, i) => (upper > south && lat[i] < north ? upper - lat[i] : 0)));
  return own.lon.length >= other.lon.length && widestStep(own) <= widestStep(other) + DEGREE_TOLERANCE;
}

function longitudeSteps(lon: Float64Array): Float64Array {
  return lon.map((degrees, i) => (lon[i + 1] ?? lon[0] + 360) - degrees);
}
