import { ClimodesError, messageOf } from "@climodes/core";

export type JsonObject = Readonly<Record<string, unknown>>;

/** Python writes NaN and Infinity bare, which JSON forbids; they cross over as marked texts. */
const MARK = "\u0000number:";
const TEXT_OR_BARE_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;

export function parseMetadata(bytes: Uint8Array, where: string): JsonObject {
  const text = new TextDecoder().decode(bytes);
  try {
    const strict = text.replace(TEXT_OR_BARE_NUMBER, (token) =>
      token[0] === '"' ? token : JSON.stringify(MARK + token),
    );
    return asObject(
      JSON.parse(strict, (_, value: unknown) =>
        typeof value === "string" && value.startsWith(MARK) ? Number(value.slice(MARK.length)) : value,
      ),
    );
  } catch (cause) {
    const message = `${where} is not valid JSON (${messageOf(cause).slice(0, 80)}). Download or copy the store again.`;
    throw new ClimodesError("FILE_DAMAGED", message, { cause });
  }
}

export function formatMetadata(metadata: JsonObject): Uint8Array {
  const marked = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isFinite(value) ? MARK + value : value;
  const text = JSON.stringify(metadata, marked, 2).replace(/(?<!\\)"\\u0000number:(NaN|-?Infinity)"/g, "$1");
  // Zarr 2 in Python reads only ASCII.
  return new TextEncoder().encode(
    text.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

/** Anything but an object counts as an empty one. */
export function asObject(value: unknown): JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as JsonObject) : {};
}
