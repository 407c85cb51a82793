import { ClimodesError } from "@climodes/core";
import { asObject, parseMetadata, type JsonObject } from "./json";
import type { ZarrStore } from "./store";

/** A group or an array. */
export interface ZarrNode {
  /** From the root, which is "". */
  readonly path: string;
  readonly version: 2 | 3;
  readonly attributes: JsonObject;
  /** An array's `.zarray` or `zarr.json`. */
  readonly array?: JsonObject;
}

type Documents = (path: string) => Promise<JsonObject | undefined>;

const DEEPEST_GROUP = 32;
const MOST_NODES = 100_000;

/**
 * The root and all below it. Consolidated metadata may be out of date, so it serves only where the store
 * cannot be listed, or in place of a damaged document.
 */
export async function findNodes(store: ZarrStore, name: string): Promise<ZarrNode[]> {
  const stored: Documents = async (path) => {
    const bytes = await store.get(`/${path}`);
    return bytes && parseMetadata(bytes, `${name}/${path}`);
  };
  let copies: Promise<Map<string, JsonObject>> | undefined;
  const mended: Documents = (path) =>
    stored(path).catch(async (cause: unknown) => {
      const copy = (await (copies ??= consolidatedDocuments(stored))).get(path);
      if (!copy) throw cause;
      return copy;
    });
  const root = await readNode(mended, "");
  if (root?.array) return [root];
  const listed = root && store.list ? await walk(store, mended, root, name) : [];
  if (listed.length > 1) return listed;

  const consolidated = await consolidatedDocuments(stored);
  const folders = new Set([...consolidated.keys()].map((path) => path.replace(/\/?[^/]*$/, "")));
  const nodes = await Promise.all(
    [...folders].sort().map((path) => readNode(async (key) => consolidated.get(key), path)),
  );
  if (nodes.length > 1) return nodes.filter((node) => node !== undefined);
  if (root && store.list) return [root];
  const cause = root ? "cannot be listed and has no consolidated metadata" : "has no zarr.json, .zgroup or .zarray";
  const wayOut = root ? "Consolidate it with zarr.consolidate_metadata." : "Name the store's top folder.";
  throw new ClimodesError("FORMAT_UNSUPPORTED", `${name} ${cause}. ${wayOut}`);
}

async function walk(store: ZarrStore, documents: Documents, root: ZarrNode, name: string): Promise<ZarrNode[]> {
  const nodes = [root];
  for (const { path, array } of nodes) {
    if (path.split("/").length > DEEPEST_GROUP || nodes.length > MOST_NODES) {
      const message = `${name} has more than ${DEEPEST_GROUP} levels or ${MOST_NODES} members. Name a group within it.`;
      throw new ClimodesError("TOO_LARGE", message);
    }
    const children = array ? [] : ((await store.list?.(`/${path}`)) ?? []);
    for (const child of children.sort()) {
      const node = await readNode(documents, path ? `${path}/${child}` : child);
      if (node) nodes.push(node);
    }
  }
  return nodes;
}

async function readNode(documents: Documents, path: string): Promise<ZarrNode | undefined> {
  const file = (name: string): Promise<JsonObject | undefined> => documents(path ? `${path}/${name}` : name);
  const current = await file("zarr.json");
  if (current) {
    return {
      path,
      version: 3,
      attributes: asObject(current.attributes),
      array: current.node_type === "group" ? undefined : current,
    };
  }
  const array = await file(".zarray");
  if (!array && !(await file(".zgroup"))) return undefined;
  return { path, version: 2, attributes: (await file(".zattrs")) ?? {}, array };
}

async function consolidatedDocuments(stored: Documents): Promise<Map<string, JsonObject>> {
  const root = await stored("zarr.json");
  const entries = Object.entries(
    asObject(asObject(root ? root.consolidated_metadata : await stored(".zmetadata")).metadata),
  );
  const documents = entries
    .filter(([path]) => !path.split(/[/\\]/).includes(".."))
    .map(([path, document]) => [root ? `${path}/zarr.json` : path, asObject(document)] as const);
  return new Map(root ? [["zarr.json", root], ...documents] : documents);
}
