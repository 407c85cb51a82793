import { Damage } from "../faults";
import type { Octets } from "../octets";
import { BitReader } from "./bit-reader";
import { checkGroupCount, sumDifferences, unpackGroups } from "./groups";
import { scaledPacking, scalingOf, type Packing } from "./packing";

/** Templates 5.2 and 5.3: groups of values, or of their spatial differences. */
export function complexPacking(section: Octets, differenced: boolean): Packing {
  const scaling = scalingOf(section);
  const missingCodes = section.unsigned(23);
  const [order, startBits] = differenced ? [section.unsigned(48), 8 * section.unsigned(49)] : [0, 0];
  if (missingCodes > 2) throw new Damage(`its way to mark missing values, ${missingCodes}, does not exist`);

  const decode: Packing["unpack"] = (data, values) => {
    const count = checkGroupCount(section.unsigned(32, 4), values.length);
    // NCEP writes a constant field with no groups at all.
    if (count === 0) return void values.fill(0);
    const bits = new BitReader(data);
    const starts = Array.from({ length: order }, () => bits.signed(startBits));
    const bias = order > 0 ? bits.signed(startBits) : 0;
    const references = bits.list(count, scaling.bits);
    const [leastWidth, leastLength, lengthStep] = [section.unsigned(36), section.unsigned(38, 4), section.unsigned(42)];
    const widths = bits.list(count, section.unsigned(37)).map((width) => leastWidth + width);
    const lengths = bits.list(count, section.unsigned(47)).map((length) => leastLength + lengthStep * length);
    lengths[count - 1] = section.unsigned(43, 4);
    const missing = missingCodes > 0 ? { codes: missingCodes, referenceBits: scaling.bits } : undefined;
    unpackGroups(bits, { references, widths, lengths, missing }, values);
    if (order > 0) sumDifferences(values, starts, bias);
  };
  return scaledPacking(differenced ? "complex_spatial_differencing" : "complex", scaling, decode, false);
}
