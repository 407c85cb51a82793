import { Damage } from "../faults";
import type { Octets } from "../octets";

/** How a field's values are stored. */
export interface Packing {
  readonly name: string;
  /** The number of stored values, where the message states it. */
  readonly count?: number;
  /** Whether every other line of the grid is stored backwards. */
  readonly zigzag?: boolean;
  /** Fills `values`, one for each point that the bitmap leaves. `lines` gives how many each line of the grid has. */
  unpack(data: Uint8Array, values: Float64Array, lines: () => number[]): void;
}

/** A stored integer X stands for (reference + X · 2^binary) / 10^decimal. */
export interface Scaling {
  readonly reference: number;
  readonly binary: number;
  readonly decimal: number;
  readonly bits: number;
}

/** The start that most templates of section 5 share. */
export function scalingOf(section: Octets): Scaling {
  return {
    reference: section.ieeeFloat(12),
    binary: section.signed(16, 2),
    decimal: section.signed(18, 2),
    bits: section.unsigned(20),
  };
}

/** A packing that stores integers, which `decode` writes to `values`. With no bits, the field is constant. */
export function scaledPacking(
  name: string,
  scaling: Scaling,
  decode: Packing["unpack"],
  mayBeConstant: boolean = true,
): Packing {
  const [step, factor] = [2 ** scaling.binary, Number(`1e${-scaling.decimal}`)];
  const { reference } = scaling;
  if (!Number.isFinite(reference * step * factor) || factor === 0) throw new Damage("its scaling is beyond any number");
  return {
    name,
    unpack(data, values, lines) {
      // Encoders write a constant field's value as it is, whatever decimal scale factor they leave beside it.
      if (mayBeConstant && scaling.bits === 0) return void values.fill(reference);
      decode(data, values, lines);
      rescale(values, step, reference, factor);
    },
  };
}

function rescale(values: Float64Array, step: number, reference: number, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] = (values[i] * step + reference) * factor;
}
