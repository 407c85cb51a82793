import type { FloatArray } from "../allocate";
import type { Dataset } from "../dataset";
import { ClimodesError } from "../error";
import { sizeOf, type Attributes, type Coordinate, type Variable } from "../field";
import { reportProgress, type ProgressOptions } from "../progress";
import { datasetSource, type DataSource } from "../source";
import { encodeAttributes } from "./attributes";
import { readBlocks } from "./blocks";
import { encodeCoordinate, sameCoordinate } from "./encode-coordinate";
import { NameRegister } from "./names";

/** A box of a variable's values. One after the other, a variable's boxes hold its values in order. */
export interface EncodedBlock {
  readonly start: readonly number[];
  readonly count: readonly number[];
  readonly values: FloatArray;
}

export type EncodedVariable = Omit<Variable, "coords"> &
  (
    | { readonly type: "float32" | "float64"; blocks(): AsyncIterable<EncodedBlock> | Iterable<EncodedBlock> }
    | { readonly type: "string"; readonly texts: readonly string[] }
  );

/** A data set as plain variables with CF attributes and legal names, which a format's writer has only to store. */
export interface EncodedDataset {
  readonly attrs: Attributes;
  /** Lengths by name. */
  readonly dims: ReadonlyMap<string, number>;
  /** Coordinates come first. */
  readonly variables: readonly EncodedVariable[];
}

interface Stored {
  readonly original: string;
  readonly name: string;
  readonly coordinate?: Coordinate;
}

/** The reverse of `cfSource`. A DataSource's values are read only as the writer asks for them, block by block. */
export async function encodeCf(data: Dataset | DataSource, options: ProgressOptions = {}): Promise<EncodedDataset> {
  const source = "fields" in data ? datasetSource(data, "The data set") : data;
  checkVariables(source.variables);
  const names = new NameRegister();
  const dims = new Map<string, number>();
  const storedDims: Stored[] = [];
  const storedCoordinates = new Map<string, Required<Stored> & { dims: string[] }>();

  // Things of one name that differ, such as the levels of two GRIB parameters, are stored apart.
  const storeDim = ({ coords }: Variable, original: string, length: number): string => {
    const coordinate = coords[original]?.dims?.join() === original ? coords[original] : undefined;
    const same = storedDims.find(
      (one) =>
        one.original === original &&
        dims.get(one.name) === length &&
        (!one.coordinate || !coordinate || sameCoordinate(one.coordinate, coordinate)),
    );
    const name = same?.name ?? names.claim(original);
    if (!same || (coordinate && !same.coordinate)) storedDims.unshift({ original, name, coordinate });
    if (coordinate) storedCoordinates.set(name, { original, name, coordinate, dims: [name] });
    dims.set(name, length);
    return name;
  };
  const storeCoordinate = (original: string, coordinate: Coordinate, along: string[]): string => {
    const same = [...storedCoordinates.values()].find(
      (one) =>
        one.original === original && String(one.dims) === String(along) && sameCoordinate(one.coordinate, coordinate),
    );
    const name = same?.name ?? names.claim(original);
    if (!same) storedCoordinates.set(name, { original, name, coordinate, dims: along });
    return name;
  };

  const layouts = source.variables.map((variable) =>
    variable.dims.map((dim, axis) => storeDim(variable, dim, variable.shape[axis])),
  );
  const auxiliaries = source.variables.map((variable, i) =>
    Object.entries(variable.coords)
      .map(([name, coordinate]) =>
        storeCoordinate(
          name,
          coordinate,
          coordinate.dims.map((dim) => layouts[i][variable.dims.indexOf(dim)]),
        ),
      )
      .filter((name) => !layouts[i].includes(name) && name !== variable.attrs.grid_mapping),
  );
  const total = source.variables.reduce((sum, { shape }) => sum + sizeOf(shape), 0);
  let done = 0;
  const advance = (count: number): void => reportProgress(options, "Writing", (done += count), total);
  const fields: EncodedVariable[] = [];
  for (const [i, variable] of source.variables.entries()) {
    const listed: Attributes = auxiliaries[i].length > 0 ? { coordinates: auxiliaries[i].join(" ") } : {};
    fields.push({
      name: names.claim(variable.name),
      dims: layouts[i],
      shape: variable.shape,
      attrs: { _FillValue: NaN, ...encodeAttributes(variable.attrs), ...listed },
      type: (await firstValues(source, variable)) instanceof Float32Array ? "float32" : "float64",
      blocks: () => blocksOf(source, variable, advance),
    });
  }
  const coordinates = [...storedCoordinates.values()].flatMap((one) => encodeCoordinate(one, names, dims));
  const attrs = {
    climodes_added: "",
    ...encodeAttributes(source.attrs, { Conventions: "CF-1.8" }),
    ...(names.originals.size > 0 && { climodes_names: JSON.stringify(Object.fromEntries(names.originals)) }),
  };
  return { attrs, dims, variables: [...coordinates, ...fields] };
}

function checkVariables(variables: readonly Variable[]): void {
  for (const [i, variable] of variables.entries()) {
    const { name, shape } = variable;
    if (variables.findIndex((other) => other.name === name) < i) {
      throw new ClimodesError("INVALID_DATA", `Two variables are called ${name}. Rename one.`);
    }
    const length = inMemory(variable)?.length ?? sizeOf(shape);
    if (length !== sizeOf(shape)) {
      throw new ClimodesError(
        "SHAPE_MISMATCH",
        `${name} has ${length} values, which its shape ${shape.join(" × ")} does not fit.`,
      );
    }
  }
}

function inMemory(variable: Variable): FloatArray | undefined {
  return "data" in variable ? (variable.data as FloatArray) : undefined;
}

/** Only values tell their precision. */
async function firstValues(source: DataSource, variable: Variable): Promise<FloatArray> {
  const { name, dims, shape } = variable;
  const indices = Object.fromEntries(dims.map((dim, axis) => [dim, shape[axis] > 0 ? [0] : []]));
  return inMemory(variable) ?? (await source.read(name, { indices })).data;
}

async function* blocksOf(
  source: DataSource,
  variable: Variable,
  advance: (count: number) => void,
): AsyncGenerator<EncodedBlock> {
  const values = inMemory(variable);
  const blocks = values
    ? [{ start: variable.shape.map(() => 0), field: { ...variable, data: values } }]
    : readBlocks(source, variable);
  for await (const { start, field } of blocks) {
    yield { start, count: field.shape, values: field.data };
    advance(field.data.length);
  }
}
