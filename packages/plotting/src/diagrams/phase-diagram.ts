import { dateOf, formatDate, type TimeAxis } from "@climodes/core";
import { groups, range } from "d3-array";
import type { Chart } from "../chart/draw-chart";
import type { Frame } from "../chart/frame";
import type { Layer } from "../figure/chart";
import type { PhaseDiagramFigure } from "../figure/diagrams";
import { extentOf } from "../scale/extent";
import { MONTH_NAMES } from "../scale/time-ticks";
import { element } from "../svg/markup";
import { linePath } from "../svg/path";
import { FONT_SIZE, INK, text } from "../svg/text";

/** A longer path is a tangle, in which months and days cannot be followed. */
const MOST_MONTHS = 13;

export function phaseDiagramChart({ x, y, time, xLabel = "RMM1", yLabel = "RMM2" }: PhaseDiagramFigure): Chart {
  const [low, high] = extentOf([x, y]) ?? [0, 0];
  const reach = Math.max(3, Math.ceil(1.15 * Math.max(-low, high)));
  const valid = range(x.length).filter((i) => Number.isFinite(x[i] + y[i]));
  const ends = (["Start", "End"] as const).flatMap((name, end): Layer[] => {
    const i = valid.at(-end);
    if (i === undefined) return [];
    const dated = time ? `${name}, ${formatDate(time.values[i], time.calendar)}` : name;
    return [
      { type: "points", x: [x[i]], y: [y[i]], name: dated, color: INK, radius: 4.5, symbol: end ? "circle" : "ring" },
    ];
  });
  const path = (time && byMonth({ x, y }, time)) ?? [
    { type: "line", x, y, color: 0, width: x.length > 400 ? 0.5 : 1.5 },
  ];
  return {
    x: { label: xLabel, domain: [-reach, reach], type: "integer" },
    y: { label: yLabel, domain: [-reach, reach], type: "integer" },
    aspect: 1,
    background: (frame) => drawPhases(frame, reach),
    layers: [...path, ...ends],
  };
}

function byMonth({ x, y }: Pick<PhaseDiagramFigure, "x" | "y">, time: TimeAxis): Layer[] | undefined {
  const dates = Array.from(time.values, (value) => dateOf(value, time.calendar));
  const months = groups(range(x.length), (i) => `${MONTH_NAMES[dates[i].month - 1]} ${dates[i].year}`);
  if (months.length > MOST_MONTHS) return undefined;
  const pick = (days: readonly number[]): { x: number[]; y: number[] } => ({
    x: days.map((i) => x[i]),
    y: days.map((i) => y[i]),
  });
  const joined = (days: readonly number[]): number[] => (days[0] > 0 ? [days[0] - 1, ...days] : [...days]);
  const labelled = range(x.length).filter(
    (i) => dates[i].day % (months.length > 5 ? 15 : 5) === 0 && dates[i].day !== dates[i - 1]?.day,
  );
  return [
    ...months.map(([name, days], color): Layer => ({ type: "line", ...pick(joined(days)), name, color, width: 1.7 })),
    ...months.map(([, days], color): Layer => ({ type: "points", ...pick(days), color, radius: 2 })),
    { type: "labels", ...pick(labelled), text: labelled.map((i) => String(dates[i].day)) },
  ];
}

/** The sectors of Wheeler and Hendon (2004), round the unit circle of a weak MJO. */
function drawPhases(frame: Frame, reach: number): string {
  const at = (radius: number, degrees: number): { x: number; y: number } => ({
    x: frame.x(radius * Math.cos((degrees * Math.PI) / 180)),
    y: frame.y(radius * Math.sin((degrees * Math.PI) / 180)),
  });
  const spokes = range(0, 360, 45).map((degrees) => linePath([at(1, degrees), at(2 * reach, degrees)]));
  const circle = linePath(
    range(0, 361, 3).map((degrees) => at(1, degrees)),
    0.05,
  );
  const numbers = range(8).map((i) => {
    const { x, y } = at(0.88 * reach, 202.5 + 45 * i);
    return text(String(i + 1), x, y, { size: 17, bold: true, color: "#8a8a8a" });
  });
  const { width, height } = frame;
  const style = { size: width > 350 ? FONT_SIZE.tick : FONT_SIZE.small, color: "#555555", halo: true };
  return [
    element("path", { d: spokes.join("") + circle, fill: "none", stroke: "#9a9a9a", "stroke-width": 0.8 }),
    ...numbers,
    text("Indian Ocean", width / 2, height - 11, style),
    text("Western Pacific", width / 2, 11, style),
    text("Maritime Continent", width - 11, height / 2, { ...style, rotate: 90 }),
    text("Western Hemisphere and Africa", 11, height / 2, { ...style, rotate: -90 }),
  ].join("");
}
