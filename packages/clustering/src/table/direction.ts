const RADIANS = Math.PI / 180;

/** An angle in degrees, from 0 up to but not including 360. */
export function wrapDegrees(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** Exact at right angles: scaling by the range would blow the rounding in sin 180° up to a whole unit. */
export function sineOfDegrees(degrees: number): number {
  const angle = wrapDegrees(degrees);
  const half = angle > 180 ? angle - 180 : angle;
  return (angle > 180 ? -1 : 1) * Math.sin(Math.min(half, 180 - half) * RADIANS);
}

export function cosineOfDegrees(degrees: number): number {
  const angle = wrapDegrees(degrees);
  return sineOfDegrees(90 - Math.min(angle, 360 - angle));
}

/** Rounding on either side of north gives 0, not 359.999… */
export function directionOf(sine: number, cosine: number): number {
  const degrees = Math.atan2(sine, cosine) / RADIANS;
  return Math.abs(degrees) < 1e-10 ? 0 : wrapDegrees(degrees);
}
