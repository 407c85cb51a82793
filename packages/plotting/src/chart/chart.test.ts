import { createField, createRandom } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { range, sum } from "d3-array";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { histogram, histogramChart } from "../diagrams/histogram";
import { hovmollerChart } from "../diagrams/hovmoller";
import { roseShares } from "../diagrams/rose";
import type { Layer, LineLayer, SurfaceLayer } from "../figure/chart";
import { renderSvg } from "../render-svg";
import { createFrame } from "./frame";
import { layerColors } from "./layer-colors";
import { visibleIndices } from "./thin";

describe("a long series", () => {
  it("of a million points stays under 1 MB, and reaches its one peak and its one trough", () => {
    const x = Float64Array.from({ length: 1e6 }, (_, i) => i);
    const y = Float64Array.from(x, createRandom().uniform);
    [y[250_001], y[749_999]] = [10, -10];
    const svg = renderSvg({ kind: "chart", y: { domain: [-10, 10] }, layers: [{ type: "line", x, y }] });
    expect(svg.length).toBeLessThan(1e6);

    const [width, height] = /<clipPath[^>]*><path d="M0 0h([\d.]+)v([\d.]+)/.exec(svg)!.slice(1).map(Number);
    const path = /aria-label="line"[^>]*><path[^>]* d="M([^"]*)"/.exec(svg)![1];
    const points = path
      .split("L")
      .map((point) => point.split(",").map(Number))
      .sort((a, b) => a[1] - b[1]);
    expectClose([...points[0], ...points.at(-1)!], [width / 4, 0, (3 * width) / 4, height], { absolute: 0.01 });
  });

  it("keeps the highest and the lowest value of every pixel, in order, and its gaps", () => {
    const values = fc.array(fc.oneof(fc.integer(), fc.constant(NaN)), { minLength: 50, maxLength: 400, size: "max" });
    fc.assert(
      fc.property(values, (y) => {
        const span = { type: "linear", domain: [0, y.length] } as const;
        const frame = createFrame(span, span, 8, 8);
        const kept = visibleIndices(frame, range(y.length), [y]);
        expect(kept).toEqual(kept.toSorted((a, b) => a - b));
        for (const pixel of range(8)) {
          const within = (indices: number[]) =>
            indices.filter((i) => Math.floor(frame.x(i)) === pixel).map((i) => y[i]);
          const ends = (found: number[]) => [Math.min, Math.max].map((pick) => pick(...found.filter(Number.isFinite)));
          expect(within(kept).length).toBeGreaterThan(0);
          expect(ends(within(kept))).toEqual(ends(within(range(y.length))));
        }
      }),
    );
  });
});

describe("a chart", () => {
  const line = { type: "line", x: [0, 1], y: [0, 1] } as const;

  it("of a million loose points stays under 1 MB", () => {
    const { normal } = createRandom();
    const [x, y] = [0, 1].map(() => Float64Array.from({ length: 1e6 }, normal));
    expect(renderSvg({ kind: "chart", layers: [{ type: "points", x, y }] }).length).toBeLessThan(1e6);
  });

  it("gives each series its own colour, and a band that of its series", () => {
    const band = { type: "band", x: [0], lower: [0], upper: [1] } as const;
    const layers: Layer[] = [
      band,
      { ...line, name: "a" },
      band,
      { ...line, name: "b" },
      { ...line, name: "a" },
      { ...line, color: 0 },
    ];
    const [firstBand, a, secondBand, b, again, fixed] = layerColors(layers);
    expect([firstBand, secondBand, again]).toEqual([a, b, a]);
    expect(new Set([a, b, fixed]).size).toBe(3);
  });

  it("draws any numbers without writing NaN", () => {
    const numbers = fc.array(fc.oneof(fc.float(), fc.constantFrom(0, NaN, Infinity, -Infinity)), { maxLength: 6 });
    const types = fc.constantFrom("line", "points", "bars", "density", "band", "errorBars");
    fc.assert(
      fc.property(numbers, types, fc.constantFrom("linear", "log"), (y, type, scale) => {
        const layer = {
          type,
          x: y.map((_, i) => i),
          ...(type === "band" || type === "errorBars" ? { lower: y.map(() => 0), upper: y } : { y }),
        };
        expect(renderSvg({ kind: "chart", y: { type: scale }, layers: [layer as Layer] })).not.toMatch(
          /NaN|Infinity|undefined/,
        );
      }),
      { numRuns: 150 },
    );
  });

  it("draws contours only where they are, and not along the edge of their grid", () => {
    const axis = { domain: [-1, 2] } as const;
    const ramp: Layer = { type: "contours", x: [0, 1], y: [0, 1], values: [1, 0, 1, 0], levels: [0.5] };
    const svg = renderSvg({ kind: "chart", x: axis, y: axis, layers: [ramp] });
    const path = /stroke-width="0.8"><path d="([^"]*)"/.exec(svg)![1];
    expect(path).toMatch(/^(M[\d. ]+l0[ -][\d.]+)+$/);
  });

  it("says so where there is nothing to draw", () => {
    expect(renderSvg({ kind: "chart", layers: [{ ...line, y: [NaN, NaN] }] })).toContain(">No data<");
  });

  it("refuses arrays that do not pair, and colours and kinds that do not exist", () => {
    const draw = (layer: Layer) => () => renderSvg({ kind: "chart", layers: [layer] });
    expect(draw({ ...line, y: [1] })).toThrow(failure("SHAPE_MISMATCH", /x has 2, y has 1/));
    expect(draw({ ...line, color: 'red" onload="' })).toThrow(failure("INVALID_OPTION", /not a colour/));
    expect(() => renderSvg({ kind: "pie" } as never)).toThrow(failure("INVALID_OPTION", /pie/));
  });
});

describe("a histogram", () => {
  it("counts values on an edge into the bin above, and has an area of 1", () => {
    const { start, step, densities } = histogram([0.1, 0.2, 0.3, 0.3, 0.6, NaN], 5);
    expectClose([start, step, ...densities], [0.1, 0.1, 2, 2, 4, 0, 0, 2], { absolute: 1e-12 });
  });

  it("has a kernel estimate close to the true density", () => {
    const values = Float64Array.from({ length: 50_000 }, createRandom().normal);
    const { x, y } = histogramChart({ kind: "histogram", values }).layers[0] as LineLayer;
    const normal = Array.from(x, (z) => Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI));
    expectClose(y, normal, { absolute: 0.012 });
  });
});

describe("a Hovmöller diagram", () => {
  it("leaves the gap between two winters empty", () => {
    const time = { calendar: "noleap", values: Float64Array.of(0, 1, 2, 300, 301) } as const;
    const field = createField({ dims: ["lon", "time"], coords: { lon: [10], time }, data: [1, 2, 3, 4, 5] });
    const { y, values } = hovmollerChart({ kind: "hovmoller", field }).layers[0] as SurfaceLayer;
    expect([y, Array.from(values)]).toEqual([
      [0, 1, 2, 3, 299, 300, 301],
      [1, 2, 3, NaN, NaN, 4, 5],
    ]);
  });
});

describe("a rose", () => {
  it("centres its first sector on north, whatever the convention of the angles", () => {
    const figure = {
      kind: "rose",
      sectors: 4,
      directions: [359, 1, -90, 450, NaN],
      magnitudes: [1, 3, 2, 1, 1],
    } as const;
    const shares = roseShares(figure, [2]);
    expect(shares).toEqual([
      [25, 25],
      [25, 0],
      [0, 0],
      [0, 25],
    ]);
    expect(sum(shares.flat())).toBe(100);
  });
});
