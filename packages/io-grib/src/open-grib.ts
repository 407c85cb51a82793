import { findByName, toByteSource, type Bytes, type DataSource, type ProgressOptions } from "@climodes/core";
import { planeOf, type Plane } from "./grids/coordinates";
import type { GridDefinition } from "./grids/definition";
import { groupMessages } from "./group";
import { scanMessages } from "./messages/scan";
import { readStack } from "./read-stack";
import { stackMessages } from "./stack";

export interface GribOptions extends ProgressOptions {
  /** What messages call the file. */
  readonly name?: string;
}

/**
 * Opens GRIB 1 or 2 by its headers alone. Each parameter is a variable with the dimensions time, then step, member
 * and level where they vary, and then those of its grid. Values are Float64, with NaN where they are missing.
 */
export async function openGrib(bytes: Bytes, options: GribOptions = {}): Promise<DataSource> {
  const source = toByteSource(bytes, options.name);
  const { messages, warnings } = await scanMessages(source, options);
  const planes = new Map<GridDefinition, Plane>();
  const stacks = [...groupMessages(messages)].map(([name, group]) => {
    const { grid } = group[0];
    if (grid.geometry.kind === "unknown" && !planes.has(grid)) {
      const cause = `has a grid (template 3.${grid.geometry.template}) whose positions cannot be worked out`;
      warnings.push(`${source.name} ${cause}. Its values are a plain list, without latitudes and longitudes.`);
    }
    const plane = planes.get(grid) ?? planeOf(grid);
    planes.set(grid, plane);
    return { name, ...stackMessages(name, group, plane, (text) => warnings.push(`In ${source.name}, ${text}.`)) };
  });
  const { edition, centre } = messages[0];
  return {
    name: source.name,
    format: `grib${edition}`,
    attrs: { GRIB_edition: edition, GRIB_centre: centre },
    variables: stacks.map(({ variable }) => variable),
    warnings,
    read: async (name, selection = {}) => readStack(source, findByName(stacks, name, source.name), selection, options),
    close: async () => source.close?.(),
  };
}
