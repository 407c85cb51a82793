import { messageOf } from "@climodes/core";
import { unzlibSync } from "fflate";
import { Damage, Unsupported } from "../faults";
import { Octets } from "../octets";
import { BitReader } from "./bit-reader";
import { scaledPacking, scalingOf, type Packing } from "./packing";

const [HEADER, PIXELS] = [0x49484452, 0x49444154];
/** By colour type. Wide integers are spread over the red, green, blue and alpha of a pixel. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 4: 2, 6: 4 };

/** Template 5.41: the integers are the pixels of a PNG image. */
export function pngPacking(section: Octets): Packing {
  return scaledPacking("png", scalingOf(section), (data, values) => {
    const image = new Octets(data);
    if (image.unsigned(13, 4) !== HEADER) throw new Damage("its data is not a PNG image");
    const [width, height] = [image.unsigned(17, 4), image.unsigned(21, 4)];
    const depth = image.unsigned(25) * CHANNELS[image.unsigned(26)];
    if (width * height !== values.length || !(depth >= 1 && depth <= 32))
      throw new Damage("its PNG image does not fit its grid");
    if (image.unsigned(29) !== 0) throw new Unsupported("an interlaced PNG image");
    const stride = 1 + Math.ceil((width * depth) / 8);
    const lines = inflatePixels(image, stride * height);
    for (let row = 0; row < height; row++) {
      const line = lines.subarray(row * stride + 1, (row + 1) * stride);
      const above = row > 0 ? lines.subarray((row - 1) * stride + 1) : new Uint8Array(stride);
      unfilter(lines[row * stride], line, above, Math.ceil(depth / 8));
      new BitReader(line).fill(values, row * width, (row + 1) * width, depth);
    }
  });
}

function inflatePixels(image: Octets, size: number): Uint8Array {
  const packed = new Uint8Array(image.length);
  let length = 0;
  for (let at = 9; at + 8 < image.length; at += 12 + image.unsigned(at, 4)) {
    if (image.unsigned(at + 4, 4) !== PIXELS) continue;
    const part = image.from(at + 8).subarray(0, image.unsigned(at, 4));
    packed.set(part, length);
    length += part.length;
  }
  let lines: Uint8Array;
  try {
    lines = unzlibSync(packed.subarray(0, length), { out: new Uint8Array(size) });
  } catch (cause) {
    throw new Damage(`its PNG image does not unpack (${messageOf(cause)})`);
  }
  if (lines.length !== size || adler32(lines) !== new Octets(packed).unsigned(length - 3, 4)) {
    throw new Damage("its PNG image fails its checksum");
  }
  return lines;
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let start = 0; start < bytes.length; start += 2048) {
    for (let i = start, end = Math.min(start + 2048, bytes.length); i < end; i++) high += low += bytes[i];
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

/** Adds back what each byte was predicted to be from its neighbours to the left and above. */
function unfilter(filter: number, line: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  if (filter > 4) throw new Damage(`its PNG image has the unknown filter ${filter}`);
  for (let i = 0; i < line.length && filter > 0; i++) {
    const left = i < pixelBytes ? 0 : line[i - pixelBytes];
    if (filter === 1) line[i] += left;
    else if (filter === 2) line[i] += above[i];
    else if (filter === 3) line[i] += (left + above[i]) >> 1;
    else line[i] += paeth(left, above[i], i < pixelBytes ? 0 : above[i - pixelBytes]);
  }
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}
