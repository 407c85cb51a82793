import {
  ClimodesError,
  findTimeAxis,
  sizeOf,
  squeeze,
  take,
  textAttribute,
  timeFirst,
  type Attributes,
  type Field,
} from "@climodes/core";
import { anomalies, detrend } from "@climodes/filters";
import { counting } from "../stored";
import { sumCells } from "./cell-sums";
import { labelsAt } from "./match-times";
import { falseDiscoveryThreshold, typePValues } from "./significance";
import type { TypeSeries } from "./statistics";
import { stepsOf } from "./steps";

export interface CompositeOptions {
  /** Removes the seasonal cycle, and not only the mean of the labelled times. */
  readonly anomalies?: boolean;
  /** Removes each cell's linear trend. */
  readonly detrend?: boolean;
  /** The level of the test; 0.05 unless given. */
  readonly alpha?: number;
  /** Holds each map's false discovery rate at `alpha`, where otherwise each cell is tested alone. */
  readonly fdr?: boolean;
}

/** Fields have the dimension `type` in place of time. */
export interface Composite {
  /** The mean anomaly during each type, in the field's units. */
  readonly anomaly: Field;
  /** Two-sided, from a t-test against all other steps that allows for autocorrelation. */
  readonly pValue: Field;
  /** 1 where the anomaly is significant, 0 where it is not, and NaN where it cannot be tested. */
  readonly significant: Field;
  /** How many of the field's time steps each type has. */
  readonly steps: readonly number[];
  readonly warnings: readonly string[];
}

/** The mean of any field during each type. Times are matched by date, or by position where either has no dates. */
export function composite(field: Field, types: TypeSeries, options: CompositeOptions = {}): Composite {
  const { alpha = 0.05 } = options;
  if (!(alpha > 0 && alpha < 1))
    throw new ClimodesError("INVALID_OPTION", `alpha is ${alpha}, but it must lie between 0 and 1.`);
  const { k } = types;
  const { anomaly, sums, labels, steps } = typeMeans(field, types, options);
  const pValues = typePValues(sums, labels, k, steps);
  const cells = sums.mean.length;
  const thresholds = Array.from({ length: k }, (_, type) =>
    options.fdr ? falseDiscoveryThreshold(pValues.subarray(type * cells, (type + 1) * cells), alpha) : alpha,
  );
  const mask = pValues.map((p, at) => (Number.isNaN(p) ? NaN : Number(p <= thresholds[Math.floor(at / cells)])));
  const labelled = Array.from(types.labels).filter((label) => label > 0).length;
  return {
    anomaly,
    pValue: { ...anomaly, name: `${field.name}_p_value`, data: pValues, attrs: { long_name: "two-sided p-value" } },
    significant: {
      ...anomaly,
      name: `${field.name}_significant`,
      data: mask,
      attrs: { long_name: `significant at the level ${alpha}` },
    },
    steps: thresholds.map((_, type) => labels.filter((label) => label === type + 1).length),
    warnings:
      labels.length < labelled
        ? [`${field.name} covers only ${labels.length} of the ${labelled} time steps that have a type.`]
        : [],
  };
}

interface TypeMeans {
  readonly anomaly: Field;
  readonly sums: ReturnType<typeof sumCells>;
  /** Of the field's labelled times. */
  readonly labels: Float64Array;
  readonly steps: Float64Array;
}

export function typeMeans(given: Field, types: TypeSeries, options: CompositeOptions): TypeMeans {
  const ordered = timeFirst(given);
  const [along] = ordered.dims;
  const all = labelsAt(ordered, types);
  const rows = [...all.keys()].filter((row) => all[row] > 0);
  let field = squeeze(rows.length < all.length ? take(ordered, new Map([[along, rows]])) : ordered, [along]);
  if (options.anomalies) field = anomalies(field);
  if (options.detrend) field = detrend(field);

  const allSteps = stepsOf(all.length, findTimeAxis(ordered) ?? types.time);
  const [labels, steps] = [all, allSteps].map((values) => Float64Array.from(rows, (row) => values[row]));
  const shape = field.shape.slice(1);
  const sums = sumCells({ rows: rows.length, cols: sizeOf(shape), data: field.data }, labels, types.k, steps);
  const fixed = Object.entries(field.coords).filter(([, { dims }]) => !dims.includes(along));
  const anomaly: Field = {
    name: field.name,
    dims: ["type", ...field.dims.slice(1)],
    shape: [types.k, ...shape],
    coords: { ...Object.fromEntries(fixed), type: counting("type", types.k) },
    attrs: anomalyAttributes(given),
    data: sums.typeSums.map((sum, at) => sum / sums.typeCounts[at]),
  };
  return { anomaly, sums, labels, steps };
}

function anomalyAttributes({ name, attrs }: Field): Attributes {
  const [units, what] = [textAttribute(attrs, "units"), textAttribute(attrs, "long_name") ?? name];
  return { long_name: /anomal/i.test(what) ? what : `${what} anomaly`, ...(units && { units }) };
}
