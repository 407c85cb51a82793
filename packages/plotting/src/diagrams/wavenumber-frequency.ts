import type { Chart } from "../chart/draw-chart";
import type { Frame } from "../chart/frame";
import type { WavenumberFrequencyFigure } from "../figure/diagrams";
import { element, round } from "../svg/markup";
import { createPlacement } from "../svg/placement";
import { FONT_SIZE, INK, text, textBox } from "../svg/text";

const PERIODS = [30, 10, 3, 2, 5, 60, 20, 100, 1, 0.5];

export function wavenumberFrequencyChart(figure: WavenumberFrequencyFigure): Chart {
  const { wavenumbers, frequencies, power, color, layers = [] } = figure;
  return {
    x: { label: "Zonal wavenumber (eastward > 0)", type: "integer" },
    y: { label: "Frequency (cycles per day)" },
    aspect: 0.8,
    color: { ...color, label: color?.label ?? "Power" },
    layers: [
      { type: "surface", x: wavenumbers, y: frequencies, values: power },
      { type: "rule", x: 0, dashed: true, color: INK, width: 0.7 },
      ...layers,
    ],
    foreground: drawPeriodAxis,
    rightMargin: 48,
  };
}

function drawPeriodAxis({ width, height, y }: Frame): string {
  const style = { size: FONT_SIZE.tick, anchor: "start" } as const;
  const claim = createPlacement();
  const shown = PERIODS.filter(
    (days) => y(1 / days) > -0.5 && y(1 / days) <= height && claim(textBox("0", 0, y(1 / days), style)),
  );
  const ticks = shown.map((days) => {
    const mark = element("path", { d: `M${round(width)} ${round(y(1 / days))}h4`, stroke: INK });
    return mark + text(String(days), width + 7, y(1 / days), style);
  });
  return ticks.join("") + text("Period (days)", width + 39, height / 2, { size: FONT_SIZE.label, rotate: 90 });
}
