import { ClimodesError, createField, getField, modelAttributes, modelOptions, requireAxis } from "@climodes/core";
import type { Attributes, Dataset, Field } from "@climodes/core";
import { checkEofs, type EofPair, type OmiEofs } from "./eofs/eof-set";
import type { FilterOptions } from "./filter";
import type { LeapYearOptions } from "./olr/calendar";
import { gridCoordinates } from "./olr/grid";
import type { Quantity } from "./olr/quantity";
import type { PostprocessOptions } from "./postprocess/postprocess";

/** How a model was made. What is not known, as of EOFs from another program, is left out. */
export interface OmiSettings extends LeapYearOptions, PostprocessOptions, Pick<FilterOptions, "filter"> {
  /** The first and last date that the EOFs were fitted on. */
  readonly eofPeriod?: readonly [string, string];
  /** Set where the data was interpolated however coarse it was, as new data then is too. */
  readonly grid?: "original";
  /** What the data was, and its units after `prepareOlr`. */
  readonly quantity?: Quantity;
  readonly units?: string;
}

/** EOFs, with what it takes to put new data on the same scale. Any `OmiEofs` is one. */
export interface OmiModel extends OmiEofs {
  /** What the PCs of the record that it was made with were divided by, in that record's units. */
  readonly divisor?: number;
  readonly settings?: OmiSettings;
}

const KIND = "omi";
const DAY = "day_of_year";

/** The model as a Dataset, for NetCDF. What it does not know is NaN. */
export function omiModelToDataset(model: OmiModel): Dataset {
  checkEofs(model);
  const { pairs, settings = {}, divisor } = model;
  const count = (length: number): number[] => Array.from({ length }, (_, i) => i + 1);
  const modes = Math.max(2, ...pairs.map(({ eigenvalues }) => eigenvalues?.length ?? 0));
  const axes = { ...gridCoordinates(model), [DAY]: count(pairs.length), mode: count(modes) };
  const byDay = (name: string, dims: string[], attrs: Attributes, of: (pair: EofPair) => ArrayLike<number>): Field => {
    const coords = Object.fromEntries(Object.entries(axes).filter(([dim]) => dim === DAY || dims.includes(dim)));
    const width = { 0: 1, 1: modes }[dims.length] ?? pairs[0].eof1.length;
    const data = new Float64Array(pairs.length * width).fill(NaN);
    pairs.forEach((pair, day) => data.set(of(pair), day * width));
    return createField({ name, dims: [DAY, ...dims], coords, attrs, data });
  };
  const squared: Attributes = settings.units ? { units: `(${settings.units})^2` } : {};
  const fields = [
    byDay("eof1", ["lat", "lon"], { long_name: "First EOF", units: "1" }, (pair) => pair.eof1),
    byDay("eof2", ["lat", "lon"], { long_name: "Second EOF", units: "1" }, (pair) => pair.eof2),
    byDay("eigenvalue", ["mode"], { long_name: "Eigenvalue", ...squared }, (pair) => pair.eigenvalues ?? []),
    byDay("total_variance", [], { long_name: "Sum of all eigenvalues", ...squared }, (pair) => [
      pair.totalVariance ?? NaN,
    ]),
    byDay("observations", [], { long_name: "Days in the window" }, (pair) => [pair.observations ?? NaN]),
  ];
  return {
    fields,
    attrs: { ...modelAttributes(KIND, settings), ...(divisor !== undefined && { pc_divisor: divisor }) },
  };
}

/** The model that `omiModelToDataset` stored. */
export function omiModelFromDataset(dataset: Dataset): OmiModel {
  const settings = modelOptions<OmiSettings>(dataset, KIND);
  const layouts = { eof1: "lat,lon", eof2: "lat,lon", eigenvalue: "mode", total_variance: "", observations: "" };
  const [eof1, eof2, eigenvalues, totals, observations] = Object.entries(layouts).map(([name, dims]) => {
    const field = dataset.fields.find((each) => each.name === name);
    if (field?.dims[0] === DAY && field.dims.slice(1).join() === dims) return rowsOf(field);
    const message = `The MJO model has no variable ${name} along ${[DAY, dims].join(" ").trim()}. Fit it again.`;
    throw new ClimodesError("MODEL_INVALID", message);
  });
  const pairs = eof1.map((_, day): EofPair => ({
    eof1: eof1[day],
    eof2: eof2[day],
    ...(eigenvalues[day][0] >= 0 && { eigenvalues: eigenvalues[day].filter((value) => !Number.isNaN(value)) }),
    ...(totals[day][0] >= 0 && { totalVariance: totals[day][0] }),
    ...(observations[day][0] >= 0 && { observations: observations[day][0] }),
  }));
  const [lat, lon] = (["lat", "lon"] as const).map((axis) => requireAxis(getField(dataset, "eof1"), axis).values);
  const divisor = dataset.attrs.pc_divisor;
  const model = { lat, lon, pairs, settings, ...(typeof divisor === "number" && { divisor }) };
  checkEofs(model);
  return model;
}

function rowsOf({ data, shape: [rows] }: Field): Float64Array[] {
  const width = data.length / rows;
  return Array.from({ length: rows }, (_, row) => new Float64Array(data.subarray(row * width, (row + 1) * width)));
}
