import { ClimodesError, findAxis, findTimeDimension, planSelection, select, sizeOf, squeeze } from "@climodes/core";
import { transposeField, type Field, type Selection, type Variable } from "@climodes/core";
import { regrid } from "@climodes/filters";
import { gridOf, horizontalDims, isRectilinear, isSameGrid } from "./grid";
import type { Recipe } from "./recipes";

/** How a variable of the data gets onto the model's grid. */
export interface Placement {
  readonly grid: Variable;
  /** All that is needed of it. */
  readonly selection: Selection;
  /** Set where the selection is not yet the grid. */
  readonly method?: "bilinear" | "conservative";
}

/** To the grid that the recipe asks for, or to the one that a model was trained on. */
export function placementOf(variable: Variable, recipe: Recipe, trained?: Variable): Placement {
  const level = findAxis(variable, "level") || !trained ? (recipe.level ?? levelOf(trained, variable)) : undefined;
  const isPlaced = horizontalDims(variable).length > 0 || !trained;
  const selection = { level, ...(isPlaced && { lat: recipe.lat, lon: recipe.lon }) };
  const own = gridOf(planSelection(variable, selection).variable);
  const grid = trained ?? { ...coarsened(own, recipe.regrid), name: recipe.name };
  if (isSameGrid(own, grid)) return { grid, selection };

  const others = ({ shape }: Variable, horizontal: number): string => String(shape.slice(0, -horizontal));
  const horizontal = horizontalDims(own).length;
  if (!isRectilinear(grid) || horizontal === 0 || others(own, horizontal) !== others(grid, 2)) {
    const [has, wants] = [own, grid].map(
      ({ dims, shape }) => dims.map((dim, axis) => `${shape[axis]} ${dim}`).join(" × ") || "a series",
    );
    const message = `${variable.name} (${has}) cannot be put on the model's grid (${wants}). Give data on that grid, or select its level.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  // A lone row or column has no width to average over.
  const method = recipe.regrid === undefined || grid.shape.includes(1) ? "bilinear" : "conservative";
  return { grid, selection: { level, ...(isRectilinear(own) && surroundings(grid, variable)) }, method };
}

/** A model of one level finds that level in a file of several. */
function levelOf(trained: Variable | undefined, variable: Variable): number | undefined {
  const [own, offered] = [trained && findAxis(trained, "level"), findAxis(variable, "level")];
  if (own?.values.length !== 1 || !offered || offered.values.length === 1) return undefined;
  return own.attrs.units === "Pa" && offered.attrs.units !== "Pa" ? own.values[0] / 100 : own.values[0];
}

function coarsened(grid: Variable, step: number | undefined): Variable {
  if (step === undefined) return grid;
  return gridOf(regrid({ ...grid, data: new Float32Array(sizeOf(grid.shape)) }, { step, method: "nearest" }));
}

/** The latitudes of the data that the grid's cells draw on. */
function surroundings(grid: Variable, variable: Variable): Selection {
  const [wanted, offered] = [grid, variable].map((one) => findAxis(one, "lat")?.values ?? new Float64Array(1));
  const margin = [wanted, offered].reduce((sum, lats) => sum + 2 * (Math.abs(lats[1] - lats[0]) || 0), 0);
  return { lat: [Math.min(...wanted) - margin, Math.max(...wanted) + margin] };
}

/** The field as time × the grid, where the placement's selection has been made. */
export function onGrid(selected: Field, { grid, method }: Placement): Field {
  const dated = withTimeDimension(selected);
  const time = findTimeDimension(dated) ?? "";
  const ordered = transposeField(squeeze(dated, [time, ...horizontalDims(dated)]), [time, ...gridOf(dated).dims]);
  return { ...(method ? regrid(ordered, { like: grid, method }) : ordered), name: grid.name };
}

export function place(field: Field, placement: Placement): Field {
  return onGrid(select(field, placement.selection), placement);
}

/** One map with a date is a record of one time. */
function withTimeDimension(field: Field): Field {
  if (findTimeDimension(field) !== undefined) return field;
  const axis = findAxis(field, "time");
  if (axis?.dims.length !== 0) {
    const message = `${field.name} has no time dimension among ${field.dims.join(", ") || "none"}. Use a variable that has one.`;
    throw new ClimodesError("AXIS_NOT_FOUND", message);
  }
  const coords = { ...field.coords, [axis.name]: { ...field.coords[axis.name], dims: [axis.name] } };
  return { ...field, dims: [axis.name, ...field.dims], shape: [1, ...field.shape], coords };
}
