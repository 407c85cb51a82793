import { checkInteger, ClimodesError } from "@climodes/core";
import { planChart, type Chart, type ChartPlan } from "./chart/draw-chart";
import { drawLattice, heatMapChart } from "./diagrams/cells";
import { histogramChart } from "./diagrams/histogram";
import { hovmollerChart } from "./diagrams/hovmoller";
import { phaseDiagramChart } from "./diagrams/phase-diagram";
import { drawRose } from "./diagrams/rose";
import { drawScatterMatrix } from "./diagrams/scatter-matrix";
import { eigenvaluesChart, plumeChart, probabilityChart, returnLevelChart } from "./diagrams/statistical";
import { wavenumberFrequencyChart } from "./diagrams/wavenumber-frequency";
import type { Figure, GridFigure } from "./figure/figure";
import { drawLegend } from "./key/legend";
import { drawMap } from "./map/draw-map";
import type { Definitions } from "./svg/definitions";
import { alignedWith, panelTitles, stack, tile, type Drawing } from "./svg/drawing";

export interface Canvas {
  readonly definitions: Definitions;
  /** Whether loops play. */
  readonly animate: boolean;
}

const GAP = 14;

/** A figure without its title, at most `width` pixels wide. */
export function drawFigure(figure: Figure, width: number, canvas: Canvas): Drawing {
  const chart = chartOf(figure);
  if (chart) {
    const plan = planChart(chart, width);
    return plan.draw(canvas.definitions, plan.insets, plan.legend);
  }
  switch (figure.kind) {
    case "map":
      return drawMap(figure, width, canvas.definitions, canvas.animate);
    case "grid":
      return drawGrid(figure, width, canvas);
    case "scatterMatrix":
      return drawScatterMatrix(figure, width, canvas.definitions);
    case "lattice":
      return drawLattice(figure, width);
    case "rose":
      return drawRose(figure, width);
    default:
      throw new ClimodesError("INVALID_OPTION", `"${figure.kind}" is no kind of figure. Use one such as map or chart.`);
  }
}

/** Most diagrams are a chart, set up in a certain way. */
function chartOf(figure: Figure): Chart | undefined {
  switch (figure.kind) {
    case "chart":
      return figure;
    case "hovmoller":
      return hovmollerChart(figure);
    case "phaseDiagram":
      return phaseDiagramChart(figure);
    case "wavenumberFrequency":
      return wavenumberFrequencyChart(figure);
    case "heatMap":
      return heatMapChart(figure);
    case "histogram":
      return histogramChart(figure);
    case "qq":
    case "pp":
      return probabilityChart(figure);
    case "returnLevel":
      return returnLevelChart(figure);
    case "plume":
      return plumeChart(figure);
    case "eigenvalues":
      return eigenvaluesChart(figure);
    default:
      return undefined;
  }
}

function drawGrid({ panels, columns: wanted = 2 }: GridFigure, width: number, canvas: Canvas): Drawing {
  if (panels.length === 0) throw new ClimodesError("INVALID_OPTION", "A grid needs at least one panel.");
  const columns = Math.min(panels.length, checkInteger("columns", wanted, 1));
  const cell = (width - GAP * (columns - 1)) / columns;
  const plans = panels.map(chartOf).map((chart) => chart && planChart(chart, cell));
  const sharedLegend = legendInCommon(plans);
  const hasLetters = panels.length > 1 && panels.every(({ kind }) => kind !== "grid");
  const lettered = panels.map(({ title }, i) => (title && hasLetters ? `(${letter(i)}) ${title}` : title));
  const [left, right] = [0, 1].map((side) => Math.max(...plans.map((plan) => plan?.insets[side] ?? 0)));

  const drawn = panels.map((panel, i) => {
    const chart = plans[i]?.draw(canvas.definitions, [left, right], sharedLegend ? [] : plans[i].legend);
    const drawing = chart ?? drawFigure(panel, cell, canvas);
    const first = i - (i % columns);
    const title = panelTitles(lettered.slice(first, first + columns), cell)[i % columns];
    return stack([alignedWith(drawing, title), drawing], 3);
  });
  return stack([tile(drawn, columns, GAP), drawLegend(sharedLegend ?? [], width)]);
}

function legendInCommon(plans: readonly (ChartPlan | undefined)[]): ChartPlan["legend"] | undefined {
  const legends = new Set(plans.map((plan) => JSON.stringify(plan?.legend)));
  return legends.size === 1 ? plans[0]?.legend : undefined;
}

function letter(position: number): string {
  return String.fromCharCode(97 + (position % 26)).repeat(1 + Math.floor(position / 26));
}
