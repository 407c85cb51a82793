import type { Field } from "@climodes/core";
import {
  butterworthFilter,
  equatorialWave,
  fourierFilter,
  lanczosFilter,
  wheelerKiladisFilter,
} from "@climodes/filters";
import type { RunContext } from "../../workflow";
import type { FilterOptions } from "./index";

const TITLES = { wk: "Wheeler-Kiladis", quick: "Fourier", lanczos: "Lanczos", butterworth: "Butterworth" };

export function isZonal({ wavenumbers, wave }: FilterOptions): boolean {
  return wavenumbers !== undefined || wave !== undefined;
}

export function hasBand(options: FilterOptions): boolean {
  return options.band !== undefined || isZonal(options);
}

export function filterBand(field: Field, options: FilterOptions, { onProgress, signal }: RunContext): Field {
  const { method = "wk", bandUnit: unit, missing, order, weights, wavenumbers, wave } = options;
  const shared = { unit, missing, onProgress, signal };
  const band = bandOf(options);
  if (method === "wk" || !band) return wheelerKiladisFilter(field, { ...shared, band, wavenumbers, wave });
  if (method === "lanczos") return lanczosFilter(field, { ...shared, band, weights });
  if (method === "butterworth") return butterworthFilter(field, { ...shared, band, order });
  return fourierFilter(field, { ...shared, band });
}

export function describeBand(options: FilterOptions): string {
  const { method = "wk", bandUnit = "days" } = options;
  const wave = options.wave && equatorialWave(options.wave);
  const [band, wavenumbers] = [bandOf(options) ?? wave?.band, options.wavenumbers ?? wave?.wavenumbers];
  const limits = [
    band && `periods ${describePeriods(band)} ${bandUnit}`,
    wavenumbers && `wavenumbers ${wavenumbers.join(" to ")}`,
    wave?.depths && `equivalent depths of ${wave.depths.join(" to ")} m`,
  ];
  const kept = limits.filter(Boolean).join(", ");
  return `${TITLES[method]} filter for ${wave ? `${wave.title} (${kept})` : kept}`;
}

function describePeriods([shortest, longest]: readonly [number, number]): string {
  if (longest === Infinity) return `over ${shortest}`;
  return shortest === 0 ? `under ${longest}` : `of ${shortest} to ${longest}`;
}

function bandOf({ band }: FilterOptions): [number, number] | undefined {
  return band && [band[0] ?? 0, band[1] ?? Infinity];
}
