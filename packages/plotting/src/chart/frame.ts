import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";
import type { Interval } from "../scale/extent";
import { element } from "../svg/markup";
import { rectanglePath } from "../svg/path";
import { INK } from "../svg/text";

/** What an axis spans, from its left or lower end. */
export interface Span {
  readonly type: "linear" | "log";
  readonly domain: Interval;
}

export interface PixelScale {
  (value: number): number;
  invert(pixel: number): number;
}

/** The rectangle that holds a chart's data. Its top left corner is the origin. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly x: PixelScale;
  readonly y: PixelScale;
  readonly outline: string;
  /** The markup of Observable Plot's marks, on this frame's scales. */
  plot(...marks: Plot.Markish[]): string;
}

let page: Document | undefined;

export function createFrame(x: Span, y: Span, width: number, height: number): Frame {
  // A document of our own serves in Node, in workers and in pages alike.
  const document = (page ??= parseHTML("<html></html>").document as unknown as Document);
  const scales = { x: { ...x, range: [0, width], axis: null }, y: { ...y, range: [height, 0], axis: null } };
  return {
    width,
    height,
    x: pixelScale(x, 0, width),
    y: pixelScale(y, height, 0),
    outline: rectanglePath(0, 0, width, height),
    plot(...marks): string {
      const svg = Plot.plot({ document, width, height, margin: 0, ...scales, marks });
      // Plot's style sheet is left behind: a strict content security policy would refuse it.
      const groups = Array.from(svg.children).filter((child) => child.localName !== "style");
      return groups.map((group) => group.outerHTML).join("");
    },
  };
}

export function drawBorder(frame: Frame): string {
  return element("path", { d: frame.outline, fill: "none", stroke: INK, "stroke-width": 0.9 });
}

/** A bare function, since thinning calls it for each of millions of values. */
function pixelScale({ type, domain }: Span, from: number, to: number): PixelScale {
  const [start, end] = type === "log" ? domain.map(Math.log) : domain;
  const slope = (to - from) / (end - start);
  const invert = (pixel: number): number => start + (pixel - from) / slope;
  if (type === "linear") return Object.assign((value: number) => from + (value - start) * slope, { invert });
  return Object.assign((value: number) => (value > 0 ? from + (Math.log(value) - start) * slope : NaN), {
    invert: (pixel: number) => Math.exp(invert(pixel)),
  });
}
