import { equatorialWave, waveFrequency, type WaveName, type WheelerKiladisSpectrum } from "@climodes/filters";
import type { ColorScale, Figure, Layer } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import type { FilterOptions } from "./index";

type Part = "symmetric" | "antisymmetric";

const DEPTHS = [12, 25, 50];
const HIGHEST_FREQUENCY = 0.8;
/** Each curve, with the wavenumber at which it is named. */
const CURVES: Record<Part, readonly (readonly [WaveName, string, number])[]> = {
  symmetric: [
    ["kelvin", "Kelvin", 7],
    ["er", "ER", -12],
  ],
  antisymmetric: [
    ["mrg", "MRG", -16],
    ["eig", "EIG", 2],
  ],
};

export function spectrumFigures(
  spectrum: WheelerKiladisSpectrum,
  name: string,
  options: FilterOptions,
): ReportFigure[] {
  const wavenumbers = spectrum.background.coords.wavenumber.values;
  const frequencies = spectrum.background.coords.frequency.values.filter((frequency) => frequency <= HIGHEST_FREQUENCY);
  const shown = (part: Part): Float64Array =>
    Float64Array.from(spectrum[part].data.subarray(0, frequencies.length * wavenumbers.length));
  const panels = (scale: (power: number, i: number) => number, color: ColorScale, annotated: boolean): Figure => ({
    kind: "grid",
    panels: (["symmetric", "antisymmetric"] as const).map((part) => ({
      kind: "wavenumberFrequency",
      title: part === "symmetric" ? "Symmetric" : "Antisymmetric",
      wavenumbers,
      frequencies,
      power: shown(part).map(scale),
      color,
      layers: annotated
        ? [...dispersionCurves(part, wavenumbers[wavenumbers.length - 1]), ...filterOutline(part, options)]
        : [],
    })),
  });
  const ratio: ColorScale = { label: "Power ÷ background", scheme: "reds", levels: [0.8, 1.1, 1.2, 1.4, 1.7, 2, 3, 4] };
  const logs = [...shown("symmetric"), ...shown("antisymmetric")].map(Math.log10).filter(Number.isFinite);
  const top = logs.reduce((a, b) => Math.max(a, b), -30);
  const domain = [logs.reduce((a, b) => Math.min(a, b), top - 1), top] as const;
  const outlined =
    options.wave && !options.band && !options.wavenumbers
      ? " The blue outline is the region that the filter keeps."
      : "";
  return [
    {
      name: "spectrum",
      caption: `Wavenumber-frequency power of ${name} over its background, from ${spectrum.segments} segments, with the dispersion curves for equivalent depths of ${DEPTHS.join(", ")} m.${outlined}`,
      figure: panels((power, i) => power / spectrum.background.data[i], ratio, true),
    },
    {
      name: "raw-spectrum",
      caption: `Wavenumber-frequency power of ${name}, as the variance in each bin.`,
      figure: panels(Math.log10, { label: "log₁₀ of the variance", scheme: "viridis", domain }, false),
    },
  ];
}

function span(from: number, to: number): number[] {
  return Array.from({ length: 4 * (to - from) + 1 }, (_, i) => from + i / 4);
}

function dispersionCurves(part: Part, highest: number): Layer[] {
  return CURVES[part].flatMap(([wave, label, at]): Layer[] => {
    const x = at < 0 ? span(-highest, 0) : span(0, highest);
    return [
      ...DEPTHS.map((depth): Layer => ({
        type: "line",
        x,
        y: x.map((k) => waveFrequency(wave, k, depth)),
        color: "black",
        width: 0.8,
      })),
      { type: "labels", x: [at], y: [waveFrequency(wave, at, 2 * DEPTHS[2])], text: [label], color: "black" },
    ];
  });
}

function filterOutline(part: Part, { wave: name, band: ownBand, wavenumbers: ownRange }: FilterOptions): Layer[] {
  if (!name || ownBand || ownRange) return [];
  const { wavenumbers, band, depths, symmetry = part } = equatorialWave(name);
  const edges = span(...wavenumbers).flatMap((k) => {
    const [slow, fast] = depths?.map((depth) => waveFrequency(name, k, depth)) ?? [0, Infinity];
    const [low, high] = [Math.max(slow, 1 / band[1]), Math.min(fast, 1 / band[0])];
    return low <= high ? [{ k, low, high }] : [];
  });
  const ring = [...edges.map(({ k, low }) => [k, low]), ...edges.toReversed().map(({ k, high }) => [k, high])];
  const [x, y] = [0, 1].map((axis) => [...ring, ring[0]].map((point) => point[axis]));
  return symmetry === part ? [{ type: "line", x, y, color: "#0072b2", width: 1.6 }] : [];
}
