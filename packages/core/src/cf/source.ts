import { findByName } from "../dataset";
import type { Coordinate, Variable } from "../field";
import { planSelection } from "../select";
import type { DataSource } from "../source";
import { decodeAttributes, jsonEntries } from "./attributes";
import { readCoordinate } from "./coordinate";
import type { RawDataset, RawVariable } from "./raw";
import { readValues } from "./read-values";
import { assignRoles } from "./roles";
import { createUnpacker, type Unpacker } from "./unpack";

/** Decodes a file by the CF conventions. Coordinates are read now, and data only when it is asked for. */
export async function cfSource(file: RawDataset): Promise<DataSource> {
  const roles = assignRoles(file);
  const warnings: string[] = [];
  const originals = new Map(jsonEntries(file.attrs, "climodes_names"));
  const restore = (name: string): string => String(originals.get(name) ?? name);

  const coordinates = new Map<RawVariable, Coordinate>();
  for (const raw of new Set([...roles.data.values()].flat())) {
    const coordinate = await readCoordinate(file, raw, roles, warnings);
    coordinates.set(raw, { ...coordinate, dims: coordinate.dims.map(restore) });
  }

  const stored = new Map<Variable, { raw: RawVariable; unpacker?: Unpacker }>();
  for (const [raw, own] of roles.data) {
    const dims = raw.dims.map(restore);
    const coords = own.map((one) => {
      const coordinate = coordinates.get(one) as Coordinate;
      const isScalar = !coordinate.dims.every((dim) => dims.includes(dim));
      return [restore(one.name), isScalar ? { ...coordinate, dims: [] } : coordinate] as const;
    });
    const { shape, chunks } = raw;
    const variable = {
      name: restore(raw.name),
      dims,
      shape,
      coords: Object.fromEntries(coords),
      attrs: decodeAttributes(raw.attrs),
    };
    stored.set({ ...variable, ...(chunks && { chunks }) }, { raw: { ...raw, dims } });
  }

  const variables = [...stored.keys()];
  return {
    name: file.name,
    format: file.format,
    attrs: decodeAttributes(file.attrs),
    variables,
    warnings,
    async read(name, selection = {}) {
      const whole = findVariable({ name: file.name, variables }, name);
      const entry = stored.get(whole) as { raw: RawVariable; unpacker?: Unpacker };
      const { picks, variable } = planSelection(whole, selection);
      entry.unpacker ??= createUnpacker(entry.raw, file.defaultFill ?? false);
      return { ...variable, data: await readValues(entry.raw, entry.unpacker, picks) };
    },
    close: async () => file.close?.(),
  };
}

/** A source's variable, by its name or by its path through the file's groups. */
export function findVariable(source: Pick<DataSource, "name" | "variables">, name: string): Variable {
  const path = name.replace(/^\//, "");
  const byPath = source.variables.find((one) => "group" in one.attrs && `${one.attrs.group}/${one.name}` === path);
  return byPath ?? findByName(source.variables, name, source.name);
}
