import { createField } from "@climodes/core";
import { eof } from "@climodes/eof";
import { encodeNetcdf, openNetcdf } from "@climodes/io-netcdf";

// Large enough for the threads to start, which must not keep the process alive. Its modes hold 16/17 and 1/17.
const [times, cells] = [1024, 2048];
const wave = (cycles: number, i: number, length: number): number => Math.cos((2 * Math.PI * cycles * i) / length);
const data = new Float64Array(times * cells).map((_, i) => {
  const [time, cell] = [Math.floor(i / cells), i % cells];
  return 4 * wave(1, time, times) * wave(1, cell, cells) + wave(2, time, times) * wave(2, cell, cells);
});

async function main(): Promise<void> {
  const field = createField({ name: "z", dims: ["time", "cell"], shape: [times, cells], data });
  const file = await openNetcdf(await encodeNetcdf({ fields: [field], attrs: {} }, { netcdf4: true }));
  const modes = eof(await file.read("z"), { modes: 2, method: "gram" });
  console.log((17 * modes.varianceFraction[0]).toFixed(6));
}

void main();
