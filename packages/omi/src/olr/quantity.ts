import { allocateLike, checkChoice, textAttribute, type Variable } from "@climodes/core";
import { mapAt, type Maps } from "./maps";

const CHOICES = ["auto", "olr", "precipitation"] as const;

export type Quantity = "olr" | "precipitation";

export interface QuantityOptions {
  /** What the data is. By default its name, standard name and units tell. */
  readonly quantity?: (typeof CHOICES)[number];
}

const RAIN_NAME = /^(pr|tp|prate|prect|prcp|precip\w*|rain\w*|mtpr|avg_tprate|cmorph)$/i;
const RAIN_UNITS = /^(mm|kg ?[/ ] ?m)/i;
const DOWNWARD_NAME = /^(ttr|ttrc|mtnlwrf|avg_tnlwrf)$/i;
const ENERGY_UNITS = /^(J|W[ *.]?s\b)|^W.*[ *.]s$/;
/** In W/m², near enough for any climate. */
const TROPICAL_OLR = 250;
const HOURS_OF_SUMS = [1, 3, 6, 12, 24];

export function quantityOf({ name, attrs }: Pick<Variable, "name" | "attrs">, options: QuantityOptions = {}): Quantity {
  const choice = checkChoice("quantity", options.quantity ?? "auto", CHOICES);
  if (choice !== "auto") return choice;
  const [standardName, longName, units] = ["standard_name", "long_name", "units"].map(
    (key) => textAttribute(attrs, key) ?? "",
  );
  const isRain =
    RAIN_NAME.test(name) || /precipitation|\brain/i.test(`${standardName} ${longName}`) || RAIN_UNITS.test(units);
  return isRain ? "precipitation" : "olr";
}

/**
 * The maps in the sense of OLR, where deep convection is low: radiation in W/m² and positive upward, and precipitation
 * with its sign reversed. `mean` is their overall mean.
 */
export function asOutgoing(maps: Maps, quantity: Quantity, mean: number, warnings: string[]): Maps {
  const { name, attrs } = maps;
  if (quantity === "precipitation") {
    // Precipitation that is negative already has been through here.
    if (attrs.positive === "up") return maps;
    warnings.push(
      `${name} is taken as precipitation. Its sign was reversed, so that the phases mean what they do for OLR.`,
    );
    return converted(maps, -1, {
      long_name: "Precipitation, sign reversed",
      units: textAttribute(attrs, "units") ?? "",
    });
  }
  // Anomalies have no sign or size of their own, so there the attributes decide.
  const first = mapAt(maps, 0);
  const isAnomaly = first.some((value) => value > 0) && first.some((value) => value < 0) && !isFarFromZero(first, mean);
  const isDownward = isAnomaly
    ? attrs.positive !== "up" && (DOWNWARD_NAME.test(name) || attrs.positive === "down")
    : mean < 0;
  const isEnergy =
    !isAnomaly && (ENERGY_UNITS.test(textAttribute(attrs, "units") ?? "") || Math.abs(mean) > 1000 * TROPICAL_OLR);
  if (!isDownward && !isEnergy) return maps;

  const hours = isEnergy ? hoursOfSum(Math.abs(mean)) : undefined;
  if (isDownward) warnings.push(`${name} is negative upward, so its sign was reversed.`);
  if (hours)
    warnings.push(
      `${name} is accumulated over ${hours} h, to judge by its size, so it was converted from J/m² to W/m².`,
    );
  const units = hours ? "W m-2" : (textAttribute(attrs, "units") ?? "");
  const factor = (isDownward ? -1 : 1) / (hours ? 3600 * hours : 1);
  return converted(maps, factor, { long_name: "Outgoing longwave radiation", units });
}

function isFarFromZero(map: ArrayLike<number>, mean: number): boolean {
  const squares = Array.from(map).reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return mean ** 2 > squares / map.length;
}

/** Files rarely say how long a sum is: ERA5's are of one hour, however far apart its steps are. */
function hoursOfSum(meanEnergy: number): number {
  const misfit = (hours: number): number => Math.abs(Math.log(meanEnergy / (3600 * hours * TROPICAL_OLR)));
  return HOURS_OF_SUMS.reduce((best, hours) => (misfit(hours) < misfit(best) ? hours : best));
}

function converted(maps: Maps, factor: number, attrs: Readonly<Record<string, string>>): Maps {
  const data = allocateLike(maps.data);
  for (let i = 0; i < data.length; i++) data[i] = factor * maps.data[i];
  return { ...maps, data, attrs: { ...attrs, positive: "up" } };
}
