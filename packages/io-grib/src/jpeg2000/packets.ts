import { Damage } from "../faults";
import type { Tile } from "./codestream";
import type { CodeBlock, Precinct, Resolution } from "./partition";

const [START_OF_PACKET, END_OF_HEADER] = [0x91, 0x92];

/** Hands each code block its share of the tile's data (T.800, B.9 to B.12). */
export function readPackets({ data, coding }: Tile, resolutions: readonly Resolution[]): void {
  let at = 0;
  const skipMarker = (marker: number, length: number): void => {
    if (data[at] === 0xff && data[at + 1] === marker) at += length;
  };
  for (const [precinct, layer] of packetOrder(resolutions, coding.layers, coding.progression)) {
    skipMarker(START_OF_PACKET, 6);
    let [byte, left] = [0, 0];
    const bits = (count: number = 1): number => {
      let value = 0;
      for (let i = 0; i < count; i++) {
        if (left === 0) {
          if (at >= data.length) throw new Damage("its JPEG 2000 image is incomplete");
          // A zero is stuffed in after each 0xFF.
          left = byte === 0xff ? 7 : 8;
          byte = data[at++];
        }
        value = 2 * value + ((byte >> --left) & 1);
      }
      return value;
    };
    const shares = bits() ? readHeader(precinct, layer, bits) : [];
    if (byte === 0xff) at++;
    skipMarker(END_OF_HEADER, 2);
    for (const [block, length] of shares) block.stretches.push([at, (at += length)]);
    if (at > data.length) throw new Damage("its JPEG 2000 image is incomplete");
  }
}

function readHeader({ grids }: Precinct, layer: number, bits: (count?: number) => number): [CodeBlock, number][] {
  const shares: [CodeBlock, number][] = [];
  for (const { blocks, columns, firstLayer, zeroPlanes } of grids) {
    blocks.forEach((block, index) => {
      const [column, row] = [index % columns, Math.floor(index / columns)];
      const isNew = block.passes === 0;
      if (isNew ? firstLayer.read(column, row, layer + 1, bits) > layer : !bits()) return;
      if (isNew) block.zeroPlanes = zeroPlanes.read(column, row, Infinity, bits);
      const passes = readPassCount(bits);
      while (bits()) block.lengthBits++;
      block.passes += passes;
      shares.push([block, bits(block.lengthBits + 31 - Math.clz32(passes))]);
    });
  }
  return shares;
}

/** Table B.4: each field that is all ones passes on to the next. */
function readPassCount(bits: (count: number) => number): number {
  let count = 1;
  for (const width of [1, 1, 2, 5, 7]) {
    const value = bits(width);
    count += value;
    if (value < 2 ** width - 1) break;
  }
  return count;
}

/** With one component, the five progressions differ only in where the loop over layers stands. */
function* packetOrder(
  resolutions: readonly Resolution[],
  layers: number,
  progression: number,
): Generator<[Precinct, number]> {
  const all = resolutions.flatMap(({ precincts }) => precincts);
  if (progression > 2) all.sort((a, b) => a.y - b.y || a.x - b.x || a.resolution - b.resolution);
  const sweeps =
    [[all], resolutions.map(({ precincts }) => precincts)][progression] ?? all.map((precinct) => [precinct]);
  for (const sweep of sweeps) {
    for (let layer = 0; layer < layers; layer++) for (const precinct of sweep) yield [precinct, layer];
  }
}
