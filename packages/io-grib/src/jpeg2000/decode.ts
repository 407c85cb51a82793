import { decodeBlock } from "./code-block";
import { parseCodestream, type Tile } from "./codestream";
import { readPackets } from "./packets";
import { partition } from "./partition";
import { synthesise } from "./wavelet";

/**
 * Decodes a grey JPEG 2000 image (ITU-T T.800) into `values`, row by row. Decoders made for pictures
 * stop at 16 bits a sample, and GRIB often has more.
 */
export function decodeJpeg2000(bytes: Uint8Array, values: Float64Array): void {
  const { box, depth, signed, tiles } = parseCodestream(bytes, values.length);
  const half = 2 ** (depth - 1);
  const shift = signed ? 0 : half;
  for (const tile of tiles) {
    const samples = decodeTile(tile, depth);
    const { x0, y0, x1, y1 } = tile.box;
    for (let y = y0, from = 0; y < y1; y++) {
      for (let to = (y - box.y0) * (box.x1 - box.x0) + x0 - box.x0, end = to + x1 - x0; to < end; to++) {
        values[to] = Math.max(-half, Math.min(half - 1, Math.floor(samples[from++] + 0.5))) + shift;
      }
    }
  }
}

function decodeTile(tile: Tile, depth: number): Float64Array {
  const resolutions = partition(tile, depth);
  readPackets(tile, resolutions);
  let coarse = new Float64Array();
  resolutions.forEach(({ box, precincts }, level) => {
    const width = box.x1 - box.x0;
    const samples = new Float64Array(width * (box.y1 - box.y0));
    const spacing = level === 0 ? 1 : 2;
    for (const block of precincts.flatMap(({ grids }) => grids.flatMap(({ blocks }) => blocks))) {
      const origin = (block.band.highY - box.y0) * width + block.band.highX - box.x0;
      if (block.passes > 0)
        decodeBlock(block, tile, (x, y, value) => (samples[origin + spacing * (y * width + x)] = value));
    }
    if (level > 0) {
      let from = 0;
      for (let row = box.y0 % 2; row < box.y1 - box.y0; row += 2) {
        for (let column = box.x0 % 2; column < width; column += 2) samples[row * width + column] = coarse[from++];
      }
      if (samples.length > 0) synthesise(samples, box, tile.coding.reversible);
    }
    coarse = samples;
  });
  return coarse;
}
