import { checkInteger, ClimodesError, textAttribute, type Field } from "@climodes/core";
import { multiply, toMatrix, zeros, type InputMatrix, type Matrix } from "@climodes/linalg";
import { gridOf, firstDimension, namesIn, numberedDimension, prepend, sequence } from "./data/grid";
import { sampleDimension, toFields } from "./data/input";
import { samplesFirst } from "./data/samples";
import { atSteps, sharedSteps } from "./data/shared-times";

type Data = Field | InputMatrix | readonly ArrayLike<number>[];

/** Series over time: a model's `pcs()`, any Field of times × series or of times alone, or plain rows. */
type Series = Data | ArrayLike<number>;

/**
 * The correlation of each series with every cell of any field, over the times at which both have
 * values: series × the field's grid. It is 0 where either never varies, and NaN with under two values.
 */
export function correlationMaps(series: Series, field: Data): Field {
  const correlation = ({ products, seriesSquares, cellSquares }: Sums): number =>
    seriesSquares > 0 && cellSquares > 0
      ? Math.max(-1, Math.min(1, products / Math.sqrt(seriesSquares * cellSquares)))
      : 0;
  const maps = relate(series, field, 1, correlation);
  return { ...maps, attrs: { long_name: `Correlation with ${maps.name}` } };
}

/** The same for the covariance, which divides by the number of times less `ddof` (1 unless given). */
export function covarianceMaps(series: Series, field: Data, options: { readonly ddof?: number } = {}): Field {
  const ddof = checkInteger("ddof", options.ddof ?? 1, 0);
  const maps = relate(series, field, ddof, ({ products, count }) => products / (count - ddof));
  const units = textAttribute(maps.attrs, "units");
  return { ...maps, attrs: { long_name: `Covariance with ${maps.name}`, ...(units && { units }) } };
}

/** About the means of the times that a series and a cell share. */
interface Sums {
  readonly count: number;
  readonly products: number;
  readonly seriesSquares: number;
  readonly cellSquares: number;
}

function relate(givenSeries: Series, givenField: Data, lost: number, measure: (sums: Sums) => number): Field {
  const isFlat = typeof (givenSeries as ArrayLike<unknown>)[0] === "number";
  const rows = isFlat ? Array.from(givenSeries as ArrayLike<number>, (value) => [value]) : (givenSeries as Data);
  const [series, field] = [rows, givenField]
    .map((data) => toFields(data)[0])
    .map((own) => samplesFirst(own, sampleDimension(own)));
  if (series.dims.length > 2) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `${series.name} has the dimensions ${series.dims.join(", ")}. Give times × series.`,
    );
  }
  const [p, x] = sharedSteps(series, field).map((steps, i) => split(atSteps([series, field][i], steps)));
  const over = (a: Matrix, b: Matrix): Float64Array => multiply(a, b, { transposeA: true }).data;
  const squared = (a: Matrix): Matrix => ({ ...a, data: a.data.map((value) => value * value) });
  const [counts, sumP, sumX] = [over(p.valid, x.valid), over(p.values, x.valid), over(p.valid, x.values)];
  const [sumPX, sumPP, sumXX] = [
    over(p.values, x.values),
    over(squared(p.values), x.valid),
    over(p.valid, squared(x.values)),
  ];
  const data = counts.map((count, i) => {
    if (count <= lost) return NaN;
    const products = sumPX[i] - (sumP[i] * sumX[i]) / count;
    return measure({
      count,
      products,
      seriesSquares: sumPP[i] - sumP[i] ** 2 / count,
      cellSquares: sumXX[i] - sumX[i] ** 2 / count,
    });
  });

  const grid = gridOf(field);
  if (isFlat || series.dims.length === 1) return { ...grid, data };
  const own = firstDimension(gridOf(series));
  const isFree = !namesIn(grid).includes(own.name);
  return {
    ...prepend([isFree ? own : numberedDimension("mode", [...sequence(own.length, 1)], namesIn(grid))], grid),
    data,
  };
}

/** Each column less its first valid value, which keeps the digits of its sums, with 0 in the gaps; and 1 outside them. */
function split({ name, shape: [rows], data }: Field): { values: Matrix; valid: Matrix } {
  const cols = data.length / rows;
  const [values, valid, origin] = [toMatrix({ rows, cols, data }), zeros(rows, cols), new Float64Array(cols).fill(NaN)];
  for (let i = 0; i < data.length; i++) {
    if (Math.abs(data[i]) === Infinity)
      throw new ClimodesError("NOT_FINITE", `${name} has infinite values. Mark them as missing, with NaN.`);
    if (Number.isNaN(origin[i % cols])) origin[i % cols] = data[i];
    valid.data[i] = Number(!Number.isNaN(data[i]));
    values.data[i] = valid.data[i] ? data[i] - origin[i % cols] : 0;
  }
  return { values, valid };
}
