import type { Position, Projection } from "./definition";

const RADIAN = Math.PI / 180;

export interface ConformalMap {
  /** Metres from the pole; on Mercator's map, from the equator and the first meridian. */
  project(position: Position): [x: number, y: number];
  latitude(x: number, y: number): number;
  longitude(x: number, y: number): number;
}

/**
 * Lambert's conformal cone on an ellipsoid, with its two limits: the plane (polar stereographic) and the
 * cylinder (Mercator). All three are functions of the isometric latitude ψ.
 */
export function conformalMap({ kind, earth, meridian, parallels }: Projection): ConformalMap {
  const e = Math.sqrt(1 - (earth.minor / earth.major) ** 2);
  const correction = (sine: number): number => e * Math.atanh(e * sine);
  const isometric = (lat: number): number => Math.asinh(Math.tan(lat * RADIAN)) - correction(Math.sin(lat * RADIAN));
  const circleRadius = (lat: number): number =>
    (earth.major * Math.cos(lat * RADIAN)) / Math.sqrt(1 - (e * Math.sin(lat * RADIAN)) ** 2);
  const latitudeOf = (psi: number): number => {
    let spherical = psi;
    for (let step = 0; step < 6 && e > 0; step++) spherical = psi + correction(Math.tanh(spherical));
    return Math.atan(Math.sinh(spherical)) / RADIAN;
  };
  const east = (lon: number): number => (lon - meridian - 360 * Math.round((lon - meridian) / 360)) * RADIAN;

  const [one, two] = parallels;
  const scale = circleRadius(one);
  if (kind === "mercator") {
    return {
      project: ({ lat, lon }) => [scale * east(lon), scale * isometric(lat)],
      latitude: (_, y) => latitudeOf(y / scale),
      longitude: (x) => meridian + x / scale / RADIAN,
    };
  }
  const secant = Math.log(scale / circleRadius(two)) / (isometric(two) - isometric(one));
  const lambert = one === two ? Math.sin(one * RADIAN) : secant;
  const cone = kind === "lambert" ? lambert : Math.sign(one);
  const [trueRadius, truePsi] = [scale / cone, isometric(one)];
  return {
    project({ lat, lon }) {
      const radius = trueRadius * Math.exp(cone * (truePsi - isometric(lat)));
      return [radius * Math.sin(cone * east(lon)), -radius * Math.cos(cone * east(lon))];
    },
    latitude: (x, y) => latitudeOf(truePsi - Math.log(Math.sqrt(x * x + y * y) / Math.abs(trueRadius)) / cone),
    longitude: (x, y) => meridian + Math.atan2(x / trueRadius, -y / trueRadius) / cone / RADIAN,
  };
}
