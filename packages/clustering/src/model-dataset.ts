import { createField, modelAttributes, modelOptions, type Dataset, type Field } from "@climodes/core";
import { toMatrix, toRows, type Matrix } from "@climodes/linalg";
import type { Distance } from "./kernels/nearest";
import type { ClusterMethod, ClusterState } from "./model";
import type { Lattice } from "./som/lattice";
import { counting, damagedModel, storedField } from "./stored";
import { featureNames, type ClusterVariable } from "./table/space";

const KIND = "cluster";

/** What `climodes_options` holds besides the method's own options. */
interface Description {
  readonly method: ClusterMethod;
  readonly variables: readonly ClusterVariable[];
  readonly distance?: Distance;
  readonly lattice?: Lattice;
}

export function clustersToDataset(state: ClusterState): Dataset {
  const { method, space, centres, centroids, distance, lattice, sizes, rows } = state;
  const { variables } = space;
  const axes = {
    cluster: counting("cluster", centres.rows),
    variable: { ...counting("variable", variables.length), labels: variables.map(({ name }) => name) },
    feature: { ...counting("feature", centres.cols), labels: featureNames(variables) },
  };
  const field = (name: string, dims: (keyof typeof axes)[], values: ArrayLike<number>, long_name: string): Field => {
    const coords = Object.fromEntries(dims.map((dim) => [dim, axes[dim]]));
    return createField({ name, dims, coords, data: Float64Array.from(values), attrs: { long_name } });
  };
  const fields = [
    field("centroid", ["cluster", "variable"], centroids.flat(), "centroid, in each variable's units"),
    field("scaled_centroid", ["cluster", "feature"], centres.data, "centroid in the scaled space"),
    field("feature_offset", ["feature"], space.offsets, "value that scales to 0"),
    field("feature_span", ["feature"], space.spans, "difference that scales to 1; 0 for a constant"),
    ...(sizes ? [field("size", ["cluster"], sizes, "rows in the cluster")] : []),
    ...(rows ? [field("nearest_row", ["cluster"], rows, "nearest row of the input, from 0")] : []),
  ];
  const description: Description = { method, variables, distance, lattice };
  return { fields, attrs: modelAttributes(KIND, { ...state.options, ...description }) };
}

export function clustersFromDataset(dataset: Dataset): ClusterState {
  const options = modelOptions<Description>(dataset, KIND);
  const { method, variables, distance, lattice } = options;
  const matrix = (name: string, across: string): Matrix => {
    const { shape, data } = storedField(dataset, name, ["cluster", across]);
    return toMatrix({ rows: shape[0], cols: shape[1], data });
  };
  const [centres, centroids] = [matrix("scaled_centroid", "feature"), matrix("centroid", "variable")];
  if (variables?.length !== centroids.cols || featureNames(variables).length !== centres.cols) {
    throw damagedModel("its centroids do not fit its list of variables");
  }
  const [offsets, spans] = ["feature_offset", "feature_span"].map((name) =>
    Float64Array.from(storedField(dataset, name, ["feature"]).data),
  );
  const [sizes, rows] = ["size", "nearest_row"].map((name) =>
    dataset.fields.some((field) => field.name === name)
      ? Array.from(storedField(dataset, name, ["cluster"]).data)
      : undefined,
  );
  const space = { variables, offsets, spans };
  return { method, space, centres, centroids: toRows(centroids), options, distance, lattice, sizes, rows };
}
