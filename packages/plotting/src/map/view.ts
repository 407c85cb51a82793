// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the package ships no types to import
/// <reference path="./d3-geo-projection.d.ts" />
import { checkChoice } from "@climodes/core";
import { range } from "d3-array";
import { geoOrthographic, geoProjection, geoStereographic, type GeoProjection } from "d3-geo";
import { geoRobinson } from "d3-geo-projection";
import type { MapFigure, Projection } from "../figure/map";
import { clamp, extentOf } from "../scale/extent";
import type { Point } from "../svg/path";
import { goesRound, type Extent } from "./extent";

/** A part of the globe, projected into a frame whose top left corner is the origin. */
export interface View {
  readonly name: Projection;
  readonly extent: Extent;
  readonly projection: GeoProjection;
  readonly width: number;
  readonly height: number;
  readonly outline: readonly Point[];
}

const PROJECTIONS: readonly Projection[] = ["plate-carree", "robinson", "polar-stereographic", "orthographic"];
/** Keeps the two edges of a map that goes round on their own sides of the seam. */
const SEAM = 1e-4;

export function defaultProjection(extent: Extent): Projection {
  const { west, east, south, north } = extent;
  if (goesRound(extent) && north - south >= 140) return "robinson";
  const [polar, equatorial] = north + south > 0 ? [north, south] : [-south, -north];
  if (polar < (goesRound(extent) ? 70 : 84) || east - west < 60) return "plate-carree";
  if (equatorial >= 0) return "polar-stereographic";
  return east - west <= 150 && equatorial >= -30 ? "orthographic" : "plate-carree";
}

/** The largest view of the data that fits the room. */
export function createView(data: Extent, figure: MapFigure, room: { width: number; height: number }): View {
  const name = figure.projection ?? defaultProjection(data);
  checkChoice("projection", name, PROJECTIONS);
  const { extent, projection } = orient(name, data, figure);
  const traced = (): Point[] => (name === "orthographic" ? horizon(projection) : boundary(name, projection, extent));
  const bounds = (points: Point[]): number[] =>
    (["x", "y"] as const).flatMap((axis) => extentOf([points.map((point) => point[axis])]) ?? [0, 1]);

  projection.scale(1).translate([0, 0]);
  const [left, right, top, bottom] = bounds(traced());
  const scale = Math.min(room.width / (right - left), room.height / (bottom - top));
  projection.scale(scale).translate([-left * scale, -top * scale]);
  return { name, extent, projection, width: (right - left) * scale, height: (bottom - top) * scale, outline: traced() };
}

export function project({ projection, extent }: Pick<View, "projection" | "extent">, lon: number, lat: number): Point {
  const [x, y] = projection([clamp(lon, extent.west + SEAM, extent.east - SEAM), lat]) ?? [NaN, NaN];
  return { x, y };
}

export function isCylindrical({ name }: Pick<View, "name">): boolean {
  return name === "plate-carree" || name === "robinson";
}

/** Whether a point of the page lies on the map. */
export function isOnMap({ outline }: View, { x, y }: Point): boolean {
  let isInside = false;
  outline.forEach((a, i) => {
    const b = outline[(i + 1) % outline.length];
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) isInside = !isInside;
  });
  return isInside;
}

function orient(name: Projection, data: Extent, figure: MapFigure): { extent: Extent; projection: GeoProjection } {
  const isRound = goesRound(data);
  const middle = (data.west + data.east) / 2;
  const usual = name === "polar-stereographic" ? 0 : 10 * Math.round(middle / 10);
  const centre = isRound || name === "orthographic" ? (figure.centralLongitude ?? (isRound ? usual : middle)) : middle;
  const around = { west: centre - 180, east: centre + 180 };
  const extent = isRound ? { ...data, ...around } : data;
  const globe = { ...around, south: -90, north: 90 };
  const latitude = (data.south + data.north) / 2;

  if (name === "orthographic") {
    const isCap = isRound && Math.abs(latitude) > 30;
    const tilt = isCap ? 90 * Math.sign(latitude) : latitude;
    return { extent: globe, projection: geoOrthographic().rotate([-centre, -tilt]) };
  }
  if (name === "robinson") {
    const isGlobal = isRound && data.north - data.south >= 140;
    return { extent: isGlobal ? globe : extent, projection: geoRobinson().rotate([-centre, 0]) };
  }
  if (name === "polar-stereographic") {
    // The far hemisphere would swamp the near one. Of a global field, the north is shown.
    const isNorth = latitude > -10 && data.north > 0;
    const cap = isNorth
      ? { south: Math.max(0, data.south), north: isRound ? 90 : data.north }
      : { south: isRound ? -90 : data.south, north: Math.min(0, data.north) };
    return { extent: { ...extent, ...cap }, projection: geoStereographic().rotate([-centre, isNorth ? -90 : 90]) };
  }
  // Unless the plate carrée is asked for by name, a region is true to scale along its own middle parallel.
  const squeeze = figure.projection || isRound ? 1 : Math.max(0.3, Math.cos((latitude * Math.PI) / 180));
  const raw = (lambda: number, phi: number): [number, number] => [lambda * squeeze, phi];
  const invert = (x: number, y: number): [number, number] => [x / squeeze, y];
  return { extent, projection: geoProjection(Object.assign(raw, { invert })).rotate([-centre, 0]) };
}

function boundary(name: Projection, projection: GeoProjection, extent: Extent): Point[] {
  const { west, east, south, north } = extent;
  const side = (lon1: number, lat1: number, lon2: number, lat2: number): Point[] =>
    range(0, 1, 1 / 120).map((t) =>
      project({ projection, extent }, lon1 + t * (lon2 - lon1), lat1 + t * (lat2 - lat1)),
    );
  if (name === "polar-stereographic" && goesRound(extent)) {
    const rim = north === 90 ? south : north;
    return side(west, rim, east, rim);
  }
  return [
    ...side(west, south, east, south),
    ...side(east, south, east, north),
    ...side(east, north, west, north),
    ...side(west, north, west, south),
  ];
}

function horizon(projection: GeoProjection): Point[] {
  const [x, y] = projection.translate();
  const radius = projection.scale();
  return range(0, 2 * Math.PI, Math.PI / 90).map((a) => ({ x: x + radius * Math.cos(a), y: y + radius * Math.sin(a) }));
}
