import type { Octets } from "../octets";
import { BitReader } from "./bit-reader";
import { scaledPacking, scalingOf, type Packing, type Scaling } from "./packing";

/** Template 5.0, and the plain packing of GRIB 1: integers of one width, after `skipped` bytes. */
export function simplePacking(scaling: Scaling, skipped: number = 0): Packing {
  return scaledPacking("simple", scaling, (data, values) =>
    new BitReader(data.subarray(skipped)).fill(values, 0, values.length, scaling.bits),
  );
}

/** Template 5.61: the simple packing of log(value + offset). */
export function logarithmicPacking(section: Octets): Packing {
  const [logarithms, offset] = [simplePacking(scalingOf(section)), section.ieeeFloat(21)];
  return {
    name: "logarithmic",
    unpack(data, values, lines) {
      logarithms.unpack(data, values, lines);
      for (let i = 0; i < values.length; i++) values[i] = Math.exp(values[i]) - offset;
    },
  };
}
