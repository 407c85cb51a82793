import { ClimodesError, findTimeDimension, listNames, squeeze, take, type Field } from "@climodes/core";
import { blockMaxima, peaksOverThreshold, type Extremes } from "@climodes/distributions";
import type { InputSource } from "../../../input/open";
import { readField, type Choice } from "../../../input/read";
import type { OptionsOf } from "../../../workflow";
import { readSeries, seriesOf, type NamedSeries } from "../read-series";
import type { copulaSchema } from "../schemas";

export interface Events {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** NaN where the rows have no dates and no rate is given. */
  readonly perYear: number;
  readonly warnings: readonly string[];
}

/** More rows a year than there are storms. */
const MOST_EVENTS_A_YEAR = 100;

export async function readPair(source: InputSource, choice: Choice): Promise<[NamedSeries, NamedSeries]> {
  const names =
    choice.var ??
    source.variables.filter(({ dims, attrs }) => dims.length > 0 && !attrs.date_part).map(({ name }) => name);
  const columns = names.length === 1 && twoColumns(await readField(source, { ...choice, var: names }));
  if (columns) return columns;
  if (names.length !== 2) {
    const cause = choice.var ? `--var names ${names.length}` : `${source.name} has ${names.length}`;
    throw new ClimodesError(
      "VARIABLE_AMBIGUOUS",
      `A copula joins two variables, but ${cause} (${listNames(names)}). Choose two with --var A,B.`,
    );
  }
  return [
    await readSeries(source, { ...choice, var: [names[0]] }),
    await readSeries(source, { ...choice, var: [names[1]] }),
  ];
}

/** An array of rows × 2, or one variable at two stations, as NAME[0] and NAME[1]. */
function twoColumns(given: Field): [NamedSeries, NamedSeries] | undefined {
  const field = squeeze(given);
  const across = field.dims.find((dim, axis) => field.shape[axis] === 2 && dim !== findTimeDimension(field));
  if (field.dims.length !== 2 || across === undefined) return undefined;
  const column = (j: number): NamedSeries =>
    seriesOf({ ...take(field, new Map([[across, [j]]])), name: `${field.name}[${j}]` });
  return [column(0), column(1)];
}

/** The pairs to fit: all rows, or those in which the first variable has a peak or a block's maximum. */
export function pickEvents(first: NamedSeries, second: NamedSeries, options: OptionsOf<typeof copulaSchema>): Events {
  const { threshold, block } = options;
  if (threshold !== undefined && block !== undefined)
    throw new ClimodesError("INVALID_OPTION", "--threshold and --block both pick the events. Choose one.");
  // A row that lacks either value was not observed.
  const paired = {
    time: first.time,
    values: first.values.map((value, row) => (Number.isNaN(second.values[row]) ? NaN : value)),
  };
  if (threshold !== undefined) return eventsAt(peaksOverThreshold(paired, options), second);
  if (block !== undefined) return eventsAt(blockMaxima(paired, options), second);

  const everyRow = { threshold: -Number.MAX_VALUE, minDistance: 0 };
  const perYear = options.perYear ?? (first.time ? peaksOverThreshold(paired, everyRow).rate : NaN);
  const warnings =
    perYear > MOST_EVENTS_A_YEAR
      ? [
          `Each of the ${Math.round(perYear)} rows a year counts as an independent event, which a time series' rows are not. Pick storms with --threshold or --block.`,
        ]
      : [];
  return { x: first.values, y: second.values, perYear, warnings };
}

function eventsAt({ values, rows, years, warnings }: Extremes, second: NamedSeries): Events {
  return {
    x: values,
    y: Float64Array.from(rows, (row) => second.values[row]),
    perYear: values.length / years,
    warnings,
  };
}
