import { ClimodesError } from "./error";

export type FloatArray = Float32Array | Float64Array;

interface ArrayType<Values> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike): Values;
}

const SMALLEST_SHARED_BYTES = 1 << 18;
const canShare = typeof SharedArrayBuffer === "function";

// V8 leaves shared buffers out of the memory pressure that starts a collection. An untouched plain
// buffer of the same size adds that pressure and costs only address space. It comes in lumps too
// large for the C library to take from its heap, where it would have to clear them.
const ballast = new WeakMap<SharedArrayBuffer, ArrayBuffer>();
const SMALLEST_BALLAST_BYTES = 33 << 20;
let unweighedBytes = 0;

/** Zeros. Large arrays go in shared memory where there is any, so that threads use them with no copy. */
export function allocate<Values>(type: ArrayType<Values>, length: number): Values {
  return allocateIn(type, length, length * type.BYTES_PER_ELEMENT >= SMALLEST_SHARED_BYTES);
}

/** Zeros that worker threads can write to, however few. */
export function allocateShared<Values>(type: ArrayType<Values>, length: number): Values {
  return allocateIn(type, length, true);
}

/** Zeros of the same precision as `model`. */
export function allocateLike(model: FloatArray, length: number = model.length): FloatArray {
  return model instanceof Float32Array ? allocate(Float32Array, length) : allocate(Float64Array, length);
}

function allocateIn<Values>(type: ArrayType<Values>, length: number, shared: boolean): Values {
  const bytes = length * type.BYTES_PER_ELEMENT;
  try {
    if (!shared || !canShare) return new type(new ArrayBuffer(bytes));
    const owed = unweighedBytes + bytes;
    unweighedBytes = owed < SMALLEST_BALLAST_BYTES ? owed : 0;
    const pressure = unweighedBytes === 0 ? new ArrayBuffer(owed) : undefined;
    const buffer = new SharedArrayBuffer(bytes);
    if (pressure) ballast.set(buffer, pressure);
    return new type(buffer);
  } catch (cause) {
    const size = `${(bytes / 2 ** 30).toFixed(1)} GiB`;
    const message = `An array of ${length} values (${size}) does not fit in memory. Select a smaller region or period.`;
    throw new ClimodesError("TOO_LARGE", message, { cause });
  }
}
