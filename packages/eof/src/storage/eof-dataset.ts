import { modelAttributes, modelOptions, type Dataset } from "@climodes/core";
import { firstDimension, prepend, scalarVariable, sequence } from "../data/grid";
import { scaleColumns, scaleRows } from "../kernels/columns";
import { correlations, covariances } from "../model/maps";
import { modeDimension, pcFactors, seriesField, type EofState } from "../model/state";
import { factorOf } from "../stacking/stacking";
import { putColumns, takeColumns } from "./columns";
import { putPreparation, takePreparation, type PreparationLayout } from "./preparation";
import { createShelf, damaged, layoutAttribute, readLayout, takeDown, type Entry } from "./shelf";

interface EofLayout extends Pick<EofState, "totalVariance" | "method" | "gaps" | "warnings" | "options"> {
  readonly eigenvalues: Entry;
  readonly unrotatedEigenvalues?: Entry;
  readonly pcs: Entry;
  readonly patterns: readonly Entry[];
  readonly preparation: PreparationLayout;
}

export function storeEof(state: EofState, prefix: string): Dataset {
  const { eigenvalues, unrotatedEigenvalues, totalVariance, method, gaps, warnings, options, preparation } = state;
  const { parts } = preparation.stacking;
  const shelf = createShelf(prefix);
  const modes = modeDimension(sequence(eigenvalues.length), preparation.stacking, state.times);
  const putList = (name: string, values: Float64Array, meaning: string): Entry =>
    shelf.put(name, { ...prepend([modes], scalarVariable(name)), data: values.slice(), attrs: { long_name: meaning } });

  // These are for other programs: they follow from the rest.
  if (prefix === "") {
    const covariance = scaleRows(covariances(state), pcFactors(eigenvalues, "unit"));
    putColumns(
      shelf,
      parts,
      covariance,
      { suffix: "covariance", meaning: "covariance with the standardised PC", hasUnits: true },
      modes,
    );
    putColumns(shelf, parts, correlations(state), { suffix: "correlation", meaning: "correlation with the PC" }, modes);
  }
  const vectors = scaleColumns(state.patterns, factorOf(preparation.stacking));
  putColumns(shelf, parts, vectors, { suffix: "eof", meaning: "EOF of the weighted and scaled anomalies" }, modes);
  putList(
    "variance_fraction",
    eigenvalues.map((value) => value / totalVariance),
    "share of the total variance",
  );

  const pcs = { ...state.pcs, data: state.pcs.data.slice() };
  const layout: EofLayout = {
    eigenvalues: putList("eigenvalue", eigenvalues, "variance of the mode"),
    unrotatedEigenvalues:
      unrotatedEigenvalues && putList("unrotated_eigenvalue", unrotatedEigenvalues, "variance before rotation"),
    pcs: shelf.put("pc", seriesField("pc", pcs, state.times, modes, { long_name: "principal component" })),
    patterns: putColumns(
      shelf,
      parts,
      state.patterns,
      { suffix: "pattern", meaning: "anomaly for one unit of the PC" },
      modes,
    ),
    preparation: putPreparation(shelf, preparation),
    totalVariance,
    method,
    gaps,
    warnings,
    options,
  };
  const marks = prefix === "" ? modelAttributes("eof", options) : {};
  return {
    fields: shelf.fields,
    attrs: { ...marks, [`${prefix}total_variance`]: totalVariance, ...layoutAttribute(prefix, layout) },
  };
}

export function loadEof(dataset: Dataset, prefix: string): EofState {
  if (prefix === "") modelOptions(dataset, "eof");
  return readLayout(dataset, prefix, (layout: EofLayout) => {
    const preparation = takePreparation(dataset, layout.preparation);
    const [eigenvalues, pcs] = [takeDown(dataset, layout.eigenvalues).data, takeDown(dataset, layout.pcs)];
    if (pcs.shape[1] !== eigenvalues.length) throw damaged("its PCs and eigenvalues differ in number");
    return {
      ...layout,
      preparation,
      eigenvalues,
      unrotatedEigenvalues: layout.unrotatedEigenvalues && takeDown(dataset, layout.unrotatedEigenvalues).data,
      pcs: { rows: pcs.shape[0], cols: pcs.shape[1], data: pcs.data },
      times: firstDimension(pcs),
      patterns: takeColumns(dataset, preparation.stacking.parts, layout.patterns, eigenvalues.length),
    };
  });
}
