import { createField, type Coordinate, type Field } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";

export function stateCoordinate(names: readonly string[], dim: string = "state"): Coordinate {
  return { dims: [dim], values: Float64Array.from(names, (_, i) => i), labels: names, attrs: {} };
}

/** Rows of states along the given dimensions, and then `state`. */
export function statesField(rows: Matrix, names: readonly string[], along: Record<string, Coordinate>): Field {
  const coords = { ...along, state: stateCoordinate(names) };
  const attrs = { long_name: "state of the linear inverse model" };
  return createField({ name: "states", dims: Object.keys(coords), coords, attrs, data: rows.data });
}
