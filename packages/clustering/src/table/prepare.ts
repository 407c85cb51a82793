import { checkChoice, ClimodesError, findByName, listNames, type ProgressOptions } from "@climodes/core";
import { readColumns, type ClusterData, type Columns } from "./columns";
import { wrapDegrees } from "./direction";
import { fitSpace, SCALES, type Bounds, type Scale } from "./scaling";
import { isComplete, scaleInPlace, toFeatures, type CompleteRows, type Space } from "./space";

/** The options that all methods share. */
export interface TableOptions extends ProgressOptions {
  /** The columns to use; all of them unless given. */
  readonly var?: readonly string[];
  /** Columns in degrees, by name or by position from 0. Each becomes its sine and its cosine. */
  readonly directional?: readonly (string | number)[];
  /** `minmax` maps each feature's range to 0..1, and `standard` gives it mean 0 and variance 1. */
  readonly scale?: Scale;
  /** The values that map to 0 and 1, for some features, whatever `scale` is. Narrow bounds add weight. */
  readonly bounds?: Bounds;
}

/** A table's complete rows, scaled. */
export interface Prepared extends CompleteRows {
  readonly source: Columns;
  readonly space: Space;
  /** The shared options as a model stores them. */
  readonly settings: { readonly directional: string[]; readonly scale: Scale; readonly bounds: Bounds };
  readonly warnings: string[];
}

export function prepare(data: ClusterData, options: TableOptions, defaultScale: Scale): Prepared {
  const scale = checkChoice("scale", options.scale ?? defaultScale, SCALES);
  const { bounds = {} } = options;
  const source = readColumns(data, options.var);
  const nameOf = (key: string | number): string =>
    (source.columns[key as number] ?? findByName(source.columns, String(key), "The data to be clustered")).name;
  const directional = [options.directional ?? []].flat().map(nameOf);
  const variables = source.columns.map(({ name, units }) => ({ name, units, directional: directional.includes(name) }));

  const asGiven = scale === "none" && directional.length + Object.keys(bounds).length === 0 ? source.matrix : undefined;
  const complete =
    asGiven && isComplete(asGiven) ? { points: asGiven, total: asGiven.rows } : toFeatures(source, variables);
  checkSomeComplete(complete, source);
  const space = fitSpace(complete.points, variables, scale, bounds);
  scaleInPlace(complete.points, space);
  return { ...complete, source, space, settings: { directional, scale, bounds }, warnings: skipWarnings(complete) };
}

/** New rows in a fitted space. */
export function project(data: ClusterData, space: Space): CompleteRows {
  const names = space.variables.map(({ name }) => name);
  const complete = toFeatures(readColumns(data, names, true), space.variables);
  scaleInPlace(complete.points, space);
  return complete;
}

/** A row of the input as it was given, but with directions in 0..360. */
export function givenRow({ source, space }: Prepared, row: number): number[] {
  return source.columns.map(({ values, stride }, j) =>
    space.variables[j].directional ? wrapDegrees(values[row * stride]) : values[row * stride],
  );
}

export function skipWarnings({ points, total }: CompleteRows): string[] {
  const skipped = total - points.rows;
  if (skipped === 0) return [];
  return [
    `${skipped} of ${total} rows ${skipped === 1 ? "has a missing value, and was" : "have a missing value, and were"} left out.`,
  ];
}

function checkSomeComplete({ points }: CompleteRows, { rows, columns }: Columns): void {
  if (points.rows > 0) return;
  const empty = columns.filter(({ values, stride }) =>
    values.every((value, at) => at % stride > 0 || Number.isNaN(value)),
  );
  const wayOut =
    empty.length > 0
      ? `Leave out the empty columns (${listNames(empty.map(({ name }) => name))})`
      : "Choose fewer columns";
  throw new ClimodesError("NO_VALID_DATA", `Each of the ${rows} rows has a missing value. ${wayOut}.`);
}
