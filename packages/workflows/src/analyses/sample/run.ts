import { latinHypercube } from "@climodes/clustering";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { scatterFigure } from "../cluster/figures";
import { centroidColumns, displayHead } from "../cluster/tables";
import type { sampleSchema } from "./index";

export async function run(options: OptionsOf<typeof sampleSchema>, context: RunContext): Promise<Outcome> {
  const { n, candidates, centred } = options;
  const design = latinHypercube({ ...options, onProgress: context.onProgress, signal: context.signal });
  const variables = design.variables.map(({ name }) => name);
  const table = { columns: centroidColumns(design) };
  const place = centred ? "in its middle" : "at a random place in it";
  const choice = ` Of ${candidates} such designs, the one whose two closest samples are farthest apart was kept.`;
  return {
    headline: `A Latin hypercube of ${variables.join(", ")} with n = ${n}: every range has one sample in each of n equal strata.`,
    summary: { n, variables, minDistance: design.minDistance, samples: design.samples },
    tables: [displayHead("Samples", table)],
    files: () => ({ "samples.csv": table, "model.nc": design.toDataset() }),
    report: () => ({
      title: "Latin hypercube sample",
      figures: [scatterFigure(design)],
      method: [
        `Each range was cut into ${n} equal strata, and each stratum holds one sample, ${place}. The strata of different variables were paired at random.${candidates > 1 ? choice : ""}`,
      ],
      references: [
        "McKay, M. D., Beckman, R. J. and Conover, W. J. (1979). A comparison of three methods for selecting values of input variables in the analysis of output from a computer code. Technometrics 21, 239–245.",
      ],
    }),
  };
}
