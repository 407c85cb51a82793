import { Damage, Unsupported } from "../faults";
import { Octets } from "../octets";

/** Samples from (x0, y0) up to but without (x1, y1). */
export interface Box {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

export interface Coding {
  readonly progression: number;
  readonly layers: number;
  readonly levels: number;
  /** Powers of two. */
  readonly blockSize: readonly [x: number, y: number];
  readonly precinctSizes: readonly (readonly [x: number, y: number])[];
  readonly blockStyle: number;
  readonly reversible: boolean;
  /** The quantisation segment, from its style on. */
  readonly quantisation: Octets;
}

export interface Tile {
  readonly box: Box;
  readonly coding: Coding;
  readonly data: Uint8Array;
}

export interface Image {
  readonly box: Box;
  readonly depth: number;
  readonly signed: boolean;
  readonly tiles: readonly Tile[];
}

type Segments = Map<number, Octets>;

/** The markers of ITU-T T.800, annex A. */
const MARKER = {
  size: 0xff51,
  coding: 0xff52,
  ownCoding: 0xff53,
  steps: 0xff5c,
  ownSteps: 0xff5d,
  tile: 0xff90,
  data: 0xff93,
};
/** Regions of interest, changes of progression, and packet headers stored apart. */
const UNSUPPORTED_MARKERS = [0xff5e, 0xff5f, 0xff60, 0xff61];
/** Raw passes, a restart at each pass, and high-throughput blocks. */
const UNSUPPORTED_STYLES = 0b11000101;

/** Splits a codestream of one component into its tiles. */
export function parseCodestream(bytes: Uint8Array, samples: number): Image {
  // A JP2 file wraps the codestream in boxes.
  const start = bytes
    .subarray(0, 1024)
    .findIndex((byte, i) => byte === 0xff && bytes[i + 1] === 0x4f && bytes[i + 3] === 0x51);
  if (start < 0) throw new Damage("its data is not a JPEG 2000 image");
  const stream = new Octets(bytes.subarray(start));
  const main: Segments = new Map();
  let at = readSegments(stream, 3, MARKER.tile, main);
  const size = required(main, MARKER.size);
  const [x1, y1, x0, y0, tileWidth, tileHeight, tileX, tileY] = Array.from({ length: 8 }, (_, i) =>
    size.unsigned(3 + 4 * i, 4),
  );
  if (size.unsigned(35, 2) !== 1 || size.unsigned(38, 2) !== 0x0101)
    throw new Unsupported("a JPEG 2000 image in colour");
  if (x1 <= x0 || (x1 - x0) * (y1 - y0) !== samples || tileX > x0 || tileY > y0 || Math.max(x1, y1) >= 2 ** 30) {
    throw new Damage("its JPEG 2000 image does not fit its grid");
  }

  const parts = new Map<number, { segments: Segments; data: number[][] }>();
  while (at < stream.length && stream.unsigned(at, 2) === MARKER.tile) {
    const [index, length] = [stream.unsigned(at + 4, 2), stream.unsigned(at + 6, 4)];
    const part = parts.get(index) ?? { segments: new Map(main), data: [] };
    const body = readSegments(stream, at + 12, MARKER.data, part.segments) + 2;
    at = length === 0 ? stream.length - 1 : at + length;
    if (at < body || at > stream.length + 1) throw new Damage("its JPEG 2000 image is incomplete");
    part.data.push([body - 1, at - 1]);
    parts.set(index, part);
  }
  const across = Math.ceil((x1 - tileX) / tileWidth);
  const count = across * Math.ceil((y1 - tileY) / tileHeight);
  if (parts.size !== count || [...parts.keys()].some((index) => index >= count))
    throw new Damage("its JPEG 2000 image lacks tiles");
  const tiles = [...parts].map(([index, { segments, data }]): Tile => {
    const [left, top] = [tileX + (index % across) * tileWidth, tileY + Math.floor(index / across) * tileHeight];
    const box = intersect({ x0, y0, x1, y1 }, { x0: left, y0: top, x1: left + tileWidth, y1: top + tileHeight });
    return { box, coding: codingOf(segments), data: gather(stream.bytes, data) };
  });
  return { box: { x0, y0, x1, y1 }, depth: (size.unsigned(37) & 127) + 1, signed: size.unsigned(37) > 127, tiles };
}

export function intersect(a: Box, b: Box): Box {
  const [x0, y0] = [Math.max(a.x0, b.x0), Math.max(a.y0, b.y0)];
  return { x0, y0, x1: Math.max(x0, Math.min(a.x1, b.x1)), y1: Math.max(y0, Math.min(a.y1, b.y1)) };
}

/** The given stretches of the bytes, one after the other. */
export function gather(bytes: Uint8Array, stretches: readonly number[][]): Uint8Array {
  if (stretches.length === 1) return bytes.subarray(stretches[0][0], stretches[0][1]);
  const whole = new Uint8Array(stretches.reduce((size, [from, to]) => size + to - from, 0));
  let at = 0;
  for (const [from, to] of stretches) {
    whole.set(bytes.subarray(from, to), at);
    at += to - from;
  }
  return whole;
}

function readSegments(stream: Octets, from: number, until: number, segments: Segments): number {
  let at = from;
  for (let marker = stream.unsigned(at, 2); marker !== until; marker = stream.unsigned(at, 2)) {
    if (marker < 0xff00) throw new Damage("its JPEG 2000 header is out of step");
    if (UNSUPPORTED_MARKERS.includes(marker)) throw new Unsupported(`the JPEG 2000 marker ${marker.toString(16)}`);
    const length = stream.unsigned(at + 2, 2);
    segments.set(marker, new Octets(stream.bytes.subarray(at + 3, at + 1 + length)));
    at += 2 + length;
  }
  return at;
}

function required(segments: Segments, marker: number): Octets {
  const segment = segments.get(marker);
  if (!segment) throw new Damage("its JPEG 2000 header is incomplete");
  return segment;
}

function codingOf(segments: Segments): Coding {
  const [general, own, ownSteps] = [
    required(segments, MARKER.coding),
    segments.get(MARKER.ownCoding),
    segments.get(MARKER.ownSteps),
  ];
  const hasPrecincts = (own ? own.unsigned(2) : general.unsigned(1)) & 1;
  const style = new Octets(own ? own.from(3) : general.from(6));
  const [levels, blockWidth, blockHeight, blockStyle] = [1, 2, 3, 4].map((position) => style.unsigned(position));
  if (blockStyle & UNSUPPORTED_STYLES) throw new Unsupported(`the JPEG 2000 code-block style ${blockStyle}`);
  const precinctSizes = Array.from({ length: levels + 1 }, (_, r) => {
    const packed = hasPrecincts ? style.unsigned(6 + r) : 0xff;
    return [packed & 15, packed >> 4] as const;
  });
  if (levels > 32 || blockWidth + blockHeight > 8 || precinctSizes.slice(1).flat().includes(0)) {
    throw new Damage("its JPEG 2000 settings are impossible");
  }
  return {
    progression: general.unsigned(2),
    layers: general.unsigned(3, 2),
    levels,
    blockSize: [blockWidth + 2, blockHeight + 2],
    precinctSizes,
    blockStyle,
    reversible: style.unsigned(5) === 1,
    quantisation: ownSteps ? new Octets(ownSteps.from(2)) : required(segments, MARKER.steps),
  };
}
