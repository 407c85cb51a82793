import { createField, modelAttributes, modelOptions, type Dataset } from "@climodes/core";
import { designOf, withResiduals, type NonstationaryFit } from "../nonstationary/model";
import {
  describe,
  scalarFields,
  SHAPE_CONVENTION,
  storedNumber,
  storedValues,
  storedWarnings,
  vectorField,
  warningAttributes,
} from "./variables";

const KIND = "extremes-nonstationary";
type StoredOptions = Pick<NonstationaryFit, "terms" | "firstYear" | "minima" | "steps"> & { covariates: string[] };

/** A non-stationary fit as a Dataset, to be written as NetCDF. `units` are the data's. */
export function nonstationaryToDataset(fit: NonstationaryFit, { units }: { readonly units?: string } = {}): Dataset {
  const { terms, firstYear, minima, steps, coefficients } = fit;
  const size = coefficients.length;
  const labels = coefficients.map(
    ({ parameter, name }) => `${parameter === "scale" ? "log_scale" : parameter}:${name}`,
  );
  const coords = { term: { dims: ["term"], values: Float64Array.from(labels.keys()), labels, attrs: {} } };
  const perBlock = {
    sample: fit.sample,
    ...fit.parameters,
    decimal_year: fit.time,
    weight: fit.weights,
    residual: fit.residuals,
  };
  const options: StoredOptions = { terms, firstYear, minima, steps, covariates: Object.keys(fit.covariates) };
  return {
    fields: [
      createField({ name: "coefficient", dims: ["term"], coords, data: coefficients.map(({ estimate }) => estimate) }),
      createField({
        name: "covariance",
        dims: ["term", "other_term"],
        shape: [size, size],
        coords,
        data: fit.covariance,
      }),
      ...Object.entries(perBlock).map(([name, values]) => vectorField(name, "block", values, describe(name, units))),
      // A column's own name need not be a valid NetCDF name.
      ...options.covariates.map((name, i) =>
        vectorField(`covariate_${i + 1}`, "block", fit.covariates[name], { long_name: name }),
      ),
      ...scalarFields({ log_likelihood: fit.logLikelihood, aic: fit.aic }),
    ],
    attrs: {
      ...modelAttributes(KIND, options),
      shape_convention: SHAPE_CONVENTION,
      ...warningAttributes(fit.warnings),
    },
  };
}

/** The fit that `nonstationaryToDataset` stored. */
export function nonstationaryFromDataset(dataset: Dataset): NonstationaryFit {
  const { covariates: names, ...options } = modelOptions<StoredOptions>(dataset, KIND);
  const sample = storedValues(dataset, "sample");
  const perBlock = (name: string): Float64Array => storedValues(dataset, name, sample.length);
  const covariates = Object.fromEntries(names.map((name, i) => [name, perBlock(`covariate_${i + 1}`)]));
  const observations = { sample, time: perBlock("decimal_year"), weights: perBlock("weight"), covariates };
  const design = designOf(options, observations);
  const estimates = storedValues(dataset, "coefficient", design.length);
  const covariance = storedValues(dataset, "covariance", design.length ** 2);
  return withResiduals({
    ...options,
    ...observations,
    coefficients: design.map(({ parameter, name }, i) => {
      return { parameter, name, estimate: estimates[i], standardError: Math.sqrt(covariance[i * design.length + i]) };
    }),
    covariance,
    logLikelihood: storedNumber(dataset, "log_likelihood"),
    aic: storedNumber(dataset, "aic"),
    warnings: storedWarnings(dataset),
  });
}
