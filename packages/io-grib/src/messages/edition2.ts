import { Damage, Unsupported } from "../faults";
import { defineGrid2 } from "../grids/edition2";
import { Octets } from "../octets";
import { choosePacking2 } from "../packings/choose";
import type { Extent, Scan } from "./message";
import { describeProduct2 } from "./product2";

const SECTION = { identification: 1, grid: 3, product: 4, representation: 5, bitmap: 6, data: 7 };
const BITMAP = { follows: 0, asBefore: 254, none: 255 };
const LONGEST_HEADER = 1 << 22;

/** Reads the headers of the GRIB 2 message at `start`, and returns where it ends. Sections may repeat. */
export async function scanEdition2(scan: Scan, start: number): Promise<number> {
  const octets = async (offset: number, length: number): Promise<Octets> => new Octets(await scan.read(offset, length));
  const indicator = await octets(start, 16);
  const end = start + indicator.unsigned(9, 8);
  const sections = new Map<number, Octets>();
  const latest = (number: number): Octets => {
    const section = sections.get(number);
    if (!section) throw new Damage(`it lacks section ${number}`);
    return section;
  };
  let bitmap: Extent | undefined;
  let lastNumber = 0;

  for (let at = start + 16; at < end - 4;) {
    const head = await octets(at, 5);
    const [length, number] = [head.unsigned(1, 4), head.unsigned(5)];
    if (length < 5 || at + length > end - 4 || number < 1 || number > 7) throw new Damage("its sections do not fit it");
    if (number === SECTION.bitmap) {
      sections.set(number, await octets(at, 6));
      if (latest(number).unsigned(6) === BITMAP.follows) bitmap = { offset: at + 6, length: Math.max(0, length - 6) };
    } else if (number === SECTION.data) {
      if (lastNumber !== SECTION.bitmap) throw new Damage("its sections are out of order");
      scan.add(() => {
        const packing = choosePacking2(latest(SECTION.representation));
        const key = latest(SECTION.grid).key();
        const grid = scan.grids.get(key) ?? defineGrid2(latest(SECTION.grid));
        scan.grids.set(key, grid);
        return {
          ...describeProduct2(indicator.unsigned(7), latest(SECTION.identification), latest(SECTION.product)),
          grid,
          packing,
          bitmap: bitmapInUse(latest(SECTION.bitmap).unsigned(6), bitmap),
          data: { offset: at + 5, length: length - 5 },
        };
      });
    } else if (number !== 2) {
      if (length > LONGEST_HEADER) throw new Damage(`its section ${number} claims ${length} bytes`);
      // A copy, so that the window it came from can be freed.
      sections.set(number, new Octets(Uint8Array.from(await scan.read(at, length))));
    }
    lastNumber = number;
    at += length;
  }
  if (lastNumber !== SECTION.data) throw new Damage("it ends before its data");
  return end;
}

function bitmapInUse(indicator: number, latest: Extent | undefined): Extent | undefined {
  if (indicator === BITMAP.none) return undefined;
  if (indicator !== BITMAP.follows && indicator !== BITMAP.asBefore) {
    throw new Unsupported(`its centre's own bitmap number ${indicator}`);
  }
  if (!latest) throw new Damage("it refers to a bitmap that it does not have");
  return latest;
}
