import { createField, findAxis, requireAxis, select, type Field } from "@climodes/core";
import type { LimVariable } from "@climodes/lim";
import type { ReportFigure } from "../../../report/content";
import { fileWord } from "../../eof/files";
import { withUnits } from "../wording";
import type { Issue } from "./run";

/** The analysis up to the start and the forecast after it, averaged over a band of latitudes. */
export function hovmollerFigure(
  { forecast, history }: Issue,
  variable: LimVariable,
  asked: readonly [number, number] | undefined,
): ReportFigure[] {
  const { name } = variable;
  const { name: lonName, ...lon } = requireAxis(variable, "lon");
  const lats = requireAxis(variable, "lat").values;
  const covers = (band: readonly number[]): boolean => lats.some((lat) => (lat - band[0]) * (lat - band[1]) <= 0);
  if (lon.dims.length > 1 || (asked && !covers(asked))) return [];
  const band = asked ?? usualBand(lats);
  const start = forecast.starts.length - 1;
  const past = forecast.analysis({ variable: name, period: ["", forecast.starts[start]] });
  const future = forecast.field("anomaly", { variable: name, starts: [start] });
  const { values: before, calendar } = past.coords.time;
  const skipped = forecast.leads[0] === 0 ? 1 : 0;
  const shown = Math.min(before.length, history + 1);
  const width = lon.values.length;
  const times = Float64Array.from([...before.subarray(-shown), ...future.coords.valid_time.values.subarray(skipped)]);
  const field = createField({
    name,
    dims: ["time", lon.dims[0]],
    shape: [times.length, width],
    coords: { time: { dims: ["time"], values: times, attrs: {}, ...(calendar && { calendar }) }, [lonName]: lon },
    data: [...bandMeans(past, band).subarray(-shown * width), ...bandMeans(future, band).subarray(skipped * width)],
  });
  const degrees = (lat: number): string => `${Math.abs(Number(lat.toFixed(1)))}°${lat < 0 ? "S" : "N"}`;
  return [
    {
      name: `hovmoller-${fileWord(name)}`,
      caption: `${name} averaged from ${band.map(degrees).join(" to ")}: the analysis above the line, and the forecast below it.`,
      figure: {
        kind: "hovmoller",
        field,
        color: { midpoint: 0, label: withUnits(`${name} anomaly`, variable) },
        layers: [{ type: "rule", y: before[before.length - 1], color: "black", width: 1.5 }],
      },
    },
  ];
}

/** About the equator where the grid spans it, and otherwise its middle third. */
function usualBand(lats: Float64Array): [number, number] {
  const sorted = lats.toSorted();
  const isEquatorial = sorted[0] < 0 && sorted[sorted.length - 1] > 0 && sorted.some((lat) => Math.abs(lat) <= 7.5);
  const third = Math.floor(sorted.length / 3);
  return isEquatorial ? [-7.5, 7.5] : [sorted[third], sorted[sorted.length - 1 - third]];
}

/** For maps whose last dimensions are latitude and longitude: one row of longitudes for each. */
function bandMeans(maps: Field, band: readonly [number, number]): Float64Array {
  const field = select(maps, { lat: band });
  const weights = (findAxis(field, "lat")?.values ?? new Float64Array()).map((lat) => Math.cos((lat * Math.PI) / 180));
  const width = field.shape[field.shape.length - 1];
  return new Float64Array(field.data.length / weights.length).map((_, i) => {
    const first = Math.floor(i / width) * width * weights.length + (i % width);
    const known = weights.map((weight, row) => (Number.isNaN(field.data[first + row * width]) ? 0 : weight));
    const sum = known.reduce((total, weight, row) => total + weight * (field.data[first + row * width] || 0), 0);
    return sum / known.reduce((a, b) => a + b);
  });
}
