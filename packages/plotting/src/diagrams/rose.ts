import { checkInteger, ClimodesError } from "@climodes/core";
import { bisectRight, range, sum, ticks } from "d3-array";
import type { RoseFigure } from "../figure/diagrams";
import { colorSwatch, drawLegend } from "../key/legend";
import { quantile, sortedSample } from "../scale/extent";
import { formatTicks, typesetUnits } from "../scale/format";
import { colorRamp, cssColor } from "../scale/palette";
import { paragraph, stack, type Drawing } from "../svg/drawing";
import { element, translate } from "../svg/markup";
import { linePath, polygonPath, type Point } from "../svg/path";
import { FONT_SIZE, text } from "../svg/text";

const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];
const MARGIN = 24;

export function drawRose(figure: RoseFigure, width: number): Drawing {
  const { magnitudes, label = "" } = figure;
  const sample = sortedSample([magnitudes ?? []]);
  const edges = ticks(sample[0], quantile(sample, 0.99), 6).filter((edge) => edge > sample[0]);
  const shares = roseShares(figure, edges);
  const totals = shares.map((classes) => sum(classes));
  const ramp = colorRamp("viridis");
  const colors = magnitudes ? range(edges.length + 1).map((i) => ramp((i + 0.5) / (edges.length + 1))) : [cssColor(0)];

  const radius = Math.min(200, width / 2 - MARGIN);
  const outermost = 1.04 * Math.max(...totals) || 1;
  const at = (share: number, degrees: number): Point => ({
    x: ((radius * share) / outermost) * Math.sin((degrees * Math.PI) / 180),
    y: ((-radius * share) / outermost) * Math.cos((degrees * Math.PI) / 180),
  });
  const step = 360 / shares.length;
  const petals = shares.flatMap((classes, sector) => {
    const arc = (share: number): Point[] => range(-5, 6).map((k) => at(share, step * (sector + 0.09 * k)));
    return classes.map((share, k) => {
      const inner = sum(classes.slice(0, k));
      return share > 0
        ? element("path", { d: polygonPath([...arc(inner), ...arc(inner + share).reverse()]), fill: colors[k] })
        : "";
    });
  });

  const rings = ticks(0, outermost, radius > 150 ? 4 : 3).slice(1);
  const quietest = step * totals.indexOf(Math.min(...totals));
  const grid = [
    ...rings.map((share) => element("circle", { r: (radius * share) / outermost })),
    element("path", { d: COMPASS.map((_, i) => linePath([at(0, 0), at(outermost, 45 * i)])).join("") }),
  ];
  const place = (content: string, { x, y }: Point, size: number): string => text(content, x, y, { size, halo: true });
  const labels = [
    ...COMPASS.map((point, i) => place(point, at(outermost * (1 + 14 / radius), 45 * i), FONT_SIZE.label)),
    ...formatTicks(rings).map((share, i) =>
      place(`${share} %`, at(rings[i], 45 * Math.floor(quietest / 45) + 22.5), FONT_SIZE.small),
    ),
    Math.max(...totals) > 0 ? "" : text("No data", 0, 0, { size: FONT_SIZE.label, bold: true, halo: true }),
  ];
  const centre = radius + MARGIN;
  const body = translate(
    centre,
    centre,
    element("g", { fill: "none", stroke: "#cccccc", "stroke-width": 0.7 }, ...grid),
    ...petals,
    ...labels,
  );
  const entries = classNames(edges).map((name, i) => ({ name, swatch: colorSwatch(colors[i]) }));
  const heading = paragraph(typesetUnits(label), width, { size: FONT_SIZE.label });
  return stack([{ width: 2 * centre, height: 2 * centre, body }, heading, drawLegend(entries, width)], 4);
}

/** In per cent, by sector and class of magnitude. The first sector is centred on north. */
export function roseShares({ directions, magnitudes, sectors = 16 }: RoseFigure, edges: readonly number[]): number[][] {
  checkInteger("sectors", sectors, 4, 72);
  if (magnitudes && magnitudes.length !== directions.length) {
    const message = `A rose needs a magnitude for each of its ${directions.length} directions, but has ${magnitudes.length}.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const counts = range(sectors).map(() => new Array<number>(edges.length + 1).fill(0));
  let total = 0;
  for (let i = 0; i < directions.length; i++) {
    const magnitude = magnitudes?.[i] ?? 0;
    if (!Number.isFinite(directions[i] + magnitude)) continue;
    const sector = Math.round((directions[i] * sectors) / 360) % sectors;
    counts[(sector + sectors) % sectors][bisectRight(edges, magnitude)]++;
    total++;
  }
  return counts.map((classes) => classes.map((count) => (100 * count) / (total || 1)));
}

function classNames(edges: readonly number[]): string[] {
  const labels = formatTicks(edges);
  if (labels.length === 0) return [];
  return [`< ${labels[0]}`, ...labels.slice(1).map((label, i) => `${labels[i]} to ${label}`), `≥ ${labels.at(-1)}`];
}
