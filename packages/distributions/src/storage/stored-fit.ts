import { checkChoice, createField, findTimeAxis, modelAttributes, modelOptions, type Dataset } from "@climodes/core";
import { DISTRIBUTIONS, isForPeaks, type ExtremesFit, type FitParameters } from "../fitting/fit";
import {
  describe,
  scalarFields,
  SHAPE_CONVENTION,
  storedField,
  storedNumber,
  storedValues,
  storedWarnings,
  warningAttributes,
} from "./variables";

const KIND = "extremes";
type StoredOptions = Pick<ExtremesFit, "distribution" | "method" | "minima" | "fixed" | "dropped">;

/** A fit as a Dataset, to be written as NetCDF. `units` are the data's. */
export function extremesToDataset(fit: ExtremesFit, { units }: { readonly units?: string } = {}): Dataset {
  const { distribution, method, minima, fixed, dropped, time, n, years, aic } = fit;
  const errors = Object.fromEntries(
    Object.entries(fit.standardErrors).map(([name, error]) => [`${name}_error`, error]),
  );
  const layout = time ? { dims: ["time"], coords: { time } } : { dims: ["row"], shape: [n] };
  const covariance = { long_name: "covariance of location, scale and shape, in that order" };
  return {
    fields: [
      ...scalarFields({ ...fit.parameters, ...errors, n, years, log_likelihood: fit.logLikelihood, aic }, units),
      createField({
        name: "covariance",
        dims: ["parameter", "other_parameter"],
        shape: [3, 3],
        data: fit.covariance,
        attrs: covariance,
      }),
      createField({ name: "sample", ...layout, data: fit.sample, attrs: describe("sample", units) }),
      createField({ name: "sample_row", ...layout, data: Float64Array.from(fit.rows), attrs: describe("sample_row") }),
    ],
    attrs: {
      ...modelAttributes(KIND, { distribution, method, minima, fixed, dropped } satisfies StoredOptions),
      distribution,
      shape_convention: SHAPE_CONVENTION,
      ...warningAttributes(fit.warnings),
    },
  };
}

/** The fit that `extremesToDataset` stored. */
export function extremesFromDataset(dataset: Dataset): ExtremesFit {
  const { distribution, method, minima, fixed, dropped } = modelOptions<StoredOptions>(dataset, KIND);
  const peaks = isForPeaks(checkChoice("The model's distribution", distribution, DISTRIBUTIONS));
  const read = (suffix: string): FitParameters => {
    const [location, scale, shape] = ["location", "scale", "shape"].map((name) => storedNumber(dataset, name + suffix));
    return { location, scale, shape, ...(peaks && { rate: storedNumber(dataset, `rate${suffix}`) }) };
  };
  const n = storedNumber(dataset, "n");
  const time = findTimeAxis(storedField(dataset, "sample"));
  return {
    distribution,
    method,
    minima,
    n,
    parameters: read(""),
    standardErrors: read("_error"),
    covariance: storedValues(dataset, "covariance", 9),
    fixed,
    logLikelihood: storedNumber(dataset, "log_likelihood"),
    aic: storedNumber(dataset, "aic"),
    years: storedNumber(dataset, "years"),
    sample: storedValues(dataset, "sample", n),
    rows: Int32Array.from(storedValues(dataset, "sample_row", n)),
    time: time && { values: time.values, calendar: time.calendar },
    dropped,
    warnings: storedWarnings(dataset),
  };
}
