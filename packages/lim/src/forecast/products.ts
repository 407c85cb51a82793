import erfc from "@stdlib/math-base-special-erfc";

/** The upper tercile of the standard normal distribution. */
export const TERCILE = 0.4307272992954576;

/**
 * `anomaly` and `spread` (a standard deviation) are in the variable's units. The rest are probabilities from 0 to 1:
 * of an anomaly `above` 0, and of the `lower`, `middle` and `upper` third of the model's climate.
 */
export type Product = "anomaly" | "spread" | "above" | "lower" | "middle" | "upper";

interface Definition {
  /** What follows the variable's name in a file. */
  readonly suffix: string;
  readonly meaning: string;
  readonly hasUnits: boolean;
  value(mean: number, spread: number, climate: number): number;
}

/** The chance that a normal variable is positive. With no mean and no spread, it is as likely as not. */
function chance(mean: number, spread: number): number {
  return mean === 0 ? 0.5 : 0.5 * erfc((-mean / spread) * Math.SQRT1_2);
}

function probability(name: string, event: string, value: Definition["value"]): Definition {
  return { suffix: `probability_${name}`, meaning: `probability of ${event}`, hasUnits: false, value };
}

const lower: Definition["value"] = (mean, spread, climate) => chance(-TERCILE * climate - mean, spread);
const upper: Definition["value"] = (mean, spread, climate) => chance(mean - TERCILE * climate, spread);

export const PRODUCTS: Readonly<Record<Product, Definition>> = {
  anomaly: { suffix: "", meaning: "anomaly", hasUnits: true, value: (mean) => mean },
  spread: { suffix: "spread", meaning: "spread", hasUnits: true, value: (_, spread) => spread },
  above: probability("above", "a positive anomaly", chance),
  lower: probability("lower", "the lower tercile", lower),
  middle: probability("middle", "the middle tercile", (mean, spread, climate) =>
    Math.max(0, 1 - lower(mean, spread, climate) - upper(mean, spread, climate)),
  ),
  upper: probability("upper", "the upper tercile", upper),
};

export const PRODUCT_NAMES = Object.keys(PRODUCTS) as readonly Product[];
