import { cfSource, RAW_ARRAYS, sizeOf, type Attributes, type DataSource, type RawVariable } from "@climodes/core";
import { toAttributes } from "./attributes";
import { openChunks } from "./chunks";
import { dataTypeOf, fillNumber, type DataType } from "./data-type";
import { asObject } from "./json";
import { findNodes, type ZarrNode } from "./nodes";
import { readBox } from "./read-box";
import type { ZarrStore } from "./store";

/** Opens a Zarr 2 or 3 store and decodes it by the CF conventions. `read` fetches only the chunks that it needs. */
export async function openZarr(store: ZarrStore, { name = "The store" }: { name?: string } = {}): Promise<DataSource> {
  const nodes = await findNodes(store, name);
  const arrays = nodes.filter(({ array }) => array);
  const shortName = namer(arrays.map(({ path }) => path));
  const variables: RawVariable[] = [];
  const warnings: string[] = [];
  for (const node of arrays) {
    const where = node.path ? `${node.path} in ${name}` : name;
    const dataType = dataTypeOf(node.array ?? {}, node.version);
    if (dataType) variables.push(await rawVariable(store, node, dataType, shortName, where));
    else
      warnings.push(
        `${where} was left out: its type, ${JSON.stringify(node.array?.dtype ?? node.array?.data_type)}, cannot be read.`,
      );
  }
  const attrs = nodes[0].array ? {} : toAttributes(nodes[0].attributes);
  const source = await cfSource({ name, format: `zarr${nodes[0].version}`, attrs, variables });
  return { ...source, warnings: [...warnings, ...(source.warnings ?? [])] };
}

async function rawVariable(
  store: ZarrStore,
  node: ZarrNode,
  dataType: DataType,
  shortName: (group: string, name: string) => string,
  where: string,
): Promise<RawVariable> {
  const { type } = dataType;
  const fill = fillNumber(node.array?.fill_value);
  const chunks = await openChunks(store, node, dataType, fill, where);
  const shape = node.array?.shape as number[];
  const [, group = "", ownName] = /^(?:(.*)\/)?([^/]*)$/s.exec(node.path) ?? [];
  const name = shortName(group, ownName) || "data";
  const given = dimensionNames(node);
  const dims = shape.map((length, axis) => (given[axis] ? shortName(group, given[axis]) : `dim_${axis}_${length}`));
  // Zero is what Zarr fills with unless told otherwise. Only xarray, in Zarr 2, means "missing" by it.
  const isMissing = fill !== undefined && (fill !== 0 || (node.version === 2 && given.length > 0 && dims[0] !== name));
  const attrs: Attributes = {
    ...(isMissing && { _FillValue: fill }),
    ...dataType.attrs,
    ...toAttributes(node.attributes),
    ...(group && { group }),
  };
  return {
    name,
    dims,
    shape,
    type,
    attrs,
    chunks: chunks.shape,
    async read(start, count, scratch) {
      const size = sizeOf(count);
      const Numbers = type === "string" || type === "char" ? undefined : RAW_ARRAYS[type];
      const memory = Numbers && scratch(size * Numbers.BYTES_PER_ELEMENT);
      const box =
        Numbers && memory
          ? new Numbers(memory.buffer as ArrayBuffer, memory.byteOffset, size)
          : Array<string>(size).fill("");
      await readBox(chunks, start, count, box);
      return box;
    },
  };
}

/** From Zarr 3 itself, from xarray's attribute, or from that of the NetCDF library. */
function dimensionNames({ array, attributes }: ZarrNode): string[] {
  const nczarr = asObject(attributes._nczarr_array ?? array?._nczarr_array ?? array?._NCZARR_ARRAY);
  const names = array?.dimension_names ?? attributes._ARRAY_DIMENSIONS ?? nczarr.dimension_references ?? nczarr.dimrefs;
  return Array.isArray(names) ? names.map((name) => (typeof name === "string" ? name.replace(/.*\//, "") : "")) : [];
}

/** An array goes by its own name unless another group has the same. A dimension is named like its nearest array. */
function namer(paths: readonly string[]): (group: string, name: string) => string {
  const known = new Set(paths);
  const counts = new Map<string, number>();
  for (const name of paths.map((path) => path.replace(/.*\//, ""))) counts.set(name, (counts.get(name) ?? 0) + 1);
  return (group, name) => {
    const groups = group.split("/").filter(Boolean);
    const candidates = [...groups.map((_, up) => [...groups.slice(0, groups.length - up), name].join("/")), name];
    return counts.get(name) === 1 ? name : (candidates.find((path) => known.has(path)) ?? name);
  };
}
