/** Undoes HDF5's shuffle, which stores all values' first bytes, then all their second bytes, and so on. */
export function unshuffle(planes: Uint8Array, size: number, target: Uint8Array): Uint8Array {
  const count = Math.floor(planes.length / size);
  const from = new DataView(planes.buffer, planes.byteOffset, planes.length);
  const to = new DataView(target.buffer, target.byteOffset, target.length);
  const inFours = size === 2 || size % 4 === 0 ? count - (count % 4) : 0;
  if (size === 2) mergeTwoPlanes(from, to, count, inFours);
  else if (inFours > 0)
    for (let plane = 0; plane < size; plane += 4) mergeFourPlanes(from, to, plane, size, count, inFours);
  for (let i = inFours; i < count; i++) {
    for (let plane = 0; plane < size; plane++) target[i * size + plane] = planes[plane * count + i];
  }
  target.set(planes.subarray(count * size), count * size);
  return target;
}

function mergeTwoPlanes(from: DataView, to: DataView, count: number, end: number): void {
  for (let i = 0; i < end; i += 4) {
    const a = from.getInt32(i, true);
    const b = from.getInt32(count + i, true);
    const even = (a & 0x00ff00ff) | ((b << 8) & 0xff00ff00);
    const odd = ((a >>> 8) & 0x00ff00ff) | (b & 0xff00ff00);
    to.setInt32(2 * i, (even & 0xffff) | (odd << 16), true);
    to.setInt32(2 * i + 4, (even >>> 16) | (odd & 0xffff0000), true);
  }
}

/** Transposes four bytes of each of four planes at a time, in registers. */
function mergeFourPlanes(from: DataView, to: DataView, plane: number, size: number, count: number, end: number): void {
  for (let i = 0, at = plane; i < end; i += 4, at += 4 * size) {
    const first = plane * count + i;
    const a = from.getInt32(first, true);
    const b = from.getInt32(first + count, true);
    const c = from.getInt32(first + 2 * count, true);
    const d = from.getInt32(first + 3 * count, true);
    const evenLow = (a & 0x00ff00ff) | ((b << 8) & 0xff00ff00);
    const oddLow = ((a >>> 8) & 0x00ff00ff) | (b & 0xff00ff00);
    const evenHigh = (c & 0x00ff00ff) | ((d << 8) & 0xff00ff00);
    const oddHigh = ((c >>> 8) & 0x00ff00ff) | (d & 0xff00ff00);
    to.setInt32(at, (evenLow & 0xffff) | (evenHigh << 16), true);
    to.setInt32(at + size, (oddLow & 0xffff) | (oddHigh << 16), true);
    to.setInt32(at + 2 * size, (evenLow >>> 16) | (evenHigh & 0xffff0000), true);
    to.setInt32(at + 3 * size, (oddLow >>> 16) | (oddHigh & 0xffff0000), true);
  }
}
