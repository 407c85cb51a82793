import { findAxis, select, squeeze, type Field, type Variable } from "@climodes/core";
import type { Figure } from "@climodes/plotting";
import { duration, windowTitle } from "./wording";

/** A figure shows this many series, or variables, at most. */
export const MOST_PANELS = 6;

export function isSeries({ shape }: Variable): boolean {
  return shape.every((length) => length === 1);
}

/** Whether a variable can be drawn as maps, after its first `leading` dimensions. */
export function isMap(variable: Variable, leading: number = 0): boolean {
  const dims = (["lat", "lon"] as const).flatMap((kind) => findAxis(variable, kind)?.dims ?? []);
  const shape = variable.shape.slice(leading);
  return shape.length === 2 && new Set(dims).size === 2 && shape.every((length) => length > 1);
}

/** The map at one place along a dimension. */
export function mapAt(field: Field, dim: string, place: number): Field {
  const map = squeeze(select(field, { indices: { [dim]: [place] } }));
  const coords = Object.entries(map.coords).filter(([, coordinate]) => coordinate.dims.length > 0);
  return { ...map, coords: Object.fromEntries(coords) };
}

/** Up to `count` places in a list of this length, evenly spread and ending with its last. */
export function spreadOut(length: number, count: number): number[] {
  const shown = Math.min(length, count);
  return Array.from({ length: shown }, (_, i) => Math.ceil(((i + 1) * length) / shown) - 1);
}

export interface Shown {
  readonly over: "lead" | "window";
  readonly panels: readonly { readonly place: number; readonly title: string }[];
}

/** What maps show: the windows where there are several, and otherwise a few leads. */
export function targetsShown(
  { leads, windows }: { readonly leads: readonly number[]; readonly windows: readonly string[] },
  step: string,
  count: number,
): Shown {
  if (windows.length > 1) {
    return {
      over: "window",
      panels: windows.slice(0, count).map((name, place) => ({ place, title: windowTitle(name) })),
    };
  }
  const panels = spreadOut(leads.length, Math.min(count, 4)).map((place) => {
    return { place, title: `After ${duration(leads[place], step)}` };
  });
  return { over: "lead", panels };
}

export function sideBySide(panels: readonly Figure[]): Figure {
  return panels.length === 1 ? panels[0] : { kind: "grid", panels };
}
