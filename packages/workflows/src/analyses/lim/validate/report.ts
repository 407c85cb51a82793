import type { Validation } from "@climodes/lim";
import type { ReportContent, ReportFigure } from "../../../report/content";
import { fileWord } from "../../eof/files";
import { MOST_PANELS, sideBySide, targetsShown } from "../panels";
import { scorePanels, skillChart } from "../skill-figures";
import { preparation } from "../train/report";
import { REFERENCES, withUnits } from "../wording";
import type { ValidateOptions } from "./run";

export function validationReport(validation: Validation, options: ValidateOptions): ReportContent {
  const { correlation, persistence, rmse, persistenceRmse, maps, step } = validation;
  const names = Object.keys(correlation).slice(0, MOST_PANELS);
  const correlations = names.map((name) =>
    skillChart(name, "Correlation", validation, { Model: correlation[name], Persistence: persistence[name] }),
  );
  const errors = names.map((name) => {
    const label = withUnits("RMSE", maps.fields.find((field) => field.name === `${name}_rmse`) ?? { attrs: {} });
    return skillChart(name, label, validation, { Model: rmse[name], Persistence: persistenceRmse[name] });
  });
  const skillMaps = names.flatMap((name): ReportFigure[] => {
    const panels = scorePanels(maps, name, "correlation", targetsShown(validation, step, 4));
    const color = { label: "Correlation", midpoint: 0 };
    const caption = `The cross-validated correlation of ${name}, cell by cell.`;
    return panels.length > 0
      ? [{ name: `skill-map-${fileWord(name)}`, caption, figure: { kind: "map", panels, color } }]
      : [];
  });
  return {
    title: "Cross-validation of a linear inverse model",
    figures: [
      {
        name: "skill",
        caption: "The correlation of forecasts with what followed, beside that of persistence.",
        figure: sideBySide(correlations),
      },
      {
        name: "errors",
        caption: "The root mean square error, beside that of persistence.",
        figure: sideBySide(errors),
      },
      ...skillMaps,
    ],
    method: [
      preparation(options),
      `The record was cut into ${options.folds} contiguous folds. For each, the mean, climatology, EOFs and dynamics were fitted on the rest alone, and forecasts were started and verified within the fold.`,
      `All folds' forecasts were pooled, and compared with the untruncated anomalies. Fields are scored by area${options.region ? `, within ${options.region}` : ""}.`,
    ],
    references: REFERENCES,
  };
}
