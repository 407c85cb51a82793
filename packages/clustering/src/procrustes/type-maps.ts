import { ClimodesError, requireAxis, squeeze, take, transposeField, type Field } from "@climodes/core";
import { regrid } from "@climodes/filters";

/** A stack of maps as type × latitude × longitude, whatever its first dimension was called. One map is one type. */
export function asTypeMaps(field: Field): Field {
  const [lat, lon] = [requireAxis(field, "lat"), requireAxis(field, "lon")];
  const horizontal = [...new Set([...lat.dims, ...lon.dims])];
  const squeezed = squeeze(field, horizontal);
  const others = squeezed.dims.filter((dim) => !horizontal.includes(dim));
  if (others.length > 1) {
    const message = `${field.name} varies along ${others.join(" and ")} besides its grid. Give one map for each type, as --level does for levels.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const { name, attrs, shape, data, coords } = transposeField(squeezed, [...others, ...horizontal]);
  return {
    name,
    attrs,
    data,
    dims: ["type", ...horizontal],
    shape: others.length === 1 ? shape : [1, ...shape],
    coords: { [lat.name]: coords[lat.name], [lon.name]: coords[lon.name] },
  };
}

/** Both stacks on the model's grid, without the latitudes and longitudes at which they share no value. */
export function onCommonGrid(model: Field, reference: Field): { model: Field; reference: Field; lost: number } {
  const [lat, lon] = [requireAxis(model, "lat"), requireAxis(model, "lon")];
  if (model.dims.length !== 3 || lat.dims.length !== 1 || lon.dims.length !== 1) {
    throw new ClimodesError(
      "GRID_MISMATCH",
      `The model's ${model.name} is not on a latitude-longitude grid. Regrid it first.`,
    );
  }
  const regridded = regrid(reference, { lat: lat.values, lon: lon.values, precision: "double" });
  const moved = { ...regridded, dims: model.dims, coords: model.coords };
  const [, height, width] = model.shape;
  const [inModel, inReference] = [model, moved].map(({ data }) => {
    const present = new Uint8Array(height * width).fill(1);
    data.forEach((value, at) => (present[at % present.length] &= Number(Number.isFinite(value))));
    return present;
  });
  const shared = inModel.map((present, cell) => present & inReference[cell]);
  const cells = [...shared.keys()].filter((cell) => shared[cell]);
  const [rows, columns] = [cells.map((cell) => Math.floor(cell / width)), cells.map((cell) => cell % width)].map(
    (positions) => [...new Set(positions)].sort((a, b) => a - b),
  );
  if (rows.length < 2 || columns.length < 2) {
    const message = `The model and the reference share ${rows.length} latitudes and ${columns.length} longitudes, but at least 2 of each are needed. Use a reference that covers the model's region.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const picks = new Map([
    [model.dims[1], rows],
    [model.dims[2], columns],
  ]);
  const cut = (field: Field): Field =>
    take(
      { ...field, data: Float64Array.from(field.data, (value, at) => (shared[at % shared.length] ? value : NaN)) },
      picks,
    );
  return {
    model: cut(model),
    reference: cut(moved),
    lost: inModel.reduce((sum, present) => sum + present, 0) - cells.length,
  };
}
