import {
  ClimodesError,
  textAttribute,
  type Attributes,
  type Coordinate,
  type Dataset,
  type Field,
} from "@climodes/core";

/** A stored Field's name, and what it and its dimensions and coordinates were called before. */
export interface Entry {
  readonly stored: string;
  readonly name: string;
  readonly dims: readonly string[];
  /** The stored name of each coordinate. */
  readonly coords: Readonly<Record<string, string>>;
}

/** Collects Fields for one Dataset. Names that would clash there, or that NetCDF forbids, are changed. */
export interface Shelf {
  readonly fields: readonly Field[];
  /** A dimension or coordinate whose name is taken by another gets `owner` before its name. */
  put(wanted: string, field: Field, owner?: string): Entry;
}

export function createShelf(prefix: string): Shelf {
  const fields: Field[] = [];
  const holders = new Map<string, { length?: number; coordinate?: Coordinate }>();

  function claim(wanted: string, owner: string, length?: number, coordinate?: Coordinate): string {
    for (let attempt = 0; ; attempt++) {
      const plain = attempt === 0 ? wanted : `${owner}_${wanted}${attempt > 1 ? `_${attempt}` : ""}`;
      const name = `${prefix}${plain}`.replace(/[^A-Za-z0-9_]/g, "_").replace(/^(?![A-Za-z])/, "v");
      const holder = holders.get(name);
      if (!holder) holders.set(name, { length, coordinate });
      if (!holder || (length !== undefined && holder.length === length && isSame(holder.coordinate, coordinate)))
        return name;
    }
  }

  function put(wanted: string, field: Field, owner: string = "other"): Entry {
    const dims = field.dims.map((dim, axis) => claim(dim, owner, field.shape[axis], field.coords[dim]));
    const coords: Record<string, Coordinate> = {};
    const names = Object.entries(field.coords).map(([name, own]) => {
      const coordinate = { ...own, dims: own.dims.map((dim) => dims[field.dims.indexOf(dim)]) };
      const stored = dims[field.dims.indexOf(name)] ?? claim(name, owner, -1, coordinate);
      coords[stored] = coordinate;
      return [name, stored];
    });
    const stored = claim(wanted, owner);
    fields.push({ ...field, name: stored, dims, coords });
    return { stored, name: field.name, dims: field.dims, coords: Object.fromEntries(names) };
  }

  return { fields, put };
}

function isSame(a: Coordinate | undefined, b: Coordinate | undefined): boolean {
  if (!a || !b) return a === b;
  const sameValues = a.values.length === b.values.length && a.values.every((value, i) => Object.is(value, b.values[i]));
  const traits = ({ dims, calendar, labels }: Coordinate): string => JSON.stringify([dims, calendar, labels]);
  return sameValues && traits(a) === traits(b);
}

/** A stored Field, under its own names again. */
export function takeDown(dataset: Dataset, entry: Entry): Field & { data: Float64Array } {
  const field = dataset.fields.find(({ name }) => name === entry.stored);
  if (!field || field.dims.length !== entry.dims.length)
    throw damaged(`its variable ${entry.stored} is missing or changed`);
  const coords = Object.entries(entry.coords).map(([name, stored]) => {
    const coordinate = field.coords[stored];
    if (!coordinate) throw damaged(`${entry.stored} has lost its coordinate ${stored}`);
    return [name, { ...coordinate, dims: coordinate.dims.map((dim) => entry.dims[field.dims.indexOf(dim)]) }];
  });
  const data = field.data instanceof Float64Array ? field.data : Float64Array.from(field.data);
  return { ...field, name: entry.name, dims: entry.dims, coords: Object.fromEntries(coords), data };
}

/** The attribute that says which variable holds what. */
export function layoutAttribute(prefix: string, layout: object): Attributes {
  return { [`${prefix}climodes_layout`]: JSON.stringify(layout) };
}

/** Reads a model by its layout. A layout that does not fit its data is the file's fault, whatever it trips over. */
export function readLayout<Layout, Model>(dataset: Dataset, prefix: string, read: (layout: Layout) => Model): Model {
  const name = `${prefix}climodes_layout`;
  try {
    return read(JSON.parse(textAttribute(dataset.attrs, name) ?? ""));
  } catch (cause) {
    throw cause instanceof ClimodesError ? cause : damaged(`its attribute ${name} is missing or changed`, cause);
  }
}

export function damaged(what: string, cause?: unknown): ClimodesError {
  return new ClimodesError("MODEL_INVALID", `The model is damaged: ${what}. Fit it again.`, { cause });
}
