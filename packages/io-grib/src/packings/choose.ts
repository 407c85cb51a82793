import { Unsupported } from "../faults";
import type { Octets } from "../octets";
import { ccsdsPacking } from "./ccsds";
import { complexPacking } from "./complex";
import { ieeePacking } from "./ieee";
import { jpeg2000Packing } from "./jpeg2000";
import { scalingOf, type Packing } from "./packing";
import { pngPacking } from "./png";
import { secondOrderPacking1, secondOrderPacking2 } from "./second-order";
import { logarithmicPacking, simplePacking } from "./simple";

/** Code table 5.0. NCEP used 40000 and 40010 before the WMO gave those packings their numbers. */
const TEMPLATES: Readonly<Record<number, (section: Octets) => Packing>> = {
  0: (section) => simplePacking(scalingOf(section)),
  2: (section) => complexPacking(section, false),
  3: (section) => complexPacking(section, true),
  4: ieeePacking,
  40: jpeg2000Packing,
  41: pngPacking,
  42: ccsdsPacking,
  61: logarithmicPacking,
  40000: jpeg2000Packing,
  40010: pngPacking,
  50002: secondOrderPacking2,
};
const KNOWN_BY_NAME: Readonly<Record<number, string>> = {
  1: "matrix",
  50: "spectral (spherical harmonics)",
  51: "spectral (spherical harmonics)",
  53: "spectral (bi-Fourier)",
  200: "run-length",
};
/** Code table 11 of GRIB 1. */
const [SPECTRAL, COMPLEX, MORE_FLAGS] = [128, 64, 16];

/** From the start of GRIB 1's data section, all of which `unpack` is then given. */
export function choosePacking1(header: Octets, decimal: number): Packing {
  const flags = header.unsigned(4);
  if (flags & SPECTRAL) throw new Unsupported(`${KNOWN_BY_NAME[50]} packing`);
  const scaling = { reference: header.ibmFloat(7), binary: header.signed(5, 2), decimal, bits: header.unsigned(11) };
  if (flags & COMPLEX) return secondOrderPacking1(scaling, header.unsigned(14));
  if (flags & MORE_FLAGS) throw new Unsupported("the matrix or floating-point packing of GRIB 1");
  return simplePacking(scaling, 11);
}

/** From section 5 of GRIB 2. */
export function choosePacking2(section: Octets): Packing {
  const template = section.unsigned(10, 2);
  if (template in TEMPLATES) return { ...TEMPLATES[template](section), count: section.unsigned(6, 4) };
  throw new Unsupported(`${KNOWN_BY_NAME[template] ?? "an unknown"} packing (template 5.${template})`);
}
