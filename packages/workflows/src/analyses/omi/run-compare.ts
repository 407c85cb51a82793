import { ClimodesError, createTable, formatDate } from "@climodes/core";
import { compareEofs, compareIndices, cropEofs, type OmiEofs, type PairComparison, type Pcs } from "@climodes/omi";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { eofComparisonFigures, indexComparisonFigures } from "./comparison-figures";
import type { compareSchema } from "./index";
import { findSaved, readSavedEofs, readSavedIndex } from "./read-saved";
import { KILADIS_2014 } from "./references";

type Options = OptionsOf<typeof compareSchema>;

export async function run(options: Options, context: RunContext): Promise<Outcome> {
  const first = await findSaved(options.first, "index.csv", options, context);
  const isIndex = first.holds === "index";
  const second = await findSaved(options.second, isIndex ? "index.csv" : "model.nc", options, context);
  if (isIndex !== (second.holds === "index")) {
    const [index, eofs] = isIndex ? [first, second] : [second, first];
    const message = `${index.name} is an index, but ${eofs.name} holds EOFs. Compare two of the same kind.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  if (isIndex ? options.lat : options.time)
    context.warn("--time selects from indices, and --lat from EOFs. The other has no effect.");
  if (isIndex) return twoIndices(await readSavedIndex(first, options.time), await readSavedIndex(second), options);
  const sets = [await readSavedEofs(first, context), await readSavedEofs(second, context)];
  const [a, b] = sets.map((eofs) => (options.lat ? cropEofs(eofs, options.lat) : eofs));
  if (a.pairs.length !== b.pairs.length) {
    context.warn(
      `The sets have ${a.pairs.length} and ${b.pairs.length} days, so only those that both have are compared.`,
    );
  }
  return twoEofSets(a, b, options);
}

function twoIndices(first: Pcs, second: Pcs, { tolerance }: Options): Outcome {
  const { shared, ...scores } = compareIndices(first, second, { absolute: tolerance, relative: 0 });
  const { values, calendar } = shared[0].time;
  const dates = Array.from(values, (time) => formatDate(time, calendar));
  const parts = { PC1: scores.pc1, PC2: scores.pc2, Amplitude: scores.amplitude };
  return {
    headline:
      `On their ${dates.length} common days the indices ${verdict(scores.close, tolerance)}. ` +
      `Their bivariate correlation is ${scores.bivariateCorrelation.toFixed(4)}, and ${(100 * scores.samePhase).toFixed(1)} % of days have the same phase.`,
    summary: { compared: "indices", days: dates.length, period: [dates[0], dates.at(-1)], ...scores },
    tables: [
      {
        title: "Agreement",
        columns: ["", "Correlation", "RMS difference", "Largest difference"],
        rows: Object.entries(parts).map(([name, part]) => [
          name,
          part.correlation,
          part.rmsDifference,
          part.largestDifference,
        ]),
      },
    ],
    files: () => ({
      "comparison.csv": createTable({
        date: dates,
        firstPc1: shared[0].pc1,
        firstPc2: shared[0].pc2,
        secondPc1: shared[1].pc1,
        secondPc2: shared[1].pc2,
      }),
    }),
    report: () => ({
      title: "Two MJO indices compared",
      figures: indexComparisonFigures(shared),
      method: [
        "The indices are matched by date and taken as they are: neither is normalised again, turned or reversed.",
      ],
      references: [KILADIS_2014],
    }),
  };
}

function twoEofSets(first: OmiEofs, second: OmiEofs, { tolerance }: Options): Outcome {
  const { close, days } = compareEofs(first, second, { absolute: tolerance, relative: 0 });
  const byDay = (of: (day: PairComparison) => number): number[] => days.map(of);
  const columns = {
    correlation1: byDay(({ eof1 }) => eof1.correlation),
    correlation2: byDay(({ eof2 }) => eof2.correlation),
    largestDifference: byDay(({ eof1, eof2 }) => Math.max(eof1.largestDifference, eof2.largestDifference)),
    planeAngle: byDay(({ planeAngle }) => planeAngle),
  };
  const lowestCorrelation = [columns.correlation1, columns.correlation2].map((values) => Math.min(...values));
  const [largestDifference, largestPlaneAngle] = [columns.largestDifference, columns.planeAngle].map((values) =>
    Math.max(...values),
  );
  return {
    headline:
      `The two sets of EOFs ${verdict(close, tolerance)}. At worst EOF1 correlates at ${lowestCorrelation[0].toFixed(4)} and EOF2 at ` +
      `${lowestCorrelation[1].toFixed(4)}, and their planes are ${largestPlaneAngle.toFixed(2)}° apart.`,
    summary: { compared: "eofs", days: days.length, close, lowestCorrelation, largestDifference, largestPlaneAngle },
    files: () => ({ "comparison.csv": createTable({ dayOfYear: days.map((_, i) => i + 1), ...columns }) }),
    report: () => ({
      title: "Two sets of MJO EOFs compared",
      figures: eofComparisonFigures(days),
      method: [
        "Each day's EOFs are correlated over all cells. The angle between two pairs' planes does not depend on their signs or on a rotation within the plane.",
      ],
      references: [KILADIS_2014],
    }),
  };
}

function verdict(close: boolean, tolerance: number): string {
  return close ? `agree within ${tolerance}` : `differ by more than ${tolerance}`;
}
