import { textAttribute, type Attributes, type AttributeValue } from "../field";
import { legalName } from "./names";

/** Attributes that tell how values are stored. Decoding uses them up. */
const STORAGE = new Set([
  ...["_FillValue", "missing_value", "valid_range", "valid_min", "valid_max", "scale_factor", "add_offset"],
  ...["_Unsigned", "_Encoding", "coordinates", "bounds", "climatology"],
  ...["climodes_added", "climodes_attributes", "climodes_labels", "climodes_names"],
]);

/**
 * Attributes as every format can hold them. Those that it cannot (lists of texts, awkward names) go into
 * `climodes_attributes` as JSON, and `climodes_added` lists the defaults taken, so that decoding undoes both.
 */
export function encodeAttributes(attrs: Attributes, defaults: Attributes = {}): Attributes {
  const isPlain = ([name, value]: [string, AttributeValue]): boolean => {
    if (STORAGE.has(name) || legalName(name) !== name || /^(_|CLASS$|NAME$|(DIMENSION|REFERENCE)_LIST$)/.test(name))
      return false;
    if (typeof value === "object") return value.length > 1 && typeof value[0] === "number";
    return typeof value === "number" || !value.includes("\0");
  };
  const given = Object.entries(attrs).filter(([, value]) => value !== undefined);
  const awkward = given.filter((entry) => !isPlain(entry));
  const added = Object.entries(defaults).filter(([name]) => !Object.hasOwn(attrs, name));
  return {
    ...Object.fromEntries([...given.filter(isPlain), ...added]),
    ...(added.length > 0 && { climodes_added: added.map(([name]) => name).join(" ") }),
    ...(awkward.length > 0 && { climodes_attributes: JSON.stringify(Object.fromEntries(awkward)) }),
  };
}

/** The attributes that still hold of decoded values. */
export function decodeAttributes(attrs: Attributes, alsoUsed: readonly string[] = []): Attributes {
  const used = [...alsoUsed, ...wordsOf(attrs, "climodes_added")];
  const kept = Object.entries(attrs).filter(([name]) => !STORAGE.has(name) && !used.includes(name));
  const restored = jsonEntries(attrs, "climodes_attributes").filter(([, value]) =>
    [value].flat().every((item) => typeof item === "string" || typeof item === "number"),
  );
  return Object.fromEntries([...kept, ...restored]) as Attributes;
}

/** The names in an attribute such as `coordinates`. */
export function wordsOf(attrs: Attributes, name: string): string[] {
  return [attrs[name] ?? []]
    .flat()
    .join(" ")
    .split(/[ \t\n,]+/)
    .filter(Boolean);
}

/** The entries of an attribute that holds a JSON object; none if another program has spoilt it. */
export function jsonEntries(attrs: Attributes, name: string): [string, unknown][] {
  try {
    return Object.entries(JSON.parse(textAttribute(attrs, name) ?? "{}", (_, value) => value ?? NaN));
  } catch {
    return [];
  }
}
