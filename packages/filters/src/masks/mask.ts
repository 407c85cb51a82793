import { allocateLike, ClimodesError, createField, sizeOf, squeeze, type Field, type Variable } from "@climodes/core";
import { shortestTurn } from "../degrees";
import { cellPositions, horizontalOf, placesIn } from "../horizontal";
import { coordinatesWithout } from "../record";
import { regionTest, type Region } from "./region";

/** 1 where a cell's centre lies in the region and 0 elsewhere, on the variable's horizontal dimensions. */
export function regionMask(variable: Variable, region: Region): Field {
  const grid = horizontalOf(variable);
  const { lats, lons } = cellPositions(grid);
  const contains = regionTest(region);
  const others = variable.dims.filter((dim) => !grid.dims.includes(dim));
  const data = lats.map((lat, cell) => Number(contains(lat, lons[cell])));
  return createField({
    name: "mask",
    dims: grid.dims,
    shape: grid.shape,
    coords: coordinatesWithout(variable, others),
    data,
  });
}

/** The field with NaN outside a region, or wherever a mask on the same grid is 0 or missing. */
export function maskField(field: Field, keep: Region | Field): Field {
  const mask = "data" in keep ? squeeze(keep) : regionMask(field, keep);
  checkSameGrid(field, mask);
  if (!mask.data.some(Boolean)) {
    const region = "name" in keep ? keep.name : "the box";
    const message = `No cell of ${field.name} has its centre within ${region}. Use a larger region or a finer grid.`;
    throw new ClimodesError("EMPTY_SELECTION", message);
  }
  const first = Math.min(field.dims.length, ...mask.dims.map((dim) => field.dims.indexOf(dim)));
  const slab = { dims: field.dims.slice(first), shape: field.shape.slice(first) };
  const kept = Uint8Array.from(placesIn(mask.dims, slab), (place) => (mask.data[place] ? 1 : 0));
  const data = allocateLike(field.data);
  for (let start = 0; start < data.length; start += sizeOf(slab.shape)) {
    for (let i = 0; i < kept.length; i++) data[start + i] = kept[i] ? field.data[start + i] : NaN;
  }
  return { ...field, data };
}

function checkSameGrid(field: Field, mask: Field): void {
  const differs = mask.dims.find((dim, axis) => {
    if (field.shape[field.dims.indexOf(dim)] !== mask.shape[axis]) return true;
    const [own, other] = [field.coords[dim]?.values, mask.coords[dim]?.values];
    return own && other && own.some((value, i) => Math.abs(shortestTurn(value, other[i])) > 1e-3);
  });
  if (differs === undefined) return;
  const message = `The mask and ${field.name} differ along ${differs}. Regrid the mask to the field's grid first.`;
  throw new ClimodesError("GRID_MISMATCH", message);
}
