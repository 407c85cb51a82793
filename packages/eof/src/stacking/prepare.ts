import { ClimodesError, type Field } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import type { Dimension } from "../data/grid";
import type { Samples } from "../data/samples";
import type { Work } from "../data/work";
import { addOuter } from "../kernels/columns";
import { fitBaselines, removeBaselines, restoreBaseline, type Baseline } from "./baseline";
import { fitStacking, type FittedStacking } from "./fit-stacking";
import { fillGaps, fitGapFiller, type GapFiller } from "./gap-filler";
import { checkStackOptions, type StackOptions } from "./options";
import { offsetOf, unstack, type Part, type Stacking } from "./stacking";

/** Every fitted step between Fields and the matrix. */
export interface Preparation {
  readonly sampleDim: string;
  /** One for each variable, or none. */
  readonly baselines: readonly Baseline[];
  readonly filler?: GapFiller;
  readonly stacking: Stacking;
}

export interface Prepared extends FittedStacking {
  readonly preparation: Preparation;
}

/** Removes the seasonal cycle and the trend, fills the gaps, and joins the variables and their lags. */
export function* prepare(given: Samples, options: StackOptions): Work<Prepared> {
  checkStackOptions(
    options,
    given.variables.map(({ name }) => name),
  );
  const empty = given.variables.find(({ shape }) => shape.includes(0));
  if (empty) throw new ClimodesError("NO_VALID_DATA", `${empty.name} is empty. Check the variable and the selection.`);
  const baselines = yield* fitBaselines(given, options);
  const samples = removeBaselines(given, baselines);
  const steps = { sampleDim: given.variables[0].dims[0], baselines };

  const plainOptions = {
    ...options,
    lags: [],
    weights: "none",
    center: true,
    scaleVariables: !options.standardize,
  } as const;
  const plain = options.missing === "fill" ? yield* fitStacking(samples, plainOptions, baselines) : undefined;
  const hasGaps = plain?.stacking.parts.some((part) => part.fillValue === undefined) && plain.gaps.filledValues > 0;
  if (!plain || !hasGaps) {
    const fitted = yield* fitStacking(samples, options, baselines);
    return { ...fitted, preparation: { ...steps, stacking: fitted.stacking } };
  }
  if (!samples.fields) {
    const message = "--missing fill needs all the data in memory. Raise --memory, or use --missing mean or drop.";
    throw new ClimodesError("TOO_LARGE", message);
  }
  const filler = fitGapFiller(samples.fields, plain, options);
  const fitted = yield* fitStacking(fillGaps(samples, filler), options, baselines);
  return {
    ...fitted,
    gaps: plain.gaps,
    warnings: plain.warnings,
    preparation: { ...steps, filler, stacking: fitted.stacking },
  };
}

/** Rows of anomalies back as one variable at lag 0, with the mean, the trend and the seasonal cycle if `addMean`. */
export function restore(
  preparation: Preparation,
  part: Part,
  anomalies: Matrix,
  times: Dimension,
  addMean: boolean,
): Field {
  const { stacking, baselines } = preparation;
  const offset = offsetOf(stacking).subarray(part.firstColumn, part.firstColumn + part.cells.length);
  if (addMean) addOuter(anomalies, new Float64Array(anomalies.rows).fill(1), offset);
  const field = unstack({ ...part, lags: [0], firstColumn: 0 }, anomalies, times);
  return addMean ? restoreBaseline(field, baselines[stacking.parts.indexOf(part)]) : field;
}
