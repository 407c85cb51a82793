import { Damage, Unsupported } from "../faults";
import { intersect, type Box, type Tile } from "./codestream";
import { TagTree } from "./tag-tree";

/** One of the wavelet's bands: 1 in `highX` or `highY` for the high frequencies in that direction. */
export interface Band {
  readonly highX: number;
  readonly highY: number;
  readonly bitPlanes: number;
  readonly step: number;
}

export interface CodeBlock {
  readonly box: Box;
  readonly band: Band;
  /** Filled in from the packets. */
  readonly stretches: number[][];
  passes: number;
  zeroPlanes: number;
  lengthBits: number;
}

/** A precinct's code blocks in one band. */
export interface BlockGrid {
  readonly blocks: readonly CodeBlock[];
  readonly columns: number;
  readonly firstLayer: TagTree;
  readonly zeroPlanes: TagTree;
}

export interface Precinct {
  readonly resolution: number;
  /** Its corner on the full-size image. */
  readonly x: number;
  readonly y: number;
  readonly grids: readonly BlockGrid[];
}

export interface Resolution {
  readonly box: Box;
  readonly precincts: readonly Precinct[];
}

const MOST_BIT_PLANES = 31;

/** Divides a tile into resolutions, bands, precincts and code blocks (T.800, B.5 to B.7), coarsest first. */
export function partition(tile: Tile, depth: number): Resolution[] {
  const { levels, precinctSizes, blockSize, layers } = tile.coding;
  return precinctSizes.map(([powerX, powerY], resolution) => {
    const box = shrink(tile.box, levels - resolution, 0, 0);
    const halved = Number(resolution > 0);
    const bands = (halved ? [1, 2, 3] : [0]).map((orientation) => bandOf(tile, depth, resolution, orientation));
    const [width, height] = [2 ** powerX, 2 ** powerY];
    // Each packet takes at least a byte.
    if (Math.floor((box.x1 - box.x0) / width) * Math.floor((box.y1 - box.y0) / height) * layers > tile.data.length) {
      throw new Damage("its JPEG 2000 image is incomplete");
    }
    const precincts = cellsOver(box, width, height).cells.map((cell): Precinct => {
      const grids = bands.map((band): BlockGrid => {
        const area = intersect(shrink(box, halved, band.highX, band.highY), shrink(cell, halved, 0, 0));
        const { cells, columns } = cellsOver(
          area,
          2 ** Math.min(blockSize[0], powerX - halved),
          2 ** Math.min(blockSize[1], powerY - halved),
        );
        const blocks = cells.map((one) => ({
          box: intersect(one, area),
          band,
          stretches: [],
          passes: 0,
          zeroPlanes: 0,
          lengthBits: 3,
        }));
        const rows = cells.length / Math.max(1, columns);
        return { blocks, columns, firstLayer: new TagTree(columns, rows), zeroPlanes: new TagTree(columns, rows) };
      });
      const scale = 2 ** (levels - resolution);
      return {
        resolution,
        x: Math.max(tile.box.x0, cell.x0 * scale),
        y: Math.max(tile.box.y0, cell.y0 * scale),
        grids,
      };
    });
    return { box, precincts };
  });
}

function shrink({ x0, y0, x1, y1 }: Box, halvings: number, shiftX: number, shiftY: number): Box {
  const down = (edge: number): number => Math.ceil(edge / 2 ** halvings) + 0;
  return { x0: down(x0 - shiftX), y0: down(y0 - shiftY), x1: down(x1 - shiftX), y1: down(y1 - shiftY) };
}

/** The cells of a lattice through the origin that touch the box, row by row. */
function cellsOver(box: Box, width: number, height: number): { cells: Box[]; columns: number } {
  if (box.x1 <= box.x0 || box.y1 <= box.y0) return { cells: [], columns: 0 };
  const cells: Box[] = [];
  const left = box.x0 - (box.x0 % width);
  for (let y0 = box.y0 - (box.y0 % height); y0 < box.y1; y0 += height) {
    for (let x0 = left; x0 < box.x1; x0 += width) cells.push({ x0, y0, x1: x0 + width, y1: y0 + height });
  }
  return { cells, columns: Math.ceil((box.x1 - left) / width) };
}

/** Annex E. */
function bandOf(
  { coding: { quantisation, reversible } }: Tile,
  depth: number,
  resolution: number,
  orientation: number,
): Band {
  const [style, guardBits] = [quantisation.unsigned(1) & 31, quantisation.unsigned(1) >> 5];
  const index = resolution === 0 ? 0 : 3 * (resolution - 1) + orientation;
  const isDerived = style === 1;
  const coded =
    style === 0
      ? (quantisation.unsigned(2 + index) >> 3) << 11
      : quantisation.unsigned(isDerived ? 2 : 2 + 2 * index, 2);
  const exponent = (coded >> 11) - (isDerived ? Math.max(0, resolution - 1) : 0);
  const [highX, highY, bitPlanes] = [orientation & 1, orientation >> 1, guardBits + exponent - 1];
  if (bitPlanes > MOST_BIT_PLANES) throw new Unsupported(`a JPEG 2000 image of ${bitPlanes} bit planes`);
  const step = reversible ? 1 : 2 ** (depth + highX + highY - exponent) * (1 + (coded & 2047) / 2048);
  return { highX, highY, bitPlanes, step };
}
