import { checkChoice, ClimodesError } from "@climodes/core";
import { bisectLeft, cumsum, range } from "d3-array";
import { color as parseColor, lab, rgb } from "d3-color";
import * as schemes from "d3-scale-chromatic";
import type { Color, ColorScheme } from "../figure/scales";

export const MISSING_COLOR = "#cfcfcf";

/** The colours of Okabe and Ito, then of Paul Tol, all chosen to stay apart for colour-blind readers. */
export const CATEGORY_COLORS: readonly string[] = [
  ...["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255", "#999933", "#f0e442"],
  ...["#117733", "#aa4499", "#44aa99", "#663333", "#ddcc77", "#cc6677", "#225555", "#99ddff", "#ffaabb", "#777777"],
];

export function cssColor(color: Color): string {
  const css = typeof color === "number" ? CATEGORY_COLORS[color % CATEGORY_COLORS.length] : color;
  const parsed = parseColor(css ?? "");
  if (parsed) return parsed.opacity < 1 ? parsed.formatRgb() : parsed.formatHex();
  const message = `${JSON.stringify(color)} is not a colour. Give a position in the palette (0, 1, …) or a CSS colour.`;
  throw new ClimodesError("INVALID_OPTION", message);
}

/** The colour as it looks over white at this opacity. */
export function tint(color: Color, strength: number): string {
  const { r, g, b } = rgb(cssColor(color));
  const mix = (channel: number): number => 255 + (channel - 255) * strength;
  return rgb(mix(r), mix(g), mix(b)).formatHex();
}

/** Black or white, whichever reads better on the background. */
export function textColorOn(background: string): string {
  return lab(background).l > 55 ? "#000000" : "#ffffff";
}

type Ramp = (position: number) => string;

const SEQUENTIAL = {
  viridis: schemes.interpolateViridis,
  cividis: schemes.interpolateCividis,
  magma: schemes.interpolateMagma,
  blues: schemes.interpolateBlues,
  reds: schemes.interpolateReds,
  greys: schemes.interpolateGreys,
};
const RAMPS: Readonly<Record<ColorScheme, Ramp>> = {
  ...SEQUENTIAL,
  "blue-red": (position) => schemes.interpolateRdBu(1 - position),
  "red-blue": schemes.interpolateRdBu,
  "brown-teal": schemes.interpolateBrBG,
  "teal-brown": (position) => schemes.interpolateBrBG(1 - position),
};

export function isDiverging(scheme: ColorScheme): boolean {
  return !(scheme in SEQUENTIAL);
}

/** Colours from 0 to 1, in which equal steps are equal steps of CIE lightness, on each side of a diverging scheme. */
export function colorRamp(scheme: ColorScheme): Ramp {
  checkChoice("scheme", scheme, Object.keys(RAMPS));
  const ramp = RAMPS[scheme];
  if (!isDiverging(scheme)) return evenInLightness(ramp);
  const [low, high] = [-0.5, 0.5].map((side) => evenInLightness((distance) => ramp(0.5 + side * distance)));
  return (position) => (position < 0.5 ? low(1 - 2 * position) : high(2 * position - 1));
}

function evenInLightness(ramp: Ramp): Ramp {
  const colors = range(129).map((i) => rgb(ramp(i / 128)).formatHex());
  const travelled = cumsum(colors, (color, i) => Math.abs(lab(color).l - lab(colors[Math.max(0, i - 1)]).l));
  return (position) => colors[Math.min(128, bisectLeft(travelled, position * travelled[128]))];
}
