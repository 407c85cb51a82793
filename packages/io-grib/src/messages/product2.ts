import { Octets } from "../octets";
import { levelOfEdition2, NO_LEVEL } from "../parameters/levels";
import { parameterOfEdition2 } from "../parameters/names";
import type { Product } from "./message";
import { addStep, gribTime } from "./time";

/** Where the templates over an interval of time give its end. */
const INTERVAL_END: Readonly<Record<number, number>> = { 8: 35, 9: 48, 10: 36, 11: 38, 12: 37, 13: 69, 14: 65, 61: 45 };
/** The templates for chemicals and aerosols are basic ones with some octets put in after the parameter. */
const WIDENED: Readonly<Record<number, readonly [basic: number, octets: number]>> = {
  40: [0, 2],
  41: [1, 2],
  42: [8, 2],
  43: [11, 2],
  45: [1, 13],
  46: [8, 13],
  48: [0, 24],
  49: [1, 24],
};
const WITH_MEMBER = [1, 11, 60, 61];
/** Code tables 4.10 and 4.7. */
const STEP_TYPES = ["avg", "accum", "max", "min", "diff", "rms", "sd", "cov", "diff", "ratio", "stdanom", "sum"];
const ENSEMBLE_STATISTICS = ["mean", "mean", "sd", "sd", "spread", "anomaly", "mean", "iqr", "min", "max"];

/** Sections 1 and 4 of GRIB 2. */
export function describeProduct2(discipline: number, identification: Octets, product: Octets): Product {
  const [template, shift] = WIDENED[product.unsigned(8, 2)] ?? [product.unsigned(8, 2), 0];
  const section = new Octets(product.from(1 + shift));
  const referenceTime = timeAt(identification, 13);
  const isBasic = template <= 15 || template === 60 || template === 61;
  const level = isBasic ? levelOfEdition2(section) : NO_LEVEL;
  const end = INTERVAL_END[template];
  const hasStep = (isBasic || template === 32) && !section.isMissing(18);
  const start = hasStep ? addStep(referenceTime, section.signed(19, 4), section.unsigned(18), 2) : referenceTime;
  const stepType = end ? (STEP_TYPES[section.unsigned(end + 12)] ?? "interval") : "instant";
  const centre = identification.unsigned(6, 2);
  const code = [discipline, product.unsigned(10), product.unsigned(11)].join(".");
  return {
    parameter: parameterOfEdition2(centre, code, level, stepType),
    level,
    referenceTime,
    validTime: end ? timeAt(section, end) : start,
    stepType,
    derived: shift > 0 ? `constituent${product.unsigned(12, 2)}` : derivedProduct(template, section),
    member: WITH_MEMBER.includes(template) ? section.unsigned(36) : undefined,
    centre,
    signature: identification.key() + product.key(),
  };
}

function timeAt(section: Octets, first: number): number {
  return gribTime([section.unsigned(first, 2), ...[2, 3, 4, 5, 6].map((i) => section.unsigned(first + i))]);
}

function derivedProduct(template: number, section: Octets): string | undefined {
  if (template === 2 || template === 12) return ENSEMBLE_STATISTICS[section.unsigned(35)] ?? "derived";
  if (template === 6 || template === 10) return `p${section.unsigned(35)}`;
  return template === 5 || template === 9 ? "probability" : undefined;
}
