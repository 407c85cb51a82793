import { modelAttributes, modelOptions, type Dataset } from "@climodes/core";
import { pseudoObservations, type CopulaFit } from "../copulas/fit-copula";
import { scalarFields, storedNumber, storedValues, storedWarnings, vectorField, warningAttributes } from "./variables";

const KIND = "copula";
type StoredOptions = Pick<CopulaFit, "family" | "method" | "candidates">;

/** A fitted copula, with the pairs that give its margins, as a Dataset to be written as NetCDF. */
export function copulaToDataset(fit: CopulaFit): Dataset {
  const { family, method, candidates, parameter, aic, spearman } = fit;
  return {
    fields: [
      ...scalarFields({
        parameter,
        parameter_error: fit.standardError,
        log_likelihood: fit.logLikelihood,
        aic,
        kendall_tau: fit.kendallTau,
        spearman,
      }),
      vectorField("first", "pair", fit.x, { long_name: "first variable" }),
      vectorField("second", "pair", fit.y, { long_name: "second variable" }),
    ],
    attrs: {
      ...modelAttributes(KIND, { family, method, candidates } satisfies StoredOptions),
      family,
      ...warningAttributes(fit.warnings),
    },
  };
}

/** The fit that `copulaToDataset` stored. */
export function copulaFromDataset(dataset: Dataset): CopulaFit {
  const { family, method, candidates } = modelOptions<StoredOptions>(dataset, KIND);
  const names = ["parameter", "parameter_error", "log_likelihood", "aic", "kendall_tau", "spearman"];
  const [parameter, standardError, logLikelihood, aic, kendallTau, spearman] = names.map((name) =>
    storedNumber(dataset, name),
  );
  const x = storedValues(dataset, "first");
  const y = storedValues(dataset, "second", x.length);
  const [u, v] = [x, y].map(pseudoObservations);
  const warnings = storedWarnings(dataset);
  return {
    family,
    parameter,
    logLikelihood,
    aic,
    method,
    standardError,
    kendallTau,
    spearman,
    n: x.length,
    x,
    y,
    u,
    v,
    candidates,
    warnings,
  };
}
