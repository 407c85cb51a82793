import { ClimodesError, createField, findByName, parseTime, select, toByteSource } from "@climodes/core";
import type { Bytes, ByteSource, Coordinate, DataSource, Variable } from "@climodes/core";
import type { NumpyArray } from "./array";
import { DESCRIPTION, type Description } from "./dataset-arrays";
import { guessDescription } from "./guess-dimensions";
import { npzMembers } from "./npz";
import { HEADER_BYTES, isNpy, parseNpy, parseNpyHeader, type NpyHeader } from "./parse-npy";
import type { ZipMember } from "./read-zip";

/**
 * A .npy or .npz file as a DataSource. A lone array is called "data". In a .npz, one-dimensional arrays of dates
 * or with names such as lat and lon become the coordinates of the dimensions that have their length.
 */
export async function openNumpy(bytes: Bytes, options: { name?: string } = {}): Promise<DataSource> {
  const source = toByteSource(bytes, options.name);
  const isLone = isNpy(await source.read(0, Math.min(source.size, 8)));
  const members = isLone ? new Map([["data", wholeFile(source)]]) : await npzMembers(source);
  const label = (name: string): string => (isLone ? source.name : `${name} in ${source.name}`);
  const load = async (name: string): Promise<NumpyArray> =>
    parseNpy((await members.get(name)?.read()) ?? new Uint8Array(), { name: label(name) });
  const headers = new Map<string, NpyHeader>();
  let unsupported: ClimodesError | undefined;
  for (const [name, member] of members) {
    try {
      headers.set(name, parseNpyHeader(await member.start(HEADER_BYTES), member.size, label(name)));
    } catch (cause) {
      // A pickled dictionary of settings is no reason to refuse the arrays beside it.
      if (!(cause instanceof ClimodesError && cause.code === "FORMAT_UNSUPPORTED")) throw cause;
      unsupported = cause;
    }
  }
  if (headers.size === 0) throw unsupported;

  const { attrs, variables } = await describe(headers, load).catch((cause: unknown) => {
    if (cause instanceof ClimodesError) throw cause;
    throw new ClimodesError("FILE_DAMAGED", `${label(DESCRIPTION)} does not fit the arrays. Write the file again.`, {
      cause,
    });
  });
  return {
    name: source.name,
    format: isLone ? "npy" : "npz",
    attrs,
    variables,
    async read(name, selection = {}) {
      const variable = findByName(variables, name, source.name);
      return select(createField({ ...variable, data: (await load(variable.name)).values as Float64Array }), selection);
    },
    close: async () => source.close?.(),
  };
}

async function describe(
  headers: ReadonlyMap<string, NpyHeader>,
  load: (name: string) => Promise<NumpyArray>,
): Promise<Pick<DataSource, "attrs" | "variables">> {
  const description: Description = headers.has(DESCRIPTION)
    ? JSON.parse(String((await load(DESCRIPTION)).values[0]))
    : guessDescription(headers);
  const coordinates = new Map<string, Coordinate>();
  for (const [name, coordinate] of Object.entries(description.coords)) {
    const toNumber = (value: number | string): number =>
      typeof value === "string" ? parseTime(value, coordinate.calendar ?? "standard") : value;
    coordinates.set(name, {
      ...coordinate,
      values: Float64Array.from<number | string>((await load(name)).values, toNumber),
    });
  }
  const variables = Object.entries(description.variables).flatMap(([name, { dims, attrs, coords }]): Variable[] => {
    const header = headers.get(name);
    if (!header || "US".includes(header.dtype.kind)) return [];
    const own = Object.fromEntries([...coordinates].filter(([key]) => coords.includes(key)));
    return [{ name, dims, attrs, shape: header.shape, coords: own }];
  });
  return { attrs: description.attrs, variables };
}

function wholeFile(source: ByteSource): ZipMember {
  const { name, size } = source;
  return { name, size, start: (length) => source.read(0, Math.min(size, length)), read: () => source.read(0, size) };
}
