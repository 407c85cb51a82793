import type { Attributes, AttributeValue } from "@climodes/core";
import type { JsonObject } from "./json";

/** JSON attributes as a Field has them. Nested ones become their JSON text. */
export function toAttributes(attributes: JsonObject): Attributes {
  const visible = Object.entries(attributes).filter(
    ([name, value]) => value !== null && !/^(_ARRAY_DIMENSIONS|_nczarr|_NC)/i.test(name),
  );
  return Object.fromEntries(
    visible.map(([name, value]) => [name, name === "_FillValue" ? fillAttribute(value) : plain(value)]),
  );
}

function plain(value: unknown): AttributeValue {
  if (typeof value === "string" || typeof value === "number") return value;
  const isList =
    Array.isArray(value) && ["number", "string"].some((type) => value.every((item) => typeof item === type));
  return isList ? (value as number[] | string[]) : JSON.stringify(value);
}

/** In Zarr 3, xarray writes a float's fill value as its eight bytes in base 64. */
function fillAttribute(value: unknown): AttributeValue {
  if (typeof value !== "string" || !/^[A-Za-z\d+/]{11}=$/.test(value)) return plain(value);
  return new Float64Array(Uint8Array.from(atob(value), (character) => character.charCodeAt(0)).buffer)[0];
}
