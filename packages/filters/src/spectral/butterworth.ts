import { checkInteger, ClimodesError } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import task from "../generated/sections.task";
import { toRecord, type Like, type Series } from "../record";
import { filterAcrossGaps } from "./across-gaps";
import { resolveBand, type Band, type BandOptions } from "./band";

export interface ButterworthOptions extends BandOptions {
  /** Of the low-pass prototype; 4 by default. A band-pass has twice as many poles. */
  readonly order?: number;
}

const BLOCK_COLUMNS = 16;

/**
 * A Butterworth filter run forwards and backwards, so that it shifts no phase and its response is one half at the
 * band's edges. Each end is extended by its point reflection, over 3 · (poles + 1) steps.
 */
export function butterworthFilter<Data extends Series>(data: Data, options: ButterworthOptions): Like<Data> {
  const order = checkInteger("The order", options.order ?? 4, 1, 12);
  const record = toRecord(data, options);
  const band = resolveBand(record, options);
  const sections = analogueSections(band, order);
  const padding = 3 * (sections.reduce((poles, { denominator }) => poles + denominator.length - 1, 0) + 1);
  const filtered = filterAcrossGaps(record, band, options, ({ rows, cols, data: input }, output) => {
    if (rows <= padding) {
      const cause = `has ${rows} time steps, but a Butterworth filter of order ${order} needs more than ${padding}`;
      throw new ClimodesError("TOO_FEW_VALUES", `${record.field.name} ${cause}. Use a lower order or a longer record.`);
    }
    const digital = Float64Array.from(sections.flatMap(bilinearTransform));
    const job = { input, output, rows, cols, blockColumns: BLOCK_COLUMNS, sections: digital, padding };
    const [chunks, milliseconds] = [Math.ceil(cols / BLOCK_COLUMNS), rows * cols * order * 4e-6];
    parallelFor(task, job, { ...options, stage: "Filtering", chunks, milliseconds, writes: ["output"] });
    // A missing value anywhere reaches the first row on the way back.
    return Array.from({ length: cols }, (_, cell) => cell).filter((cell) => !Number.isFinite(output[cell]));
  });
  return record.restore(filtered);
}

/** Polynomials in s of one or two degrees, from the constant up. */
interface Section {
  readonly numerator: readonly number[];
  readonly denominator: readonly number[];
}

function analogueSections({ low, high }: Band, order: number): Section[] {
  const [lower, upper] = [low, high].map((frequency) => Math.tan(Math.PI * frequency));
  const isHighPass = high >= 0.5 - 1e-12;
  if (isHighPass && low === 0) return [];
  const sections: Section[] = [];
  for (let k = 0; 2 * k < order; k++) {
    // The prototype's poles are −sin(angle) ± i·cos(angle); an odd order has one at −1.
    const [angle, isReal] = [(Math.PI * (2 * k + 1)) / (2 * order), 2 * k + 1 === order];
    if (low > 0 && !isHighPass) {
      sections.push(...bandSections(angle, isReal, upper - lower, upper * lower));
      continue;
    }
    const edge = isHighPass ? lower : upper;
    const denominator = isReal ? [edge, 1] : [edge * edge, 2 * edge * Math.sin(angle), 1];
    const kept = isHighPass ? denominator.length - 1 : 0;
    sections.push({ numerator: denominator.map((value, power) => (power === kept ? value : 0)), denominator });
  }
  return sections;
}

/** Each pole p of the prototype becomes the two roots of s² − p · width · s + centre². */
function bandSections(angle: number, isReal: boolean, width: number, centreSquared: number): Section[] {
  const numerator = [0, width, 0];
  if (isReal) return [{ numerator, denominator: [centreSquared, width, 1] }];
  const [re, im] = [(-Math.sin(angle) * width) / 2, (Math.cos(angle) * width) / 2];
  const [squareRe, squareIm] = [re * re - im * im - centreSquared, 2 * re * im];
  const [size, turn] = [Math.sqrt(Math.hypot(squareRe, squareIm)), Math.atan2(squareIm, squareRe) / 2];
  return [size, -size].map((root) => {
    const [poleRe, poleIm] = [re + root * Math.cos(turn), im + root * Math.sin(turn)];
    return { numerator, denominator: [poleRe ** 2 + poleIm ** 2, -2 * poleRe, 1] };
  });
}

/** b0, b1, b2, a1 and a2, from s = (z − 1)/(z + 1). */
function bilinearTransform({ numerator, denominator }: Section): number[] {
  const inZ = ([c0, c1, c2]: readonly number[]): number[] =>
    denominator.length === 2 ? [c0 + c1, c0 - c1, 0] : [c0 + c1 + c2, 2 * (c0 - c2), c0 - c1 + c2];
  const [a0, a1, a2] = inZ(denominator);
  return [...inZ(numerator), a1, a2].map((value) => value / a0);
}
