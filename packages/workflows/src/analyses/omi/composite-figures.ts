import { findAxis, squeeze, take, textAttribute, type Field } from "@climodes/core";
import type { PhaseComposites } from "@climodes/omi";
import type { ColorScale, Figure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { withUnits } from "../../report/with-units";
import { PHASE_REGIONS } from "./index-outcome";

interface Look {
  readonly isAnomaly: boolean;
  readonly threshold: number;
  readonly color?: ColorScale;
}

/** Maps of a field on a grid, or bars of a single series. Other shapes have no figure. */
export function compositeFigures(composites: PhaseComposites, look: Look): ReportFigure[] {
  const mean = squeeze(composites.mean);
  const standardError = squeeze(composites.standardError);
  const units = textAttribute(mean.attrs, "units");
  const label = withUnits(`${mean.name}${look.isAnomaly ? " anomaly" : ""}`, units);
  const lead = `The mean over the days of each phase with an amplitude of ${look.threshold} or more.`;
  const described = (note: string, figure: Figure): ReportFigure[] => [
    { name: "composites", caption: `${lead} ${note}`.trim(), figure },
  ];
  if (mean.dims.length === 1)
    return described("The error bars span two standard errors each way.", bars(mean, standardError, label));

  const horizontal = new Set([findAxis(mean, "lat"), findAxis(mean, "lon")].flatMap((axis) => axis?.dims ?? []));
  if (mean.dims.length !== 3 || horizontal.size !== 2) return [];
  const panels = composites.days.map((days, i) => {
    const [field, error] = [mean, standardError].map((each) => squeeze(take(each, new Map([[each.dims[0], [i]]]))));
    const stippling = {
      ...field,
      data: field.data.map((value, cell) => Number(Math.abs(value) > 2 * error.data[cell])),
    };
    return { title: `Phase ${i + 1}, ${PHASE_REGIONS[i]} (${days} days)`, field, ...(look.isAnomaly && { stippling }) };
  });
  const color = { label, ...(look.isAnomaly && { midpoint: 0 }), ...look.color };
  return described(look.isAnomaly ? "Dots mark means beyond two standard errors." : "", { kind: "map", panels, color });
}

function bars({ data, coords, dims }: Field, standardError: Field, label: string): Figure {
  const x = coords[dims[0]].values;
  const [lower, upper] = [-2, 2].map((factor) => data.map((value, i) => value + factor * standardError.data[i]));
  return {
    kind: "chart",
    x: { label: "MJO phase", type: "integer" },
    y: { label },
    layers: [
      { type: "bars", x, y: data },
      { type: "errorBars", x, lower, upper, color: "black" },
    ],
  };
}
