import { ClimodesError, findAxis, requireAxis, take, transposeField, type Field } from "@climodes/core";
import { eastward } from "../degrees";
import { horizontalOf } from "../horizontal";
import { longitudeLine } from "../regrid/line";

/** A field whose last dimension goes once round the globe, evenly and eastwards, and the way back. */
export interface Circles {
  readonly field: Field;
  restore(values: Field): Field;
}

const TROPICS = 23.5;

export function checkReachesTropics(field: Field): void {
  const nearest = findAxis(field, "lat")?.values.reduce((least, lat) => Math.min(least, Math.abs(lat)), 90);
  if (nearest === undefined || nearest <= TROPICS) return;
  const cause = `comes no nearer the equator than ${Number(nearest.toFixed(1))}°, but the named waves live in the tropics`;
  const wayOut = "Use data within 20°S to 20°N, or give a band and wavenumbers in place of a wave.";
  throw new ClimodesError("GRID_MISMATCH", `${field.name} ${cause}. ${wayOut}`);
}

export function toCircles(field: Field): Circles {
  const lon = requireAxis(field, "lon");
  if (lon.dims.length !== 1) {
    const cause = `has no axis of longitudes: they span ${horizontalOf(field).dims.join(", ") || "no dimension"}`;
    throw new ClimodesError("GRID_MISMATCH", `${field.name} ${cause}. Regrid it first, as --regrid 2.5 does.`);
  }
  const { centres, places, wraps } = longitudeLine(lon.values);
  const spacing = 360 / centres.length;
  if (!wraps || centres.some((centre, i) => Math.abs(centre - centres[0] - i * spacing) > 0.02 * spacing)) {
    const span = `${centres.length} longitudes from ${lon.values[places[0]]} to ${lon.values[places[places.length - 1]]}`;
    const needed = "Zonal wavenumbers need evenly spaced longitudes all round the globe";
    const wayOut = wraps
      ? "Regrid it first, as --regrid 2.5 does."
      : "Use global data, and select the region afterwards.";
    throw new ClimodesError("GRID_MISMATCH", `${needed}, but ${field.name} has ${span}. ${wayOut}`);
  }
  const [dim] = lon.dims;
  const turned = transposeField(field, [...field.dims.filter((other) => other !== dim), dim]);
  // Where a circle starts makes no difference, so the usual grids need no copy.
  const isEastward =
    lon.values.length === places.length && places.every((place, i) => place === (places[0] + i) % places.length);
  if (isEastward) return { field: turned, restore: (values) => transposeField(values, field.dims) };
  const back = Array.from(lon.values, (degrees) => Math.round(eastward(centres[0], degrees) / spacing) % places.length);
  return {
    field: take(turned, new Map([[dim, places]])),
    restore: (values) => ({
      ...transposeField(take(values, new Map([[dim, back]])), field.dims),
      coords: field.coords,
    }),
  };
}
