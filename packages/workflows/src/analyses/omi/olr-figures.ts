import { createField, formatDate, requireTimeAxis, select, textAttribute, type Field } from "@climodes/core";
import { anomalies } from "@climodes/filters";
import { mapForDate, phaseComposites, preprocessOlr, type OmiResult } from "@climodes/omi";
import type { ColorScale } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { withUnits } from "../../report/with-units";
import { compositeFigures } from "./composite-figures";

const DAYS_OF_HOVMOLLER = 183;
const NEAR_EQUATOR = 10;

/** The data itself: its composites, and its Hovmöller diagram and map up to the day at `shownDay`. */
export function olrFigures({ olr, index, model }: OmiResult, shownDay: number, threshold: number): ReportFigure[] {
  const isRain = model.settings?.quantity === "precipitation";
  const field = isRain ? { ...olr, data: olr.data.map((value) => -value) } : olr;
  const units = textAttribute(olr.attrs, "units");
  const label = (suffix: string): string => withUnits(`${isRain ? "Precipitation" : "OLR"}${suffix}`, units);
  const color: ColorScale = { label: label(" anomaly"), scheme: isRain ? "brown-teal" : "teal-brown", midpoint: 0 };
  const anomaly = anomalies(field, { kind: index.pc1.length >= 365 ? "auto" : "mean", precision: "single" });
  const date = formatDate(index.time.values[shownDay], index.time.calendar);

  const { mean, south, north } = equatorialMean(anomaly);
  const first = Math.max(0, shownDay + 1 - DAYS_OF_HOVMOLLER);
  const days = Array.from({ length: shownDay + 1 - first }, (_, i) => first + i);
  const [shown, contours] = [mean, preprocessOlr(mean)].map((each) => select(each, { indices: { time: days } }));
  return [
    {
      name: "hovmoller",
      caption: `Anomalies averaged from ${south}° to ${north}° of latitude. The contours are their eastward part with periods of 30 to 96 days, dashed where negative.`,
      figure: { kind: "hovmoller", field: withoutLatitude(shown), contours: withoutLatitude(contours), color },
    },
    ...compositeFigures(phaseComposites(anomaly, index, { threshold }), { isAnomaly: true, threshold, color }),
    {
      name: "olr-map",
      caption: `The data of ${date}, on the grid of the index.`,
      figure: {
        kind: "map",
        panels: [{ title: date, field: mapForDate(field, date) }],
        color: { label: label(""), scheme: isRain ? "blues" : "magma" },
      },
    },
  ];
}

/** The mean of the rows near the equator, as one row. */
function equatorialMean(field: Field): { mean: Field; south: number; north: number } {
  const { lat, lon } = field.coords;
  const reach = Math.max(NEAR_EQUATOR, Math.min(...lat.values.map(Math.abs)));
  const rows = [...lat.values.keys()].filter((row) => Math.abs(lat.values[row]) <= reach);
  const [days, lats, lons] = field.shape;
  const data = new Float64Array(days * lons);
  for (let day = 0; day < days; day++) {
    for (const row of rows) {
      for (let i = 0; i < lons; i++) data[day * lons + i] += field.data[(day * lats + row) * lons + i] / rows.length;
    }
  }
  const coords = { time: requireTimeAxis(field), lat: { ...lat, values: Float64Array.of(0) }, lon };
  const [south, north] = [rows[0], rows[rows.length - 1]].map((row) => Number(lat.values[row].toFixed(1)));
  return { mean: createField({ name: field.name, dims: field.dims, coords, data }), south, north };
}

function withoutLatitude({ name, data, coords: { time, lon } }: Field): Field {
  return createField({ name, dims: ["time", "lon"], coords: { time, lon }, data });
}
