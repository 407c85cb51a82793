import { Damage } from "../faults";
import { ArithmeticDecoder, RUN_CONTEXT, UNIFORM_CONTEXT } from "./arithmetic";
import { gather, type Tile } from "./codestream";
import * as contexts from "./contexts";
import type { CodeBlock } from "./partition";

const { NORTH, SOUTH, WEST, EAST, NORTH_WEST, NORTH_EAST, SOUTH_WEST, SOUTH_EAST, NEIGHBOURS, SIGN_SHIFT } = contexts;
const { SIGNIFICANT, VISITED, REFINED, NEGATIVE, SIGNIFICANCE_CONTEXTS, SIGN_CONTEXTS } = contexts;
const STYLE = { resetsContexts: 2, causal: 8, hasCheckSymbols: 32 };
const STRIPE = 4;

/** Decodes a code block's bit planes (T.800, annex D), and puts each coefficient that is not 0 by its position. */
export function decodeBlock(block: CodeBlock, tile: Tile, put: (x: number, y: number, value: number) => void): void {
  const { box, band, passes } = block;
  const { blockStyle, reversible } = tile.coding;
  let plane = band.bitPlanes - 1 - block.zeroPlanes;
  if (passes > 3 * plane + 1) throw new Damage("its JPEG 2000 image has more passes than bit planes");
  const planes = new BitPlanes(
    block,
    new ArithmeticDecoder(gather(tile.data, block.stretches)),
    (blockStyle & STYLE.causal) !== 0,
  );
  for (let pass = 0; pass < passes; pass++) {
    if (pass % 3 === 1) planes.propagate(1 << --plane);
    else if (pass % 3 === 2) planes.refine(1 << plane);
    else {
      planes.cleanUp(1 << plane);
      for (let i = 0; i < 4 && blockStyle & STYLE.hasCheckSymbols; i++) planes.coder.decode(UNIFORM_CONTEXT);
    }
    if (blockStyle & STYLE.resetsContexts) planes.coder.resetContexts();
  }

  // Where low bits were dropped, the middle of what they could have been is the best guess.
  const half = (lowest: number): number => (reversible && lowest === 0 ? 0 : 2 ** (lowest - 1));
  const [ofVisited, ofOthers] = [half(plane), half(passes % 3 === 2 ? plane + 1 : plane)];
  const { flags, magnitudes, stride } = planes;
  for (let y = box.y0; y < box.y1; y++) {
    for (let x = box.x0, at = (y - box.y0 + 1) * stride + 1; x < box.x1; x++, at++) {
      if (magnitudes[at] === 0) continue;
      const size = (magnitudes[at] + (flags[at] & VISITED ? ofVisited : ofOthers)) * band.step;
      put(x, y, flags[at] & NEGATIVE ? -size : size);
    }
  }
}

/** The three coding passes. Each goes through stripes of four rows, column by column. Arrays have a border of one. */
class BitPlanes {
  readonly coder: ArithmeticDecoder;
  readonly stride: number;
  readonly flags: Uint16Array;
  readonly magnitudes: Int32Array;
  private readonly height: number;
  private readonly contexts: Uint8Array;
  private readonly causal: boolean;

  constructor({ box, band }: CodeBlock, coder: ArithmeticDecoder, causal: boolean) {
    this.coder = coder;
    this.causal = causal;
    this.stride = (box.x1 - box.x0 + 2) | 0;
    this.height = (box.y1 - box.y0) | 0;
    this.flags = new Uint16Array(this.stride * (this.height + 2));
    this.magnitudes = new Int32Array(this.flags.length);
    this.contexts = SIGNIFICANCE_CONTEXTS[band.highX + 2 * band.highY];
  }

  /** Coefficients that are not yet significant, but have a neighbour that is. */
  propagate(bit: number): void {
    const { flags, stride, height, coder, contexts } = this;
    for (let row = 0; row < height; row += STRIPE) {
      const span = Math.min(STRIPE, height - row) * stride;
      for (let top = (row + 1) * stride + 1, last = top + stride - 2; top < last; top++) {
        for (let at = top; at < top + span; at += stride) {
          const own = flags[at];
          if (own & SIGNIFICANT || !(own & NEIGHBOURS)) continue;
          if (coder.decode(contexts[own & NEIGHBOURS])) this.becomeSignificant(at, bit, at === top);
          flags[at] |= VISITED;
        }
      }
    }
  }

  /** One more bit of those that were significant before this plane. */
  refine(bit: number): void {
    const { flags, magnitudes, stride, height, coder } = this;
    for (let row = 0; row < height; row += STRIPE) {
      const span = Math.min(STRIPE, height - row) * stride;
      for (let top = (row + 1) * stride + 1, last = top + stride - 2; top < last; top++) {
        for (let at = top; at < top + span; at += stride) {
          const own = flags[at];
          if ((own & (SIGNIFICANT | VISITED)) !== SIGNIFICANT) continue;
          const first = own & NEIGHBOURS ? 15 : 14;
          if (coder.decode(own & REFINED ? 16 : first)) magnitudes[at] |= bit;
          flags[at] = own | REFINED;
        }
      }
    }
  }

  /** All the rest. A column of four with nothing significant near it takes one symbol. */
  cleanUp(bit: number): void {
    const { flags, stride, height, coder, contexts } = this;
    for (let row = 0; row < height; row += STRIPE) {
      const rows = Math.min(STRIPE, height - row);
      for (let top = (row + 1) * stride + 1, last = top + stride - 2; top < last; top++) {
        let at = top;
        if (
          rows === STRIPE &&
          (flags[at] | flags[at + stride] | flags[at + 2 * stride] | flags[at + 3 * stride]) === 0
        ) {
          if (!coder.decode(RUN_CONTEXT)) continue;
          at += (2 * coder.decode(UNIFORM_CONTEXT) + coder.decode(UNIFORM_CONTEXT)) * stride;
          this.becomeSignificant(at, bit, at === top);
          at += stride;
        }
        for (; at < top + rows * stride; at += stride) {
          const own = flags[at];
          if (own & (SIGNIFICANT | VISITED)) flags[at] = own & ~VISITED;
          else if (coder.decode(contexts[own & NEIGHBOURS])) this.becomeSignificant(at, bit, at === top);
        }
      }
    }
  }

  /** Reads the sign, and tells the neighbours. */
  private becomeSignificant(at: number, bit: number, startsStripe: boolean): void {
    const { flags, stride } = this;
    const entry = SIGN_CONTEXTS[(flags[at] & 15) | ((flags[at] >> 4) & 240)];
    const isNegative = this.coder.decode(entry >> 1) ^ (entry & 1);
    const withSign = 1 + (isNegative << SIGN_SHIFT);
    this.magnitudes[at] = bit;
    flags[at] |= SIGNIFICANT | (isNegative * NEGATIVE);
    flags[at - 1] |= EAST * withSign;
    flags[at + 1] |= WEST * withSign;
    flags[at + stride - 1] |= NORTH_EAST;
    flags[at + stride] |= NORTH * withSign;
    flags[at + stride + 1] |= NORTH_WEST;
    if (startsStripe && this.causal) return;
    flags[at - stride - 1] |= SOUTH_EAST;
    flags[at - stride] |= SOUTH * withSign;
    flags[at - stride + 1] |= SOUTH_WEST;
  }
}
