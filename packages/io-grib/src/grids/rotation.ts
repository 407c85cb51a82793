import type { Graticule } from "./definition";

const RADIAN = Math.PI / 180;

/** Turns positions about a displaced pole into true ones, in place. Longitudes come out within ±180°. */
export function unrotate(lats: Float64Array, lons: Float64Array, southPole: NonNullable<Graticule["southPole"]>): void {
  const tilt = (90 + southPole.lat) * RADIAN;
  const [sine, cosine] = [Math.sin(tilt), Math.cos(tilt)];
  for (let i = 0; i < lats.length; i++) {
    const lat = lats[i] * RADIAN;
    const lon = (lons[i] + southPole.angle) * RADIAN;
    const x = Math.cos(lat) * Math.cos(lon);
    const y = Math.cos(lat) * Math.sin(lon);
    const z = Math.sin(lat);
    const tiltedX = cosine * x - sine * z;
    lats[i] = Math.atan2(sine * x + cosine * z, Math.sqrt(tiltedX * tiltedX + y * y)) / RADIAN;
    const east = Math.atan2(y, tiltedX) / RADIAN + southPole.lon;
    lons[i] = east - 360 * Math.round(east / 360);
  }
}
