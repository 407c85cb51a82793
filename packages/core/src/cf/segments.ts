import { sizeOf } from "../field";
import type { Picks } from "../reshape";
import type { RawVariable } from "./raw";

/** Neighbouring positions: `from` counts from the segment's start, `to` is the place in the result. */
export interface Run {
  readonly from: number;
  readonly to: number;
  length: number;
}

/** A stretch of one dimension that is read at once. One segment from each dimension makes a box. */
export interface Segment {
  readonly start: number;
  count: number;
  readonly runs: Run[];
}

/** Values in a box: few enough to stay in the processor's cache between reading and unpacking. */
const BOX_VALUES = 1 << 18;
/** Skipping fewer values than this costs more than reading them. */
const SHORTEST_SKIP = 1 << 12;

/** Cuts a selection into boxes of bounded size, so that no chunk lies in two of them and none is read in vain. */
export function planSegments({ dims, shape, chunks }: RawVariable, picks: Picks): Segment[][] {
  const unit = shape.map((length, axis) => Math.max(1, Math.min(length, chunks?.[axis] ?? 1)));
  const span = [...unit];
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const times = Math.max(1, Math.floor(BOX_VALUES / sizeOf(span)));
    span[axis] = Math.max(1, Math.min(shape[axis], unit[axis] * times));
  }
  return dims.map((dim, axis) => {
    const positions = picks.get(dim);
    if (!positions) return wholeSegments(shape[axis], span[axis]);
    const skip = Math.ceil(SHORTEST_SKIP / (unit[axis] * sizeOf(span.slice(axis + 1))));
    return pickedSegments(positions, span[axis], unit[axis], skip);
  });
}

function wholeSegments(length: number, span: number): Segment[] {
  return Array.from({ length: Math.ceil(length / span) }, (_, i) => {
    const [start, count] = [i * span, Math.min(span, length - i * span)];
    return { start, count, runs: [{ from: 0, to: start, length: count }] };
  });
}

function pickedSegments(positions: ArrayLike<number>, span: number, unit: number, skip: number): Segment[] {
  const order = Array.from(positions, (_, to) => to).sort((a, b) => positions[a] - positions[b]);
  const segments: Segment[] = [];
  let last = -Infinity;
  for (const to of order) {
    const position = positions[to];
    const stepsOf = (size: number): number => Math.floor(position / size) - Math.floor(last / size);
    if (stepsOf(span) > 0 || stepsOf(unit) > skip) segments.push({ start: position, count: 0, runs: [] });
    const segment = segments[segments.length - 1];
    const run = segment.runs.at(-1);
    if (run && position === last + 1 && to === run.to + run.length) run.length++;
    else segment.runs.push({ from: position - segment.start, to, length: 1 });
    segment.count = position - segment.start + 1;
    last = position;
  }
  return segments;
}
