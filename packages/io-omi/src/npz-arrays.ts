import { ClimodesError, listNames } from "@climodes/core";
import type { NumpyArray } from "@climodes/io-table";
import { damaged } from "./lines";

/** The numbers of an array that the file must have, which must have this shape where one is given. */
export function requireArray(
  arrays: Readonly<Record<string, NumpyArray>>,
  key: string,
  file: { readonly name: string; readonly kind: string },
  shape?: readonly number[],
): Float64Array {
  const array = arrays[key] as NumpyArray | undefined;
  if (!array || !ArrayBuffer.isView(array.values)) {
    const message = `${file.name} has no array of numbers called ${key}, only ${listNames(Object.keys(arrays))}. Give ${file.kind} of mjoindices.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  if (shape && shape.join() !== array.shape.join()) {
    throw damaged(file.name, `${key} has the shape ${array.shape.join(" × ")}, but needs ${shape.join(" × ")}`);
  }
  return array.values instanceof Float64Array ? array.values : Float64Array.from(array.values);
}
