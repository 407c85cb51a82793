import { Damage, Unsupported } from "../faults";
import { Octets } from "../octets";
import { BitReader } from "./bit-reader";
import { checkGroupCount, sumDifferences, unpackGroups } from "./groups";
import { scaledPacking, scalingOf, type Packing, type Scaling } from "./packing";

/** Octet 14 of GRIB 1's data section. */
const FLAGS = { matrix: 64, startsBitmap: 32, ownWidths: 16, extended: 8, zigzag: 4, order: 3 };

interface Extended {
  readonly groups: number;
  readonly widthBits: number;
  readonly lengthBits: number;
  readonly referenceBits: number;
  /** The first values, and last the bias of the differences; or nothing. */
  readonly differencing: readonly number[];
}

/** The complex packing of GRIB 1: the WMO's forms, and ECMWF's extension with spatial differences. */
export function secondOrderPacking1(scaling: Scaling, flags: number): Packing {
  if (flags & FLAGS.matrix) throw new Unsupported("a matrix of values at each point");
  const decode: Packing["unpack"] = (data, values, lines) => {
    const section = new Octets(data);
    const groups = checkGroupCount(section.unsigned(17, 2) + 65536 * section.unsigned(21), values.length);
    if (!(flags & FLAGS.extended)) return unpackPlain(section, flags, groups, values, lines);
    const order = flags & FLAGS.order;
    const bits = new BitReader(section.from(26));
    const differencing = readDifferencing(bits, order);
    const [widthBits, lengthBits] = [section.unsigned(22), section.unsigned(23)];
    return unpackExtended(bits, { groups, widthBits, lengthBits, referenceBits: scaling.bits, differencing }, values);
  };
  return { ...scaledPacking("second_order", scaling, decode, false), zigzag: (flags & FLAGS.zigzag) !== 0 };
}

/** Template 5.50002, which is ECMWF's extension carried over to GRIB 2. */
export function secondOrderPacking2(section: Octets): Packing {
  const differencing = readDifferencing(new BitReader(section.from(34)), section.unsigned(33));
  const decode: Packing["unpack"] = (data, values) => {
    const groups = checkGroupCount(section.unsigned(22, 4), values.length);
    const [referenceBits, widthBits, lengthBits] = [21, 30, 31].map((position) => section.unsigned(position));
    unpackExtended(new BitReader(data), { groups, widthBits, lengthBits, referenceBits, differencing }, values);
  };
  return { ...scaledPacking("second_order", scalingOf(section), decode), zigzag: section.unsigned(32) >= 128 };
}

function readDifferencing(bits: BitReader, order: number): number[] {
  if (order === 0) return [];
  const width = bits.unsigned(8);
  const numbers = [...Array.from({ length: order }, () => bits.unsigned(width)), bits.signed(width)];
  bits.align();
  return numbers;
}

function unpackExtended(bits: BitReader, layout: Extended, values: Float64Array): void {
  const { groups, differencing } = layout;
  const [widths, lengths, references] = [layout.widthBits, layout.lengthBits, layout.referenceBits].map((width) =>
    bits.list(groups, width),
  );
  const starts = differencing.slice(0, -1);
  unpackGroups(bits, { references, widths, lengths }, values.fill(0, 0, starts.length).subarray(starts.length));
  if (starts.length > 0) sumDifferences(values, starts, differencing[starts.length]);
}

/** A group is a row of the grid, or begins wherever a second bitmap says. */
function unpackPlain(
  section: Octets,
  flags: number,
  groups: number,
  values: Float64Array,
  lines: () => number[],
): void {
  const head = new BitReader(section.from(22));
  const widths = flags & FLAGS.ownWidths ? head.list(groups, 8) : new Float64Array(groups).fill(head.unsigned(8));
  const lengths = flags & FLAGS.startsBitmap ? runLengths(head.list(values.length, 1)) : lines();
  if (lengths.length !== groups) throw new Damage(`it has ${groups} groups, but the lengths of ${lengths.length}`);
  const references = new BitReader(section.from(section.unsigned(12, 2))).list(groups, section.unsigned(11));
  unpackGroups(new BitReader(section.from(section.unsigned(15, 2))), { references, widths, lengths }, values);
}

function runLengths(starts: Float64Array): number[] {
  const lengths: number[] = [];
  for (const isStart of starts) lengths.push(isStart ? 1 : (lengths.pop() ?? 0) + 1);
  return lengths;
}
