import type { Octets } from "../octets";

export interface Level {
  /** ecCodes' name for the kind of level, such as "isobaricInhPa". */
  readonly type: string;
  /** Undefined for a surface that needs no number, such as the ground. */
  readonly value?: number;
  /** The other side of a layer. */
  readonly second?: number;
  readonly units?: string;
  readonly positive?: "up" | "down";
}

/** Name, units, which way is positive, and what the coded number is divided by. */
type Kind = readonly [type: string, units?: string, positive?: "up" | "down", divisor?: number];

export const NO_LEVEL: Level = { type: "unknown" };

const SHARED: Readonly<Record<number, Kind>> = {
  1: ["surface"],
  2: ["cloudBase"],
  3: ["cloudTop"],
  4: ["isothermZero"],
  5: ["adiabaticCondensation"],
  6: ["maxWind"],
  7: ["tropopause"],
  8: ["nominalTop"],
  9: ["seaBottom"],
  160: ["depthBelowSea", "m", "down"],
};

/** Code table 3. A layer's code is one more than that of its level. */
const EDITION_1: Readonly<Record<number, Kind>> = {
  ...SHARED,
  100: ["isobaricInhPa", "hPa", "down"],
  101: ["isobaricLayer", "hPa", "down", 0.1],
  102: ["meanSea"],
  103: ["heightAboveSea", "m", "up"],
  104: ["heightAboveSeaLayer", "m", "up", 0.01],
  105: ["heightAboveGround", "m", "up"],
  106: ["heightAboveGroundLayer", "m", "up", 0.01],
  107: ["sigma", "1", "down", 1e4],
  108: ["sigmaLayer", "1", "down", 100],
  109: ["hybrid", "1", "down"],
  110: ["hybridLayer", "1", "down"],
  111: ["depthBelowLand", "cm", "down"],
  112: ["depthBelowLandLayer", "cm", "down"],
  113: ["theta", "K", "up"],
  115: ["pressureFromGround", "hPa", "up"],
  116: ["pressureFromGroundLayer", "hPa", "up"],
  117: ["potentialVorticity", "1e-9 K m2 kg-1 s-1", "up"],
  200: ["entireAtmosphere"],
  201: ["entireOcean"],
  210: ["isobaricInhPa", "hPa", "down", 100],
};

/** Code table 4.5, with NCEP's cloud layers. */
const EDITION_2: Readonly<Record<number, Kind>> = {
  ...SHARED,
  10: ["atmosphere"],
  20: ["isothermal", "K", "up"],
  100: ["isobaricInhPa", "hPa", "down", 100],
  101: ["meanSea"],
  102: ["heightAboveSea", "m", "up"],
  103: ["heightAboveGround", "m", "up"],
  104: ["sigma", "1", "down"],
  105: ["hybrid", "1", "down"],
  106: ["depthBelowLand", "m", "down"],
  107: ["theta", "K", "up"],
  108: ["pressureFromGround", "hPa", "up", 100],
  109: ["potentialVorticity", "K m2 kg-1 s-1", "up"],
  150: ["generalVertical", "1", "down"],
  151: ["soil", "1", "down"],
  200: ["atmosphereSingleLayer"],
  204: ["highestTroposphericFreezing"],
  211: ["boundaryLayerCloudLayer"],
  214: ["lowCloudLayer"],
  220: ["planetaryBoundaryLayer"],
  224: ["middleCloudLayer"],
  234: ["highCloudLayer"],
  244: ["convectiveCloudLayer"],
};

export function levelOfEdition1(product: Octets): Level {
  const kind = kindOf(EDITION_1, product.unsigned(10));
  if (kind[0].endsWith("Layer")) return level(kind, product.unsigned(11), product.unsigned(12));
  return level(kind, product.unsigned(11, 2), NaN);
}

export function levelOfEdition2(product: Octets): Level {
  const [type, ...rest] = kindOf(EDITION_2, product.unsigned(23));
  const second = product.unsigned(29) === product.unsigned(23) && rest.length > 0 ? product.scaled(30) : NaN;
  const name = Number.isNaN(second) ? type : `${type.replace("InhPa", "")}Layer`;
  return level([name, ...rest], product.scaled(24), second);
}

function kindOf(kinds: Readonly<Record<number, Kind>>, code: number): Kind {
  return kinds[code] ?? [`level${code}`, "1"];
}

function level([type, units, positive, divisor = 1]: Kind, value: number, second: number): Level {
  if (units === undefined || Number.isNaN(value)) return { type };
  return { type, units, positive, value: value / divisor, second: Number.isNaN(second) ? undefined : second / divisor };
}
