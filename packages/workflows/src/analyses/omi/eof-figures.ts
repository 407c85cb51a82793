import { checkInteger, formatDate, SECONDS_PER_DAY } from "@climodes/core";
import { eofMaps, type EofPair, type OmiEofs } from "@climodes/omi";
import type { ChartAxis, ChartFigure, Layer } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { varianceFractions } from "./eof-summary";

const MID_JANUARY_AND_JULY = [15, 196];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const COUNT_AXIS: ChartAxis = { label: "Days in the window", type: "integer" };
export const MODES_SHOWN = 20;

/** What can be drawn of a set of EOFs alone. */
export function eofFigures(eofs: OmiEofs, days?: readonly number[]): ReportFigure[] {
  const shown = daysShown(eofs, days);
  const pair = eofs.pairs[shown[0] - 1];
  const hasSpectrum = (pair.eigenvalues?.length ?? 0) > 2;
  return [mapsFigure(eofs, shown), ...varianceFigures(eofs), ...(hasSpectrum ? [spectrumFigure(pair, shown[0])] : [])];
}

export function daysShown({ pairs }: OmiEofs, days?: readonly number[]): number[] {
  const usual = MID_JANUARY_AND_JULY.filter((day) => day <= pairs.length);
  return days?.map((day) => checkInteger("--day", day, 1, pairs.length)) ?? (usual.length > 0 ? usual : [1]);
}

export function spectrumFigure({ eigenvalues, totalVariance = NaN }: EofPair, day: number): ReportFigure {
  const values = eigenvalues?.slice(0, MODES_SHOWN).map((value) => (100 * value) / totalVariance) ?? [];
  return {
    name: "eigenvalues",
    caption: `The leading modes' shares of the filtered variance on day ${day} of the year. A travelling wave shows as a pair that stands apart from the rest.`,
    figure: { kind: "eigenvalues", title: `Eigenvalue spectrum, day ${day}`, values, label: "Explained variance (%)" },
  };
}

function dayOfYearAxis(days: number): ChartAxis {
  const calendar = days === 360 ? "360_day" : "noleap";
  const isFirst = (day: number): boolean => formatDate((day - 1) * SECONDS_PER_DAY, calendar).endsWith("-01");
  const firsts = Array.from({ length: 360 }, (_, i) => i + 1).filter(isFirst);
  return { domain: [1, Math.max(days, 2)], ticks: firsts.map((value, month) => ({ value, label: MONTHS[month] })) };
}

/** Lines through the year, by name. */
export function yearChart(title: string, label: string, lines: Record<string, readonly number[]>): ChartFigure {
  const entries = Object.entries(lines);
  const layers = entries.map(([name, y]): Layer => ({
    type: "line",
    x: y.map((_, i) => i + 1),
    y,
    markers: y.length === 1,
    ...(entries.length > 1 && { name }),
  }));
  return { kind: "chart", title, x: dayOfYearAxis(entries[0][1].length), y: { label }, layers };
}

function mapsFigure(eofs: OmiEofs, days: readonly number[]): ReportFigure {
  const when = (day: number): string => (eofs.pairs.length > 1 ? `, day ${day}` : "");
  const panels = days.flatMap((day) =>
    eofMaps(eofs, day).map((field, i) => ({ title: `EOF${i + 1}${when(day)}`, field })),
  );
  return {
    name: "eof-maps",
    caption:
      "The two EOFs, each of unit length. A positive PC means low OLR, and so deep convection, where its EOF is negative.",
    figure: { kind: "map", panels, columns: 1, color: { label: "EOF", scheme: "teal-brown", midpoint: 0 } },
  };
}

function varianceFigures(eofs: OmiEofs): ReportFigure[] {
  const [first, second] = varianceFractions(eofs) ?? [];
  if (!first || !second) return [];
  const percent = (shares: number[]): number[] => shares.map((share) => 100 * share);
  const byDay = (of: (pair: EofPair) => number | undefined): number[] => eofs.pairs.map((pair) => of(pair) ?? NaN);
  const panels = [
    yearChart("Explained variance", "Share of the filtered variance (%)", {
      EOF1: percent(first),
      EOF2: percent(second),
    }),
    yearChart("Eigenvalues", "Variance", {
      EOF1: byDay((pair) => pair.eigenvalues?.[0]),
      EOF2: byDay((pair) => pair.eigenvalues?.[1]),
    }),
    yearChart("Total variance", "Variance", { total: byDay((pair) => pair.totalVariance) }),
    { ...yearChart("Observations", "", { days: byDay((pair) => pair.observations) }), y: COUNT_AXIS },
  ];
  const caption =
    "The EOFs through the year, before post-processing. Where the two eigenvalues meet, the pair may turn quickly within its plane.";
  return [{ name: "explained-variance", caption, figure: { kind: "grid", panels } }];
}
