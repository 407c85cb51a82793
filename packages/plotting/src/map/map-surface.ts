import { clamp } from "../scale/extent";
import type { Mesh, Positions, Surface } from "../surface/sample";
import { eastOf } from "./extent";
import type { GeoGrid, Geometry } from "./geo-grid";
import { isCylindrical, project, type View } from "./view";

/** Lays grids into a view. The positions of each geometry are found once, for all panels. */
export function createSurfaceMaker(view: View): (grid: GeoGrid) => Surface {
  const known = new Map<Geometry, Map<number, Positions>>();
  return (grid) => ({
    grid,
    width: view.width,
    height: view.height,
    positions(mesh): Positions {
      const byStep = known.get(grid.geometry) ?? new Map<number, Positions>();
      const positions = byStep.get(mesh.step) ?? locateMesh(view, grid.geometry, mesh);
      known.set(grid.geometry, byStep.set(mesh.step, positions));
      return positions;
    },
  });
}

/** Points off the map take the nearest place on it, so that colours run on under the outline. */
function locateMesh(view: View, geometry: Geometry, mesh: Mesh): Positions {
  const { west, east, south, north } = view.extent;
  const [row, column] = [new Float32Array(mesh.rows * mesh.columns), new Float32Array(mesh.rows * mesh.columns)];
  const position = { row: 0, column: 0 };
  for (let j = 0, k = 0; j < mesh.rows; j++) {
    const placeAt = alongRow(view, mesh.top + (j + 0.5) * mesh.step);
    for (let i = 0; i < mesh.columns; i++, k++) {
      const place = placeAt(mesh.left + (i + 0.5) * mesh.step);
      geometry.locate(clamp(place[0], west, east - 1e-5), clamp(place[1], south, north), position);
      row[k] = position.row;
      column[k] = position.column;
    }
  }
  return { row, column };
}

/** The longitude and latitude of the points at one height of the page. */
export function alongRow(view: View, y: number): (x: number) => readonly number[] {
  const { west, east } = view.extent;
  const centre = (west + east) / 2;
  const invert = (x: number, height: number): number[] => view.projection.invert?.([x, height]) ?? [NaN, NaN];
  if (isCylindrical(view)) {
    // A row is a parallel, evenly divided, so one inversion serves it all.
    const lat = clamp(invert(view.width / 2, clamp(y, 0.01, view.height - 0.01))[1], -90, 90);
    const [left, right] = [project(view, west, lat).x, project(view, east, lat).x];
    return (x) => [west + ((east - west) * (x - left)) / (right - left), lat];
  }
  const radius = view.width / 2;
  return (x) => {
    const pull = view.name === "orthographic" ? Math.min(1, (0.9999 * radius) / Math.hypot(x - radius, y - radius)) : 1;
    const [lon, lat] = invert(radius + (x - radius) * pull, radius + (y - radius) * pull);
    return [eastOf(centre - 180, lon), lat];
  };
}
