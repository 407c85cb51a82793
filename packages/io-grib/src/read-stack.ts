import { allocate, planSelection, reportProgress, sizeOf } from "@climodes/core";
import type { ByteSource, Field, Picks, ProgressOptions, Selection } from "@climodes/core";
import { scanOrder } from "./grids/coordinates";
import type { Message } from "./messages/message";
import { fetchPacked, unpackField } from "./read-values";
import type { Stack } from "./stack";

/** Messages are fetched several at a time, up to so many or so large. */
const [BATCH_MESSAGES, BATCH_BYTES] = [64, 1 << 23];

/** Decodes only the selected messages, and keeps only the selected points of each. */
export async function readStack(
  source: ByteSource,
  stack: Stack,
  selection: Selection,
  options: ProgressOptions,
): Promise<Field> {
  const { picks, variable } = planSelection(stack.variable, selection);
  const data = allocate(Float64Array, sizeOf(variable.shape));
  const [
    {
      grid,
      data: { length },
    },
  ] = stack.messages.values();
  const { dims, shape } = stack.variable;
  const outer = dims.length - stack.plane.dims.length;
  const slots = pickedOffsets(dims.slice(0, outer), shape.slice(0, outer), picks);
  const order = scanOrder(grid);
  const isWhole = !stack.plane.dims.some((dim) => picks.has(dim));
  const points = isWhole
    ? order
    : pickedOffsets(stack.plane.dims, stack.plane.shape, picks).map((point) => order?.[point] ?? point);
  const size = points?.length ?? grid.points;
  const scratch = allocate(Float64Array, points ? grid.points : 0);

  const batch = Math.max(1, Math.min(BATCH_MESSAGES, Math.floor(BATCH_BYTES / length)));
  for (let first = 0; first < slots.length && size > 0; first += batch) {
    const messages = Array.from(slots.subarray(first, first + batch), (slot): Message | undefined =>
      stack.messages.get(slot),
    );
    const fetched = await Promise.all(messages.map((message) => message && fetchPacked(source, message)));
    messages.forEach((message, i) => {
      const map = data.subarray((first + i) * size, (first + i + 1) * size);
      const packed = fetched[i];
      if (message && packed) {
        unpackField(message, packed, points ? scratch : map, source.name);
        for (let point = 0; points && point < size; point++) map[point] = scratch[points[point]];
      } else map.fill(NaN);
    });
    if (slots.length > batch)
      reportProgress(options, `Reading ${variable.name}`, first + messages.length, slots.length);
  }
  return { ...variable, data };
}

/** The flat positions of the picked elements of an array, in the order of the result. */
function pickedOffsets(dims: readonly string[], shape: readonly number[], picks: Picks): Int32Array {
  let offsets = Int32Array.of(0);
  dims.forEach((dim, axis) => {
    const picked = picks.get(dim);
    const length = picked?.length ?? shape[axis];
    const outer = offsets;
    offsets = new Int32Array(outer.length * length);
    for (let i = 0, at = 0; i < outer.length; i++) {
      for (let j = 0; j < length; j++) offsets[at++] = outer[i] * shape[axis] + (picked ? picked[j] : j);
    }
  });
  return offsets;
}
