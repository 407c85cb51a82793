import { RAW_ARRAYS, sizeOf, type Attributes, type EncodedDataset, type EncodedVariable } from "@climodes/core";
import { attributeType, swapBytes } from "../numbers";
import { padToFour, sizeOfType, TAGS, TYPES, type ClassicType } from "./format";

interface ClassicVariable extends Pick<EncodedVariable, "name" | "dims" | "attrs"> {
  readonly type: ClassicType;
  readonly size: number;
  pieces(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

const LARGEST_VARIABLE = 2 ** 32 - 4;
const PIECE_VALUES = 1 << 18;
const utf8 = new TextEncoder();

/** Whether the 64-bit offset format can hold this: it has no empty dimensions, and no variables of 4 GiB. */
export function fitsClassic({ dims, variables }: EncodedDataset): boolean {
  const fits = ({ type, shape }: EncodedVariable): boolean =>
    type === "string" || sizeOf(shape) * sizeOfType(type) <= LARGEST_VARIABLE;
  return [...dims.values()].every((length) => length > 0 && length < 2 ** 31) && variables.every(fits);
}

/** The bytes of a 64-bit offset file, piece by piece. */
export async function* classicPieces(dataset: EncodedDataset): AsyncGenerator<Uint8Array> {
  const dims = new Map(dataset.dims);
  const taken = new Set([...dims.keys(), ...dataset.variables.map(({ name }) => name)]);
  const variables = dataset.variables.map((variable): ClassicVariable => {
    if (variable.type !== "string") {
      const { type, shape } = variable;
      return { ...variable, size: sizeOf(shape) * sizeOfType(type), pieces: () => bigEndianPieces(variable) };
    }
    const texts = variable.texts.map((text) => utf8.encode(text));
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 1);
    const letters = new Uint8Array(padToFour(texts.length * width));
    texts.forEach((text, i) => letters.set(text, i * width));
    let dim = `string${width}`;
    while (taken.has(dim)) dim += "_";
    dims.set(dim, width);
    const attrs = { ...variable.attrs, _Encoding: "utf-8" };
    return {
      name: variable.name,
      dims: [...variable.dims, dim],
      attrs,
      type: "char",
      size: letters.length,
      pieces: () => [letters],
    };
  });
  yield header(dims, dataset.attrs, variables, header(dims, dataset.attrs, variables, 0).length);
  for (const variable of variables) yield* variable.pieces();
}

async function* bigEndianPieces(
  variable: EncodedVariable & { type: "float32" | "float64" },
): AsyncGenerator<Uint8Array> {
  for await (const { values } of variable.blocks()) {
    for (let at = 0; at < values.length; at += PIECE_VALUES)
      yield bigEndian(variable.type, values.subarray(at, at + PIECE_VALUES));
  }
}

function bigEndian(type: "int32" | "float32" | "float64", values: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(new RAW_ARRAYS[type](values).buffer);
  swapBytes(bytes, sizeOfType(type));
  return bytes;
}

function header(
  dims: Map<string, number>,
  attrs: Attributes,
  variables: ClassicVariable[],
  dataStart: number,
): Uint8Array {
  const bytes: number[] = [...utf8.encode("CDF"), 2];
  const integers = (...values: number[]): void =>
    values.forEach((value) => bytes.push(value >>> 24, value >>> 16, value >>> 8, value));
  const counted = (content: Uint8Array, itemSize: number = 1): void => {
    integers(content.length / itemSize);
    for (let i = 0; i < padToFour(content.length); i++) bytes.push(content[i] ?? 0);
  };
  const list = <Item>(
    kind: keyof typeof TAGS,
    items: [string, Item][],
    write: (item: Item, name: string) => void,
  ): void => {
    integers(items.length > 0 ? TAGS[kind] : 0, items.length);
    for (const [name, item] of items) {
      counted(utf8.encode(name));
      write(item, name);
    }
  };
  const attributes = (own: Attributes, ownType: ClassicType): void =>
    list("attributes", Object.entries(own), (value, name) => {
      const numbers = [value].flat() as number[];
      const type = typeof value === "string" ? "char" : attributeType(name, numbers, ownType);
      integers(TYPES.indexOf(type) + 1);
      counted(type === "char" ? utf8.encode(value as string) : bigEndian(type, numbers), sizeOfType(type));
    });

  const ids = [...dims.keys()];
  let begin = dataStart;
  integers(0);
  list("dimensions", [...dims], (length) => integers(length));
  attributes(attrs, "float64");
  list(
    "variables",
    variables.map((variable): [string, ClassicVariable] => [variable.name, variable]),
    (variable) => {
      integers(variable.dims.length, ...variable.dims.map((dim) => ids.indexOf(dim)));
      attributes(variable.attrs, variable.type);
      integers(TYPES.indexOf(variable.type) + 1, variable.size, Math.floor(begin / 2 ** 32), begin % 2 ** 32);
      begin += variable.size;
    },
  );
  return Uint8Array.from(bytes);
}
