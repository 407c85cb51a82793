import { textAttribute, type Attributes } from "@climodes/core";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Labels with as many decimals as one another and no more than they need; with powers of ten if huge or tiny. */
export function formatTicks(values: readonly number[]): string[] {
  const largest = Math.max(...values.map(Math.abs));
  const exponent = largest >= 1e6 || (largest > 0 && largest < 1e-3) ? Math.floor(Math.log10(largest) + 1e-9) : 0;
  const scaled = values.map((value) => value / 10 ** exponent);
  const gaps = scaled.map((value, i) => Math.abs(i > 0 ? value - scaled[i - 1] : value)).filter((gap) => gap > 0);
  const tolerance = (values.length > 1 ? 1e-3 : 1e-12) * Math.min(...gaps);
  let decimals = 0;
  while (decimals < 15 && scaled.some((value) => Math.abs(Number(value.toFixed(decimals)) - value) > tolerance)) {
    decimals++;
  }
  return scaled.map((value) => {
    if (Number(value.toFixed(decimals)) === 0) return "0";
    return value.toFixed(decimals).replace("-", "−") + (exponent ? `×10${superscript(String(exponent))}` : "");
  });
}

/** One value, to so many significant digits, but never rounded within its whole part. */
export function formatValue(value: number, digits: number = 3): string {
  if (!Number.isFinite(value)) return "";
  const isLong = Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e6;
  return formatTicks([isLong ? Math.round(value) : Number(value.toPrecision(digits))])[0].replace(/^1×/, "");
}

export function formatLongitude(degrees: number): string {
  const east = Number(((((degrees % 360) + 540) % 360) - 180).toFixed(4));
  return withHemisphere(east, Math.abs(east) === 180 ? ["", ""] : ["W", "E"]);
}

export function formatLatitude(degrees: number): string {
  return withHemisphere(Number(degrees.toFixed(4)), ["S", "N"]);
}

function withHemisphere(degrees: number, [negative, positive]: readonly string[]): string {
  if (degrees === 0) return "0°";
  return `${Math.abs(degrees)}°${degrees < 0 ? negative : positive}`;
}

/** A variable's long name, or else its name, and its units: "Sea surface temperature (°C)". */
export function variableLabel({ name, attrs = {} }: { readonly name: string; readonly attrs?: Attributes }): string {
  const longName = textAttribute(attrs, "long_name")?.trim() || name;
  const units = textAttribute(attrs, "units")?.trim() ?? "";
  const isStated = longName.endsWith(`(${units})`) || longName.endsWith(`[${units}]`);
  const isBare = /^(1|-|~|none|unitless|dimensionless|)$/i.test(units);
  return typesetUnits(isStated || isBare ? longName : `${longName} (${units})`);
}

/** Sets the units in a label's brackets as in print: "(m s**-1)" becomes "(m s⁻¹)", and "(degC)" "(°C)". */
export function typesetUnits(label: string): string {
  return label.replace(/\([^()]*\)/g, (units) =>
    units
      .replace(/\bdeg(?:rees?|\.)?[_ ]?(?:C|Celsius)\b/gi, "°C")
      .replace(/(?:\*\*|\^)(-?\d+)(?![.\d])/g, (_, power: string) => superscript(power))
      .replace(/(?<=\b(?:[kcm]?m|s|k?g|K|h?Pa|W|J|mol|day|yr))-?[1-4]\b/g, superscript),
  );
}

function superscript(integer: string): string {
  return integer.replace("-", "⁻").replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}
