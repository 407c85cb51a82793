import * as Plot from "@observablehq/plot";
import type { ChartAxis } from "../figure/scales";
import { typesetUnits } from "../scale/format";
import { numberTicks, roundTicks } from "../scale/ticks";
import type { Tick } from "../scale/time-ticks";
import { element, printable } from "../svg/markup";
import { FONT_SIZE, INK, linesHeight, shorten, text, textLines, widestText, wrap } from "../svg/text";
import { createFrame, type Frame, type Span } from "./frame";

/** An axis whose ticks are chosen, and whose labels are known to fit. */
export interface AxisLayout {
  readonly ticks: readonly Tick[];
  readonly label: readonly string[];
  readonly isSlanted: boolean;
  /** The room that it takes beside the frame, and of that, the room of the ticks with their labels. */
  readonly depth: number;
  readonly tickDepth: number;
  /** How far its labels reach beyond the frame's left and right edges. */
  readonly overhang: readonly [number, number];
}

const TICK = { size: FONT_SIZE.tick };
const LABEL = { size: FONT_SIZE.label };
const [TICK_LENGTH, TICK_PADDING, LONGEST_NAME] = [4, 3, 130];

export function layOutX(axis: ChartAxis, span: Span, length: number): AxisLayout {
  const { x } = createFrame(span, span, length, 1);
  const widthOf = ({ label }: Tick): number => widestText(label.split("\n"), TICK);
  const fits = (ticks: readonly Tick[]): boolean =>
    ticks
      .slice(1)
      .every((b, i) => Math.abs(x(b.value) - x(ticks[i].value)) >= (widthOf(ticks[i]) + widthOf(b)) / 2 + 8);

  let ticks = chooseTicks(axis, span, length / (length > 300 ? 62 : 42), true, fits);
  let isSlanted = false;
  if (axis.categories && !axis.ticks) {
    const names = categoryTicks(axis.categories);
    const cell = length / names.length;
    const wrapped = names.map(({ value, label }) => ({ value, label: wrap(label, cell - 8, TICK, 2).join("\n") }));
    isSlanted = wrapped.some(({ label }) => label.includes("…")) && names.some(({ label }) => label.length > 4);
    if (isSlanted) ticks = names.filter((_, i) => i % Math.ceil(17 / cell) === 0);
    else if (!wrapped.some(({ label }) => label.includes("…"))) ticks = wrapped;
  }
  const reach = (tick: Tick): number => (isSlanted ? 0.71 * widthOf(tick) + 6 : widthOf(tick) / 2);
  const depths = ticks.map((tick) => (isSlanted ? reach(tick) + 4 : 13 * tick.label.split("\n").length));
  const overhang = [
    Math.max(0, ...ticks.map((tick) => reach(tick) - x(tick.value))),
    Math.max(0, ...ticks.map((tick) => (isSlanted ? 6 : reach(tick)) + x(tick.value) - length)),
  ] as const;
  return { ticks, isSlanted, overhang, ...withLabel(axis, length, Math.max(0, ...depths)) };
}

export function layOutY(axis: ChartAxis, span: Span, length: number): AxisLayout {
  const { y } = createFrame(span, span, 1, length);
  const fits = (ticks: readonly Tick[]): boolean =>
    ticks.slice(1).every((tick, i) => Math.abs(y(tick.value) - y(ticks[i].value)) >= TICK.size + 2);
  const ticks = chooseTicks(axis, span, Math.max(3.5, length / (axis.calendar ? 34 : 46)), false, fits);
  const labels = ticks.map(({ label }) => label);
  return { ticks, isSlanted: false, overhang: [0, 0], ...withLabel(axis, length + 10, widestText(labels, TICK)) };
}

function withLabel(
  axis: ChartAxis,
  length: number,
  textDepth: number,
): Pick<AxisLayout, "label" | "depth" | "tickDepth"> {
  const label = wrap(typesetUnits(axis.label ?? ""), length, LABEL);
  const tickDepth = TICK_LENGTH + TICK_PADDING + textDepth + 4;
  return { label, tickDepth, depth: tickDepth + linesHeight(label, LABEL) };
}

function chooseTicks(
  axis: ChartAxis,
  { domain }: Span,
  count: number,
  isAcross: boolean,
  fits: (ticks: readonly Tick[]) => boolean,
): Tick[] {
  const span = [Math.min(...domain), Math.max(...domain)] as const;
  const given = axis.ticks ? givenTicks(axis.ticks) : axis.categories && categoryTicks(axis.categories);
  const inside = given?.filter(({ value }) => value >= span[0] && value <= span[1]);
  for (let thinning = 1; ; thinning++) {
    const ticks =
      inside?.filter((_, i) => i % thinning === 0) ?? roundTicks(axis, span, count / 1.2 ** (thinning - 1), isAcross);
    if (fits(ticks)) return ticks;
    // Round ticks can be made only so few.
    if (!inside && thinning > 20) return ticks.slice(0, 1);
  }
}

function givenTicks(ticks: NonNullable<ChartAxis["ticks"]>): Tick[] {
  const plain = numberTicks(ticks.filter((tick) => typeof tick === "number"));
  const named = ticks.filter((tick) => typeof tick !== "number");
  return [...plain, ...named.map(({ value, label }) => ({ value, label: printable(label) }))].sort(
    (a, b) => a.value - b.value,
  );
}

function categoryTicks(categories: readonly string[]): Tick[] {
  return categories.map((name, value) => ({ value, label: shorten(name, LONGEST_NAME, TICK) }));
}

function tickMarks({ ticks }: AxisLayout): [number[], Plot.AxisXOptions & Plot.AxisYOptions] {
  const options = {
    tickSize: TICK_LENGTH,
    tickPadding: TICK_PADDING,
    fontSize: TICK.size,
    lineHeight: 1.1,
    label: null,
  };
  return [ticks.map(({ value }) => value), { ...options, color: INK, text: (_: number, i: number) => ticks[i].label }];
}

export function drawXAxis(frame: Frame, layout: AxisLayout): string {
  const [values, options] = tickMarks(layout);
  const marks = frame.plot(Plot.axisX(values, { ...options, tickRotate: layout.isSlanted ? -45 : 0 }));
  const label = textLines(layout.label, frame.width / 2, frame.height + layout.tickDepth, LABEL);
  return element("g", { "text-anchor": "middle" }, marks, label);
}

/** Labels that share a `depth` line up, however wide their ticks are. */
export function drawYAxis(frame: Frame, layout: AxisLayout, depth: number = layout.depth): string {
  const label = layout.label.map((line, i) =>
    text(line, linesHeight([line], LABEL) * (i + 0.45) - depth, frame.height / 2, { ...LABEL, rotate: -90 }),
  );
  return frame.plot(Plot.axisY(...tickMarks(layout))) + label.join("");
}

export function drawGridLines(frame: Frame, x: AxisLayout | undefined, y: AxisLayout | undefined): string {
  const style = { stroke: "#e8e8e8", strokeWidth: 0.7 };
  const values = (layout?: AxisLayout): number[] => layout?.ticks.map(({ value }) => value) ?? [];
  return frame.plot(Plot.ruleX(values(x), style), Plot.ruleY(values(y), style));
}
