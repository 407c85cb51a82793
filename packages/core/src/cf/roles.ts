import { findAxis } from "../axes";
import { sizeOf, textAttribute } from "../field";
import { isTimeUnits } from "../time/units";
import { wordsOf } from "./attributes";
import { isText, type RawDataset, type RawVariable } from "./raw";

/** Which of a file's variables hold data, and which only describe it. */
export interface Roles {
  /** Each data variable with its coordinates. */
  readonly data: ReadonlyMap<RawVariable, readonly RawVariable[]>;
  /** The variables that an attribute of `owner` names. */
  named(owner: RawVariable, attribute: string): RawVariable[];
}

/** The dimensions of a variable's values: a `char` variable's last one only counts letters. */
export function valueDims({ type, dims }: RawVariable): readonly string[] {
  return type === "char" ? dims.slice(0, -1) : dims;
}

export function assignRoles({ variables, attrs }: RawDataset): Roles {
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  const named: Roles["named"] = (owner, attribute) =>
    wordsOf(owner.attrs, attribute).flatMap((word) => resolve(byName, owner, word.replace(/:$/, "")) ?? []);
  const isAxis = (variable: RawVariable): boolean =>
    valueDims(variable).length === 1 && variable.dims[0] === variable.name;
  const links = ["coordinates", "grid_mapping", "bounds", "climatology", "climodes_labels"];
  const linked = new Set(
    variables.flatMap((owner) => links.flatMap((link) => named(owner, link)).filter((other) => other !== owner)),
  );
  const labels = new Set(variables.flatMap((owner) => named(owner, "climodes_labels")));
  const shared = wordsOf(attrs, "coordinates").flatMap((name) => byName.get(name) ?? []);
  const rest = variables.filter((one) => !isAxis(one) && !linked.has(one) && !shared.includes(one) && !isText(one));

  // Other programs often leave coordinates unmarked. Our own files mark them all.
  const isForeign = !("climodes_added" in attrs || "climodes_model" in attrs);
  const unmarked = isForeign ? rest.filter((one) => kindOf(one) !== undefined) : [];
  const loneTimes = variables.filter((one) => isForeign && isAxis(one) && one.shape[0] === 1 && kindOf(one) === "time");
  const proper = rest.filter((one) => !unmarked.includes(one));
  const dimsInUse = new Set(proper.flatMap(({ dims }) => dims));

  const coordinatesOf = (owner: RawVariable): RawVariable[] => {
    const axes = owner.dims.flatMap((dim) => byName.get(dim) ?? []).filter(isAxis);
    const listed = [...axes, ...named(owner, "coordinates"), ...named(owner, "grid_mapping"), ...shared];
    const found = new Set(listed.filter((one) => one !== owner && !labels.has(one) && fits(one, owner)));
    for (const one of [...unmarked, ...loneTimes]) {
      const isNeeded = one !== owner && ![...found].some((other) => kindOf(other) === kindOf(one));
      // A land mask does not share the one date of the fields beside it.
      const isOthers = one.dims.some((dim) => dimsInUse.has(dim) && !owner.dims.includes(dim));
      if (isNeeded && !isOthers && fits(one, owner)) found.add(one);
    }
    return [...found];
  };
  const used = new Set(proper.flatMap(coordinatesOf));
  const data = rest.filter((one) => !used.has(one));
  return { data: new Map(data.map((owner) => [owner, coordinatesOf(owner)])), named };
}

/** A coordinate of one value fits any variable, as a scalar. */
function fits(coordinate: RawVariable, owner: RawVariable): boolean {
  const dims = valueDims(coordinate);
  return dims.every((dim) => owner.dims.includes(dim)) || sizeOf(coordinate.shape.slice(0, dims.length)) === 1;
}

/** What a variable's name and attributes make it, before its values are known. */
function kindOf({ name, dims, attrs }: RawVariable): "time" | "lat" | "lon" | undefined {
  const coords = { [name]: { dims, attrs, values: new Float64Array(0) } };
  if (isTimeUnits(textAttribute(attrs, "units") ?? "")) return dims.length <= 1 ? "time" : undefined;
  if (/^[xy].?$/i.test(name) && !("units" in attrs)) return undefined;
  return dims.length <= 2 ? (["lat", "lon"] as const).find((kind) => findAxis({ coords }, kind)) : undefined;
}

/** CF looks for a name in the owner's group, and then in each group above it. */
function resolve(byName: Map<string, RawVariable>, owner: RawVariable, reference: string): RawVariable | undefined {
  const groups = (textAttribute(owner.attrs, "group") ?? "").split("/").filter(Boolean);
  const name = reference.replace(/^(\.*\/)+/, "");
  for (let depth = reference.startsWith("/") ? 0 : groups.length; depth >= 0; depth--) {
    const found = byName.get([...groups.slice(0, depth), name].join("/"));
    if (found) return found;
  }
  return byName.get(name.slice(name.lastIndexOf("/") + 1));
}
