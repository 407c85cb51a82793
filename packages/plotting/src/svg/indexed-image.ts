import { rgb } from "d3-color";
import { zlibSync } from "fflate";
import { element } from "./markup";
import type { Box } from "./placement";

/** Pixels, row after row, each a position in a palette of at most 256 CSS colours. */
export interface IndexedImage {
  readonly columns: number;
  readonly rows: number;
  readonly pixels: Uint8Array;
  readonly palette: readonly string[];
}

/** Embeds the image as a PNG, for data too fine or too rough to draw as shapes. */
export function imageElement(image: IndexedImage, { left, top, width, height }: Box): string {
  const bytes = encodePng(image);
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  const source = `data:image/png;base64,${btoa(binary)}`;
  return element("image", { x: left, y: top, width, height, preserveAspectRatio: "none", "xlink:href": source });
}

function encodePng({ columns, rows, pixels, palette }: IndexedImage): Uint8Array {
  // Each row starts with its filter, which is none.
  const filtered = new Uint8Array((columns + 1) * rows);
  for (let row = 0; row < rows; row++) {
    filtered.set(pixels.subarray(row * columns, (row + 1) * columns), row * (columns + 1) + 1);
  }
  const colors = palette.map((color) => rgb(color).clamp());
  const [bitDepth, indexedColor] = [8, 3];
  const channels = colors.flatMap(({ r, g, b }) => [r, g, b]);
  const opacities = colors.map(({ opacity }) => Math.round(opacity * 255));
  return Uint8Array.from([
    ...[137, 80, 78, 71, 13, 10, 26, 10],
    ...chunk("IHDR", [...bigEndian(columns), ...bigEndian(rows), bitDepth, indexedColor, 0, 0, 0]),
    ...chunk("PLTE", channels),
    ...chunk("tRNS", opacities),
    ...chunk("IDAT", zlibSync(filtered, { level: 3 })),
    ...chunk("IEND", []),
  ]);
}

function chunk(type: string, data: Uint8Array | readonly number[]): number[] {
  const content = [...new TextEncoder().encode(type), ...data];
  let crc = -1;
  for (const byte of content) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return [...bigEndian(data.length), ...content, ...bigEndian(~crc)];
}

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}
