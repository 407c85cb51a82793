import type { Octets } from "../octets";
import { levelOfEdition1 } from "../parameters/levels";
import { parameterOfEdition1 } from "../parameters/names";
import type { Product } from "./message";
import { addStep, gribTime } from "./time";

const ECMWF = 98;
/** Code table 5. */
const STEP_TYPES: Readonly<Record<number, string>> = {
  3: "avg",
  4: "accum",
  5: "diff",
  113: "avg",
  114: "accum",
  123: "avg",
  124: "accum",
};
/** ECMWF's local definitions that give a member's number in one octet, and in two. */
const [SHORT_MEMBERS, LONG_MEMBERS] = [
  [1, 13, 18, 26, 30, 36],
  [4, 12, 15, 16, 23],
];
/** ECMWF's types of data. */
const DERIVED: Readonly<Record<number, string>> = { 17: "mean", 18: "spread" };

/** The product definition section of GRIB 1. */
export function describeProduct1(section: Octets): Product {
  const octet = (position: number): number => section.unsigned(position);
  const referenceTime = gribTime([100 * (octet(25) - 1) + octet(13), octet(14), octet(15), octet(16), octet(17)]);
  const range = octet(21);
  const endsAtSecond = range >= 2 && range <= 5;
  const step = range === 10 ? section.unsigned(19, 2) : octet(endsAtSecond ? 20 : 19);
  const level = levelOfEdition1(section);
  const centre = octet(26) === ECMWF ? ECMWF : octet(5);
  const local = centre === ECMWF && section.length >= 51 ? octet(41) : 0;
  const memberOctets = Number(SHORT_MEMBERS.includes(local)) + 2 * Number(LONG_MEMBERS.includes(local));
  const member = memberOctets > 0 ? section.unsigned(50, memberOctets) : undefined;
  return {
    parameter: parameterOfEdition1(centre, octet(4), octet(9), level),
    level,
    referenceTime,
    validTime: addStep(referenceTime, step, octet(18), 1),
    stepType: STEP_TYPES[range] ?? "instant",
    derived: local > 0 ? DERIVED[octet(43)] : undefined,
    member,
    centre: octet(5),
    signature: section.key(),
  };
}
