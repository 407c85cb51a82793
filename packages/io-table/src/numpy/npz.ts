import { ClimodesError, listNames, toByteSource, type Bytes, type ByteSource } from "@climodes/core";
import { joinBytes } from "../join-bytes";
import type { NumpyArray } from "./array";
import { npyPieces } from "./format-npy";
import { parseNpy } from "./parse-npy";
import { readZip, type ZipMember } from "./read-zip";
import { zipPieces } from "./write-zip";

export interface NpzOptions {
  /** As numpy.savez_compressed does. */
  readonly compress?: boolean;
}

/** Every array of a .npz file, by name. */
export async function parseNpz(bytes: Bytes, options: { name?: string } = {}): Promise<Record<string, NumpyArray>> {
  const source = toByteSource(bytes, options.name);
  const arrays: [string, NumpyArray][] = [];
  for (const [name, member] of await npzMembers(source)) {
    arrays.push([name, parseNpy(await member.read(), { name: `${name} in ${source.name}` })]);
  }
  return Object.fromEntries(arrays);
}

/** Named arrays as a .npz file. */
export function formatNpz(arrays: Readonly<Record<string, NumpyArray>>, options: NpzOptions = {}): Uint8Array {
  return joinBytes([...npzPieces(arrays, options)]);
}

export function npzPieces(arrays: Readonly<Record<string, NumpyArray>>, options: NpzOptions): Iterable<Uint8Array> {
  const members = Object.entries(arrays).map(([name, array]): [string, Uint8Array[]] => [
    `${name}.npy`,
    npyPieces(array),
  ]);
  return zipPieces(members, options.compress ?? false);
}

export async function npzMembers(source: ByteSource): Promise<Map<string, ZipMember>> {
  const members = await readZip(source);
  const arrays = members.filter(({ name }) => name.endsWith(".npy"));
  if (arrays.length > 0) return new Map(arrays.map((member) => [member.name.slice(0, -4), member]));
  const holds =
    members.length > 0
      ? listNames(
          members.map(({ name }) => name),
          5,
        )
      : "nothing";
  const message = `${source.name} is a zip archive that holds ${holds}, not NumPy arrays. Unzip it and name the files in it.`;
  throw new ClimodesError("FORMAT_UNSUPPORTED", message);
}
