import { modelAttributes, modelOptions, type Dataset } from "@climodes/core";
import { firstDimension, prepend, scalarVariable, sequence } from "../data/grid";
import type { McaState, SideState } from "../mca/model";
import { modeDimension, seriesField } from "../model/state";
import { putColumns, takeColumns } from "./columns";
import { putPreparation, takePreparation, type PreparationLayout } from "./preparation";
import { createShelf, layoutAttribute, readLayout, takeDown, type Entry, type Shelf } from "./shelf";

interface SideLayout extends Record<"vectors" | "homogeneous" | "heterogeneous", readonly Entry[]> {
  readonly coefficients: Entry;
  readonly preparation: PreparationLayout;
}

interface McaLayout extends Pick<McaState, "totalSquaredCovariance" | "warnings"> {
  readonly singularValues: Entry;
  readonly left: SideLayout;
  readonly right: SideLayout;
}

export function storeMca({
  singularValues,
  totalSquaredCovariance,
  warnings,
  options,
  left,
  right,
}: McaState): Dataset {
  const shelf = createShelf("");
  const modes = modeDimension(sequence(singularValues.length), left.preparation.stacking, left.times);
  const putList = (name: string, data: Float64Array): Entry =>
    shelf.put(name, { ...prepend([modes], scalarVariable(name)), data });
  putList(
    "squared_covariance_fraction",
    singularValues.map((value) => value ** 2 / totalSquaredCovariance),
  );
  const layout: McaLayout = {
    singularValues: putList("singular_value", singularValues.slice()),
    left: putSide(shelf, "left", left),
    right: putSide(shelf, "right", right),
    totalSquaredCovariance,
    warnings,
  };
  return { fields: shelf.fields, attrs: { ...modelAttributes("mca", options), ...layoutAttribute("", layout) } };
}

function putSide(whole: Shelf, name: string, side: SideState): SideLayout {
  const shelf: Shelf = { fields: whole.fields, put: (wanted, field) => whole.put(`${name}_${wanted}`, field, name) };
  const { stacking } = side.preparation;
  const modes = modeDimension(sequence(side.vectors.rows), stacking, side.times);
  const putMaps = (key: "vectors" | "homogeneous" | "heterogeneous", suffix: string, meaning: string): Entry[] =>
    putColumns(shelf, stacking.parts, side[key], { suffix, meaning }, modes);
  const series = { ...side.coefficients, data: side.coefficients.data.slice() };
  return {
    coefficients: shelf.put(
      "coefficient",
      seriesField("coefficient", series, side.times, modes, { long_name: "expansion coefficient" }),
    ),
    vectors: putMaps("vectors", "vector", "singular vector of the weighted and scaled anomalies"),
    homogeneous: putMaps("homogeneous", "homogeneous", "correlation with its own coefficients"),
    heterogeneous: putMaps("heterogeneous", "heterogeneous", "correlation with the other field's coefficients"),
    preparation: putPreparation(shelf, side.preparation),
  };
}

export function loadMca(dataset: Dataset): McaState {
  const options = modelOptions<object>(dataset, "mca");
  return readLayout(dataset, "", (layout: McaLayout) => {
    const singularValues = takeDown(dataset, layout.singularValues).data;
    const takeSide = (side: SideLayout): SideState => {
      const preparation = takePreparation(dataset, side.preparation);
      const series = takeDown(dataset, side.coefficients);
      const [vectors, homogeneous, heterogeneous] = [side.vectors, side.homogeneous, side.heterogeneous].map(
        (entries) => takeColumns(dataset, preparation.stacking.parts, entries, singularValues.length),
      );
      const coefficients = { rows: series.shape[0], cols: series.shape[1], data: series.data };
      return { preparation, times: firstDimension(series), coefficients, vectors, homogeneous, heterogeneous };
    };
    return { ...layout, options, singularValues, left: takeSide(layout.left), right: takeSide(layout.right) };
  });
}
