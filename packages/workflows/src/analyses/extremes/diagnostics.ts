import type { Distribution } from "@climodes/distributions";
import type { Figure } from "@climodes/plotting";
import { evenlySpaced, plottingPositions } from "./plot-scales";
import { labelOf, type Quantity } from "./quantity";

const BAND_SAMPLES = 400;
const MOST_DRAWS = 2_000_000;

export const DIAGNOSTICS_CAPTION =
  "Points near the diagonal mean a good fit; the quantile plot is the stricter test of the tail. Its band holds 95 % of each ranked value in samples from the model.";

/** The quantile, probability and density plots of a sample against a distribution. */
export function diagnosticsFigure(
  sample: Float64Array,
  model: Distribution,
  quantity: Quantity,
  modelName: string,
): Figure {
  const sorted = sample.slice().sort();
  const positions = plottingPositions(sorted.length);
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  const margin = 0.05 * (highest - lowest);
  const inside = 1e-6 * margin;
  const x = evenlySpaced(
    Math.max(lowest - margin, model.support[0] + inside),
    Math.min(highest + margin, model.support[1] - inside),
    200,
  );
  return {
    kind: "grid",
    columns: 3,
    panels: [
      {
        kind: "qq",
        title: "Quantiles",
        model: model.quantile(positions),
        empirical: sorted,
        units: quantity.units,
        ...rankBand(model, sorted.length),
      },
      { kind: "pp", title: "Probabilities", model: model.cdf(sorted), empirical: positions },
      {
        kind: "histogram",
        title: "Density",
        values: sorted,
        label: labelOf(quantity),
        curves: [{ name: modelName, x, y: model.pdf(x) }],
      },
    ],
  };
}

function rankBand(model: Distribution, size: number): { lower?: number[]; upper?: number[]; bandName?: string } {
  if (size * BAND_SAMPLES > MOST_DRAWS) return {};
  const samples = Array.from({ length: BAND_SAMPLES }, (_, seed) => model.random(size, { seed }).sort());
  const ranks = Array.from({ length: size }, (_, rank) => Float64Array.from(samples, (sample) => sample[rank]).sort());
  const tail = 0.025 * BAND_SAMPLES;
  return {
    lower: ranks.map((values) => values[tail - 1]),
    upper: ranks.map((values) => values[BAND_SAMPLES - tail]),
    bandName: "95 % band",
  };
}
