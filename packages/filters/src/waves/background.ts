/**
 * The red background of a spectrum of frequencies × wavenumbers: passes of a 1-2-1 filter, ten along frequency and
 * from 5 to 40 along wavenumber, more at higher frequencies. The total power stays the same.
 */
export function smoothBackground(power: Float64Array, frequencies: Float64Array): Float64Array {
  const smooth = power.slice();
  const width = power.length / frequencies.length;
  frequencies.forEach((frequency, row) => {
    const passes = 5 * 2 ** Math.min(Math.floor(frequency / 0.1 + 1e-9), 3);
    smoothLine(smooth, row * width, 1, width, passes);
  });
  for (let column = 0; column < width; column++) smoothLine(smooth, column, width, frequencies.length, 10);
  return smooth;
}

function smoothLine(values: Float64Array, start: number, step: number, length: number, passes: number): void {
  const last = start + (length - 1) * step;
  for (let pass = 0; pass < passes; pass++) {
    for (let at = start, before = values[start]; at <= last; at += step) {
      const own = values[at];
      values[at] = (before + 2 * own + values[Math.min(at + step, last)]) / 4;
      before = own;
    }
  }
}
