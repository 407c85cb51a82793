import { Damage, Unsupported } from "../faults";
import { defineGrid1 } from "../grids/edition1";
import { Octets } from "../octets";
import { choosePacking1 } from "../packings/choose";
import type { Extent, Scan } from "./message";
import { describeProduct1 } from "./product1";

const [HAS_GRID, HAS_BITMAP] = [128, 64];
/** ECMWF marks a message too long for three octets with the top bit, and then counts in blocks. */
const [LONG_MESSAGE, BLOCK] = [0x800000, 120];

/** Reads the headers of the GRIB 1 message at `start`, and returns where it ends. */
export async function scanEdition1(scan: Scan, start: number): Promise<number> {
  const octets = async (offset: number, length: number): Promise<Octets> => new Octets(await scan.read(offset, length));
  let total = (await octets(start, 8)).unsigned(5, 3);
  let at = start + 8;
  const nextSection = async (): Promise<Extent> => {
    const [offset, length] = [at, (await octets(at, 3)).unsigned(1, 3)];
    if (length < 6 || (total < LONG_MESSAGE && offset + length > start + total))
      throw new Damage("its sections do not fit it");
    at += length;
    return { offset, length };
  };
  const whole = ({ offset, length }: Extent): Promise<Octets> => octets(offset, length);

  const product = await whole(await nextSection());
  const gridSection = product.unsigned(8) & HAS_GRID ? await whole(await nextSection()) : undefined;
  const bitmap = product.unsigned(8) & HAS_BITMAP ? await nextSection() : undefined;
  const bitmapNumber = bitmap ? (await octets(bitmap.offset, 6)).unsigned(5, 2) : 0;
  const header = await octets(at, 14);
  let length = header.unsigned(1, 3);
  if (total >= LONG_MESSAGE && length < BLOCK) {
    total = (total - LONG_MESSAGE) * BLOCK - length + 4;
    length = start + total - 4 - at;
  }
  if (length < 11 || at + length + 4 > start + total) throw new Damage("its sections do not fit it");

  scan.add(() => {
    const packing = choosePacking1(header, product.signed(27, 2));
    if (!gridSection) throw new Unsupported(`its centre's own grid number ${product.unsigned(7)}`);
    if (bitmapNumber !== 0) throw new Unsupported(`its centre's own bitmap number ${bitmapNumber}`);
    const key = gridSection.key();
    const grid = scan.grids.get(key) ?? defineGrid1(gridSection);
    scan.grids.set(key, grid);
    // GRIB 1 does not state its number of points, so only the data can vouch for the grid.
    const bits = bitmap
      ? 8 * (bitmap.length - 6)
      : (8 * (length - 11)) / (packing.name === "simple" ? header.unsigned(11) : 0);
    if (bits < grid.points) throw new Damage(`it has too little data for its ${grid.points} points`);
    return {
      ...describeProduct1(product),
      grid,
      packing,
      bitmap: bitmap && { offset: bitmap.offset + 6, length: bitmap.length - 6 },
      data: { offset: at, length },
    };
  });
  return start + total;
}
