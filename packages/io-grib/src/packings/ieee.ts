import { Damage, Unsupported } from "../faults";
import type { Octets } from "../octets";
import type { Packing } from "./packing";

/** Template 5.4: floating-point numbers as they are. */
export function ieeePacking(section: Octets): Packing {
  const size = 4 * section.unsigned(12);
  if (size !== 4 && size !== 8) throw new Unsupported("floating-point numbers of more than 64 bits");
  return {
    name: "ieee",
    unpack(data, values) {
      if (data.length < size * values.length) throw new Damage("its data ends too soon");
      const view = new DataView(data.buffer, data.byteOffset, data.length);
      for (let i = 0; i < values.length; i++) values[i] = size === 4 ? view.getFloat32(4 * i) : view.getFloat64(8 * i);
    },
  };
}
