import { createField, modelAttributes, modelOptions, type Coordinate, type Dataset, type Field } from "@climodes/core";
import { eofFromDataset } from "@climodes/eof";
import { toRows } from "@climodes/linalg";
import { counting, damagedModel, storedField } from "../stored";
import { datesOf, type SeasonOptions } from "./input";
import type { ScoreAtK, TypesState } from "./model";

const KIND = "weather-types";
const EOF_PREFIX = "eof_";

export function typesToDataset({
  labels,
  time,
  frequencies,
  centroids,
  maps,
  byK,
  eofs,
  options,
}: TypesState): Dataset {
  const reduction = eofs.toDataset({ prefix: EOF_PREFIX });
  const field = (
    name: string,
    coords: Record<string, Coordinate>,
    values: ArrayLike<number>,
    long_name: string,
  ): Field =>
    createField({ name, dims: Object.keys(coords), coords, data: Float64Array.from(values), attrs: { long_name } });
  const type = counting("type", centroids.length);
  const k = {
    dims: ["k"],
    values: Float64Array.from(byK, (score) => score.k),
    attrs: { long_name: "number of types" },
  };
  const times: Record<string, Coordinate> = time
    ? { time: { ...time, dims: ["time"], attrs: {} } }
    : { row: counting("row", labels.length) };
  const noise = byK.flatMap((score) => score.noise ?? []);
  const fields = [
    ...maps.map((map, i) => ({ ...withOwnGrid(map, maps[0], i + 1), name: storedName(map.name) })),
    field("frequency", { type }, frequencies, "share of the time steps"),
    field("centroid", { type, mode: counting("mode", eofs.modes) }, centroids.flat(), "centroid, in unscaled PCs"),
    field("label", times, labels, "weather type"),
    field(
      "classifiability",
      { k },
      byK.map((score) => score.classifiability),
      "classifiability index",
    ),
    ...(noise.length === 0
      ? []
      : [
          field(
            "noise_lower",
            { k },
            noise.map(({ lower }) => lower),
            "10 % level of red noise",
          ),
          field(
            "noise_upper",
            { k },
            noise.map(({ upper }) => upper),
            "90 % level of red noise",
          ),
          field(
            "noise_p_value",
            { k },
            noise.map(({ pValue }) => pValue),
            "p-value against red noise",
          ),
        ]),
    ...reduction.fields,
  ];
  return { fields, attrs: { ...modelAttributes(KIND, options), ...reduction.attrs } };
}

export function typesFromDataset(dataset: Dataset): TypesState {
  const options = modelOptions<SeasonOptions>(dataset, KIND);
  const eofs = eofFromDataset(dataset, { prefix: EOF_PREFIX });
  const named = (name: string): Field => {
    const field = dataset.fields.find((candidate) => candidate.name === name);
    if (!field) throw damagedModel(`it has no variable ${name}`);
    return field;
  };
  const { shape, data } = storedField(dataset, "centroid", ["type", "mode"]);
  const index = storedField(dataset, "classifiability", ["k"]);
  const hasNoise = dataset.fields.some(({ name }) => name === "noise_upper");
  const byK = Array.from(index.coords.k?.values ?? [], (k, i): ScoreAtK => {
    const noiseAt = (name: string): number => named(`noise_${name}`).data[i];
    const noise = hasNoise
      ? { lower: noiseAt("lower"), upper: noiseAt("upper"), pValue: noiseAt("p_value") }
      : undefined;
    return { k, classifiability: index.data[i], noise };
  });
  if (shape[1] !== eofs.modes || !byK.some(({ k }) => k === shape[0]))
    throw damagedModel("its centroids do not fit its EOFs and scores");
  return {
    labels: Float64Array.from(named("label").data),
    time: datesOf(named("label")),
    frequencies: Array.from(storedField(dataset, "frequency", ["type"]).data),
    centroids: toRows({ rows: shape[0], cols: shape[1], data }),
    maps: eofs.variables.map((name) => ({ ...named(storedName(name)), name })),
    byK,
    eofs,
    options,
  };
}

function storedName(variable: string): string {
  return `${variable.replace(/[^A-Za-z0-9_]/g, "_").replace(/^(?![A-Za-z])/, "v")}_anomaly`;
}

/** In one Dataset a name stands for one grid, so a variable on another grid has its axes numbered. */
function withOwnGrid(map: Field, first: Field, number: number): Field {
  const describe = ({ shape, coords }: Field): string =>
    String([shape, ...Object.entries(coords).map(([name, { values }]) => [name, values])]);
  if (describe(map) === describe(first)) return map;
  const rename = (name: string): string => (name === "type" ? name : `${name}_${number}`);
  const coords = Object.entries(map.coords).map(([name, own]) => [
    rename(name),
    { ...own, dims: own.dims.map(rename) },
  ]);
  return { ...map, dims: map.dims.map(rename), coords: Object.fromEntries(coords) };
}
