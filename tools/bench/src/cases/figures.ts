import { createField, createRandom } from "@climodes/core";
import { renderSvg, type Figure } from "@climodes/plotting";
import { svgToPng } from "@climodes/plotting/node";
import { timed, type BenchCase, type Measurement } from "../case";

/** Both files of a report's figure. The answer is their sizes, and a file over the limit fails the case. */
function timeFigure(figure: Figure, mostBytes: number): Promise<Measurement> {
  return timed(async () => {
    const svg = renderSvg(figure);
    const sizes = [Buffer.byteLength(svg), (await svgToPng(svg)).length];
    if (Math.max(...sizes) > mostBytes)
      throw new Error(`SVG and PNG take ${sizes.join(" and ")} bytes, over ${mostBytes}.`);
    return sizes;
  });
}

/** Planetary waves under noise at the scale of the grid, which is the worst case for a file's size. */
function quarterDegreeMap(): Figure {
  const { normal } = createRandom();
  const lat = Array.from({ length: 721 }, (_, j) => 90 - j / 4);
  const lon = Array.from({ length: 1440 }, (_, i) => i / 4);
  const data = Float32Array.from({ length: lat.length * lon.length }, (_, cell) => {
    const [phi, lambda] = [lat[Math.floor(cell / 1440)], lon[cell % 1440]].map((degrees) => (degrees * Math.PI) / 180);
    return 275 + 25 * Math.cos(2 * phi) + 6 * Math.sin(5 * lambda) * Math.sin(2 * phi) + 3 * normal();
  });
  const field = createField({ name: "t", dims: ["lat", "lon"], coords: { lat, lon }, data, attrs: { units: "K" } });
  return { kind: "map", panels: [{ field }] };
}

function hourlySeries(length: number): Figure {
  const x = Float64Array.from({ length }, (_, hour) => 3600 * hour);
  const y = Float64Array.from({ length }, createRandom().normal);
  return { kind: "chart", x: { calendar: "standard" }, layers: [{ type: "line", x, y }] };
}

export default [
  {
    id: "figure-map",
    title: "Global map of 721 × 1440 cells, as SVG and PNG under 2 MB",
    run: () => timeFigure(quarterDegreeMap(), 2e6),
    peers: [],
    tolerance: 0,
  },
  {
    id: "figure-series",
    title: "Series of a million points, as SVG and PNG under 1 MB",
    run: ({ scale }) => timeFigure(hourlySeries(1e6 * scale), 1e6),
    peers: [],
    tolerance: 0,
    scales: true,
  },
] satisfies BenchCase[];
