import { allocate, type FloatArray } from "../allocate";
import { sizeOf } from "../field";
import { stridesOf, type Picks } from "../reshape";
import { createScratch, decodeText, RAW_ARRAYS, type NumberType, type RawNumbers, type RawVariable } from "./raw";
import { planSegments, type Segment } from "./segments";
import type { Unpacker } from "./unpack";

/** Boxes under way at once, so that reading and decompression overlap with unpacking. */
const LANES = 4;

/** The unpacked values at the picked positions. Besides the result, only a few boxes are ever in memory. */
export async function readValues(variable: RawVariable, unpacker: Unpacker, picks: Picks): Promise<FloatArray> {
  const shape = variable.dims.map((dim, axis) => picks.get(dim)?.length ?? variable.shape[axis]);
  const values = allocate<FloatArray>(unpacker.precision, sizeOf(shape));
  if (values.length === 0) return values;
  const segments = planSegments(variable, picks);
  const counts = segments.map((along) => along.length);
  const strides = stridesOf(counts);
  const boxes = sizeOf(counts);
  let next = 0;
  const lane = async (): Promise<void> => {
    const scratch = createScratch();
    try {
      while (next < boxes) {
        const number = next++;
        const box = segments.map((along, axis) => along[Math.floor(number / strides[axis]) % along.length]);
        const [start, count] = [box.map((segment) => segment.start), box.map((segment) => segment.count)];
        // The first touch of the result's memory is the costliest step, and a read into it does that on another thread.
        const place =
          RAW_ARRAYS[variable.type as NumberType] === unpacker.precision ? placeOf(box, shape, values) : undefined;
        const stored = await variable.read(start, count, (bytes) => (bytes === place?.length ? place : scratch(bytes)));
        scatter(box, shape, unpacker.bind(stored as RawNumbers, values));
      }
    } finally {
      next = boxes;
    }
  };
  // Every lane has stopped before a failure is reported, so the caller may close the file.
  for (const outcome of await Promise.allSettled(Array.from({ length: Math.min(LANES, boxes) }, lane))) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
  return values;
}

/** The bytes of the result that a box fills, if they are one stretch in the box's own order. */
function placeOf(box: Segment[], shape: number[], values: FloatArray): Uint8Array | undefined {
  const first = box.findIndex(({ count }) => count > 1);
  const isPlain = ({ count, runs }: Segment, axis: number): boolean =>
    runs.length === 1 && runs[0].length === count && (axis <= first || count === shape[axis]);
  if (first < 0 || !box.every(isPlain)) return undefined;
  const offset = stridesOf(shape).reduce((sum, stride, axis) => sum + box[axis].runs[0].to * stride, 0);
  const size = values.BYTES_PER_ELEMENT;
  return new Uint8Array(values.buffer, offset * size, sizeOf(box.map(({ count }) => count)) * size);
}

function scatter(box: Segment[], shape: number[], copy: (from: number, to: number, length: number) => void): void {
  if (box.length === 0) return copy(0, 0, 1);
  const [fromStrides, toStrides] = [stridesOf(box.map(({ count }) => count)), stridesOf(shape)];
  const isWhole = ({ count, runs }: Segment, axis: number): boolean =>
    count === shape[axis] && runs[0].length === count;
  const inner = Math.max(
    0,
    box.findLastIndex((segment, axis) => !isWhole(segment, axis)),
  );
  const walk = (axis: number, fromBase: number, toBase: number): void => {
    const [fromStride, toStride] = [fromStrides[axis], toStrides[axis]];
    for (const { from, to, length } of box[axis].runs) {
      if (axis === inner) copy(fromBase + from * fromStride, toBase + to * toStride, length * toStride);
      else
        for (let i = 0; i < length; i++)
          walk(axis + 1, fromBase + (from + i) * fromStride, toBase + (to + i) * toStride);
    }
  };
  walk(0, 0, 0);
}

/** All the texts of a `char` or `string` variable. */
export async function readTexts(variable: RawVariable): Promise<readonly string[]> {
  const { shape, type } = variable;
  const stored = await variable.read(
    shape.map(() => 0),
    shape,
    createScratch(),
  );
  if (type === "string") return stored as readonly string[];
  const { buffer, byteOffset } = stored as Uint8Array;
  const width = shape.at(-1) ?? 1;
  return Array.from({ length: sizeOf(shape.slice(0, -1)) }, (_, i) =>
    decodeText(new Uint8Array(buffer, byteOffset + i * width, width)),
  );
}
