import { decodeJpeg2000 } from "../jpeg2000/decode";
import type { Octets } from "../octets";
import { scaledPacking, scalingOf, type Packing } from "./packing";

/** Template 5.40: the integers are the samples of a grey JPEG 2000 image. */
export function jpeg2000Packing(section: Octets): Packing {
  return scaledPacking("jpeg", scalingOf(section), decodeJpeg2000);
}
