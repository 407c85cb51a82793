import { checkChoice, ClimodesError } from "@climodes/core";
import { runNow } from "../data/work";
import { scaleColumns, scaleRows } from "../kernels/columns";
import { newSamples } from "../stacking/conform";
import { asRow, factorOf, partOf, unstack } from "../stacking/stacking";
import { storeEof } from "../storage/eof-dataset";
import type { EofModel } from "./interface";
import { correlations, covariances, mapsOf } from "./maps";
import { degeneratePairs, northErrors } from "./north";
import { pcField, project, reconstruct } from "./project";
import { pcFactors, type EofState } from "./state";

const states = new WeakMap<EofModel, EofState>();

export function stateOf(model: EofModel): EofState {
  const state = states.get(model);
  if (state) return state;
  throw new ClimodesError("MODEL_INVALID", "This is not an EOF model. Give the result of eof or eofFromDataset.");
}

export function createModel(state: EofState): EofModel {
  const { eigenvalues, totalVariance, patterns, pcs, preparation } = state;
  const { stacking } = preparation;
  const unrotated = state.unrotatedEigenvalues ?? eigenvalues;
  const varianceFraction = eigenvalues.map((value) => value / totalVariance);
  let cumulative = 0;

  const model: EofModel = {
    modes: eigenvalues.length,
    variables: stacking.parts.map(({ grid }) => grid.name),
    samples: pcs.rows,
    eigenvalues: eigenvalues.slice(),
    unrotatedEigenvalues: unrotated.slice(),
    varianceFraction,
    cumulativeVarianceFraction: varianceFraction.map((share) => (cumulative += share)),
    totalVariance,
    method: state.method,
    gaps: state.gaps,
    warnings: state.warnings,

    pcs: (options = {}) => pcField(state, pcs, state.times, options),
    eofs({ scaling = "none", ...options } = {}) {
      checkChoice("scaling", scaling, ["none", "divide", "multiply"]);
      const factors = pcFactors(eigenvalues, scaling === "divide" ? "unit" : scaling);
      return mapsOf(state, scaleRows(scaleColumns(patterns, factorOf(stacking)), factors), options, "EOF", false);
    },
    patterns({ scaling, ...options } = {}) {
      const perUnit = pcFactors(eigenvalues, scaling).map((factor) => 1 / factor);
      return mapsOf(state, scaleRows(patterns, perUnit), options, "Pattern", true);
    },
    covarianceMaps({ scaling = "unit", ...options } = {}) {
      const maps = scaleRows(covariances(state), pcFactors(eigenvalues, scaling));
      return mapsOf(state, maps, options, "Covariance with the PCs", scaling === "unit");
    },
    correlationMaps: (options = {}) => mapsOf(state, correlations(state), options, "Correlation with the PCs", false),
    mean: ({ variable } = {}) => unstack(partOf(stacking, variable), asRow(stacking.mean)),
    weights: ({ variable } = {}) => ({
      ...unstack({ ...partOf(stacking, variable), lags: [0] }, asRow(stacking.weight)),
      attrs: { long_name: "weight" },
    }),
    northErrors: ({ effectiveSamples, asFraction } = {}) =>
      northErrors(asFraction ? varianceFraction : eigenvalues, pcs, effectiveSamples),
    degeneratePairs: ({ effectiveSamples } = {}) =>
      degeneratePairs(unrotated, northErrors(unrotated, pcs, effectiveSamples)),
    project: (data, options = {}) => runNow(project(state, newSamples(data, preparation), options)),
    reconstruct: (options = {}) => reconstruct(state, options),
    toDataset: ({ prefix = "" } = {}) => storeEof(state, prefix),
  };
  states.set(model, state);
  return Object.freeze(model);
}
