import { getField, type Dataset } from "@climodes/core";
import type { ChartFigure, Layer, MapPanel } from "@climodes/plotting";
import { isMap, mapAt, type Shown } from "./panels";
import { unitOf } from "./wording";

/** Named scores against lead, the second dashed. */
export function skillChart(
  title: string,
  label: string,
  { leads, step }: { readonly leads: readonly number[]; readonly step: string },
  curves: Readonly<Record<string, readonly number[]>>,
): ChartFigure {
  const order = leads.map((_, i) => i).sort((a, b) => leads[a] - leads[b]);
  const lines = Object.entries(curves).map(([name, scores], k): Layer => {
    const [x, y] = [leads, scores].map((values) => order.map((i) => values[i]));
    return { type: "line", name, x, y, markers: leads.length < 15, dashed: k === 1 };
  });
  return {
    kind: "chart",
    title,
    x: { label: `Lead (${unitOf(step)})`, type: "integer" },
    y: { label },
    layers: [{ type: "rule", y: 0, color: "grey" }, ...lines],
  };
}

/** The panels of one of a variable's scores; none where it is no map. */
export function scorePanels(maps: Dataset, variable: string, score: string, { over, panels }: Shown): MapPanel[] {
  const field = getField(maps, `${variable}${over === "window" ? "_window" : ""}_${score}`);
  const all = isMap(field, 1) ? panels.map(({ place, title }) => ({ title, field: mapAt(field, over, place) })) : [];
  return all.filter((panel) => panel.field.data.some(Number.isFinite));
}
