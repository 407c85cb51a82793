import { expectClose } from "@climodes/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { kendallTau, pearson, pearsonPValue } from "./correlation";
import { incompleteBeta, logGamma, upperGamma } from "./gamma";
import { normalCdf, normalQuantile } from "./normal";
import { averageRanks, mean } from "./order-statistics";
import { smoothSpline } from "./smooth";

test("the special functions agree with SciPy's", () => {
  const close = { relative: 1e-11 };
  expectClose([0.1, 3.7, 150].map(logGamma), [2.252712651734206, 1.428072326665388, 600.0094705553274], close);
  expectClose(
    [upperGamma(0.5, 0.3), upperGamma(5, 20), upperGamma(400, 380)],
    [0.4385780260809997, 1.694474393006737e-5, 0.8414492902157051],
    close,
  );
  expectClose(
    [incompleteBeta(0.3, 2, 0.5), incompleteBeta(0.999, 360, 0.5)],
    [0.037840969485813114, 0.39618976809341755],
    close,
  );
  expectClose(
    [normalCdf(-10), normalQuantile(1e-12), normalQuantile(0.3)],
    [7.61985302416047e-24, -7.034483825301131, -0.5244005127080409],
    close,
  );
  const r = pearson([1, 2, 3, 4, 5, 6], [2, 1, 4, 3, 7, 5]);
  expectClose([r, pearsonPValue(r, 6)], [0.7917946548886294, 0.06051140336275671], close);
});

test("equal values share their average rank", () => {
  expect(Array.from(averageRanks([5, 1, 5, 0, -0, 5]))).toEqual([5, 3, 5, 1.5, 1.5, 5]);
});

test("Kendall's τ-b equals its definition over all pairs", () => {
  const pairs = fc.array(fc.tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: -3, max: 3 })), {
    minLength: 3,
    maxLength: 40,
  });
  fc.assert(
    fc.property(pairs, (points) => {
      const signs = points.flatMap(([x, y], i) =>
        points.slice(0, i).map(([a, b]) => [Math.sign(x - a), Math.sign(y - b)]),
      );
      const sum = (i: number, j: number) => signs.reduce((total, sign) => total + sign[i] * sign[j], 0);
      expectClose(
        kendallTau(
          points.map(([x]) => x),
          points.map(([, y]) => y),
        ),
        sum(0, 1) / Math.sqrt(sum(0, 0) * sum(1, 1)),
        { absolute: 1e-12 },
      );
    }),
  );
});

test("the spline explains the fraction of the variance that is asked", () => {
  const x = Float64Array.from({ length: 300 }, (_, i) => (i / 299) ** 2);
  const y = x.map((t, i) => Math.sin(12 * t) + 0.1 * Math.cos(i * i));
  const squares = (other: (i: number) => number) => y.reduce((sum, value, i) => sum + (value - other(i)) ** 2, 0);
  const smooth = smoothSpline(x, y, 0.9);
  expectClose(squares((i) => smooth[i]) / squares(() => mean(y)), 0.1, { absolute: 1e-4 });
});
