import { counted, listNames, modelOptions, type Dataset, type DataSource } from "@climodes/core";
import { eofFromDataset, projectSource, type PcScaling } from "@climodes/eof";
import { selectionOf } from "../../input/options";
import type { ReportFigure } from "../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../workflow";
import { eofFigures, pcFigure, type FigureOptions } from "./figures";
import { columnOf, columnsOf, reconstructionFiles, sampleTable } from "./files";
import { variablesToAnalyse } from "./read";

interface StoredOptions extends FigureOptions {
  readonly scaling?: PcScaling;
}

export function figures(dataset: Dataset): ReportFigure[] {
  return eofFigures(eofFromDataset(dataset), modelOptions<StoredOptions>(dataset, "eof"));
}

export const reconstructs = true;

export async function apply(dataset: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const model = eofFromDataset(dataset);
  const { scaling = "none" } = modelOptions<StoredOptions>(dataset, "eof");
  const source = await context.open(options.files);
  const { onProgress, signal } = context;
  const names = variablesFor(model.variables, source, options.var);
  const pcs = await projectSource(model, source, { ...selectionOf(options), var: names, scaling, onProgress, signal });
  pcs.warnings.forEach(context.warn);

  const [samples] = pcs.shape;
  const deviations = model.eigenvalues.map((value) => value ** { none: 0.5, unit: 0, multiply: 1 }[scaling]);
  const standardised = { ...pcs, data: Float64Array.from(pcs.data, (value, i) => value / deviations[i % model.modes]) };
  const latest = pcs.data.slice(-model.modes);
  return {
    headline: `Projected ${counted(samples, "time step")} of ${listNames(model.variables, 4)} on ${counted(model.modes, "mode")}.`,
    summary: { modes: model.modes, samples, variables: model.variables, scaling, latest },
    tables: [
      {
        title: "The last time step",
        columns: ["mode", "PC", "in training standard deviations"],
        rows: Array.from(latest.subarray(0, 10), (value, mode) => [
          mode + 1,
          value,
          columnOf(standardised, mode)[samples - 1],
        ]),
      },
    ],
    files: () => ({
      "pcs.csv": sampleTable(pcs, columnsOf(pcs, "pc")),
      ...(options.reconstruct && reconstructionFiles(model, pcs)),
    }),
    report: () => ({
      title: `${listNames(model.variables, 4)} projected on saved EOFs`,
      figures: [
        {
          name: "pcs",
          caption: "The new data's principal components, in standard deviations of the training period.",
          figure: pcFigure(model, standardised),
        },
      ],
      method: [
        "The data was prepared with the training climatology, trend, mean, mask, scales and weights, and projected on the saved modes.",
      ],
      references: [],
    }),
  };
}

/** Those named, or else the model's own where the source has them, or else what `eof` would take. */
function variablesFor(wanted: readonly string[], source: DataSource, named?: readonly string[]): string[] {
  const offered = source.variables.map(({ name }) => name);
  if (!named && (wanted.length > 1 || offered.includes(wanted[0]))) return offered;
  return variablesToAnalyse(source, named).map(({ name }) => name);
}
