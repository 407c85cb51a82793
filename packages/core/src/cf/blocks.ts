import { sizeOf, type Field, type Variable } from "../field";
import { stridesOf } from "../reshape";
import type { DataSource } from "../source";

const BLOCK_VALUES = 2 ** 22;
/** A block may grow to this many values, where that saves decompressing each chunk several times. */
const MOST_BLOCK_VALUES = 2 ** 26;

export interface Block {
  /** Where the block begins along each dimension. */
  readonly start: readonly number[];
  readonly field: Field;
}

/** A variable in pieces of bounded size whose values, one after the other, are those of the whole. */
export async function* readBlocks(source: DataSource, variable: Variable): AsyncGenerator<Block> {
  const { name, dims, shape, chunks, coords } = variable;
  if (sizeOf(shape) <= BLOCK_VALUES || new Set(dims).size < dims.length) {
    yield { start: shape.map(() => 0), field: await source.read(name) };
    return;
  }
  const strides = stridesOf(shape);
  // Maps stay whole where they can, since regridding needs them so.
  const isMap = shape.length >= 2 && Object.keys(coords).length > 0 && sizeOf(shape.slice(-2)) <= MOST_BLOCK_VALUES;
  const most = isMap ? Math.max(BLOCK_VALUES, sizeOf(shape.slice(-2))) : BLOCK_VALUES;
  const axis = strides.findIndex((stride) => stride <= most);
  const chunk = chunks?.[axis] ?? 1;
  const fitting = Math.floor(most / strides[axis]);
  const step = Math.min(Math.ceil(fitting / chunk) * chunk, Math.floor(MOST_BLOCK_VALUES / strides[axis]));

  const outerStrides = stridesOf(shape.slice(0, axis));
  for (let outer = 0; outer < sizeOf(shape.slice(0, axis)); outer++) {
    const leading = outerStrides.map((stride, i) => Math.floor(outer / stride) % shape[i]);
    for (let first = 0; first < shape[axis]; first += step) {
      const along = Array.from({ length: Math.min(step, shape[axis] - first) }, (_, i) => first + i);
      const indices = Object.fromEntries([...leading.map((position, i) => [dims[i], [position]]), [dims[axis], along]]);
      const start = [...leading, first, ...shape.slice(axis + 1).map(() => 0)];
      yield { start, field: await source.read(name, { indices }) };
    }
  }
}
