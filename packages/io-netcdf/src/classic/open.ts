import { sizeOf, type ByteSource, type RawDataset, type RawVariable } from "@climodes/core";
import { damaged, truncated } from "../damaged";
import { toNumbers } from "../numbers";
import { byteStrides, readStrided } from "../strided";
import { padToFour, sizeOfType } from "./format";
import { readHeader, type VariableHeader } from "./header";

const FORMATS: Readonly<Record<number, string>> = { 1: "netcdf-classic", 2: "netcdf-64bit-offset", 5: "netcdf-cdf5" };

/** Opens a classic, 64-bit offset or CDF-5 file, and checks that it holds all that its header promises. */
export async function openClassic(source: ByteSource): Promise<RawDataset> {
  const header = await readHeader(source);
  const perRecord = header.variables.filter(isRecordVariable);
  // Records are padded only where several variables share them.
  const recordSize =
    perRecord.length === 1 ? slabSize(perRecord[0]) : perRecord.reduce((sum, one) => sum + padToFour(slabSize(one)), 0);
  const records = header.records ?? Math.max(0, Math.floor((source.size - perRecord[0]?.begin) / recordSize));

  const variables = header.variables.map((variable): RawVariable => {
    const { name, dimensions, type, attrs, attributeTypes, begin } = variable;
    const shape = dimensions.map(({ length }) => length || records);
    const itemSize = sizeOfType(type);
    const strides = byteStrides(shape, itemSize);
    if (isRecordVariable(variable)) strides[0] = recordSize;
    if (begin < header.length) throw damaged(source.name, `the values of ${name} would lie inside its header`);
    const end = shape.reduce((sum, length, axis) => sum + (length - 1) * strides[axis], begin + itemSize);
    if (sizeOf(shape) > 0 && end > source.size) throw truncated(source.name, source.size, end);
    const read: RawVariable["read"] = async (start, count, scratch) => {
      const bytes = await readStrided(source, { offset: begin, strides, itemSize }, start, count, scratch);
      return type === "char" ? bytes : toNumbers(bytes, type, true);
    };
    return { name, dims: dimensions.map((dimension) => dimension.name), shape, type, attrs, attributeTypes, read };
  });
  return { name: source.name, format: FORMATS[header.version], attrs: header.attrs, variables };
}

function isRecordVariable({ dimensions }: VariableHeader): boolean {
  return dimensions[0]?.length === 0;
}

/** The bytes of one record of a variable. */
function slabSize({ dimensions, type }: VariableHeader): number {
  return sizeOf(dimensions.slice(1).map(({ length }) => length)) * sizeOfType(type);
}
