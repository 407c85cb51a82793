import { dateOf } from "@climodes/core";
import { toMatrix, type Matrix } from "@climodes/linalg";
import { run } from "../dynamics/matrices";
import type { Moments } from "../kernels/smooth";
import type { Dates } from "../time/dates";
import { inSeason, seasonOfMonth } from "../time/season";

/** Of one variable's anomalies, cell by cell. */
export interface Statistics {
  readonly counts: Float64Array;
  readonly means: Float64Array;
  /** About those means, as C0 is: one row for all the times, and one for each monthly model. */
  readonly deviations: Matrix;
}

/** The monthly models' windows overlap, so each month is two parts: the days that the month before shares, and the rest. */
export function partsOf(dates: Dates): Int32Array {
  return Int32Array.from(dates.values, (time) => {
    const { month } = dateOf(time, dates.calendar ?? "standard");
    return 2 * (month - 1) + (inSeason(time, dates, seasonOfMonth(((month + 10) % 12) + 1)) ? 0 : 1);
  });
}

export function statisticsOf(byPart: readonly Moments[], monthly: boolean): Statistics {
  const over = (parts: readonly number[]): Moments => {
    const [counts, sums, squares] = (["counts", "sums", "squares"] as const).map((key) => {
      const sum = new Float64Array(byPart[0][key].length);
      for (const part of parts) byPart[part]?.[key].forEach((value, j) => (sum[j] += value));
      return sum;
    });
    return { counts, sums, squares };
  };
  const overall = over(run(0, byPart.length));
  const byMonth = run(0, monthly ? 12 : 0).map((month) => over([2 * month, 2 * month + 1, (2 * month + 2) % 24]));
  const means = overall.sums.map((sum, j) => sum / overall.counts[j] || 0);
  const deviations = [overall, ...byMonth].map(({ counts, sums, squares }) =>
    means.map((mean, j) => {
      const scatter = squares[j] - 2 * mean * sums[j] + counts[j] * mean ** 2;
      return scatter > 1e-13 * squares[j] ? Math.sqrt(scatter / Math.max(1, counts[j] - 1)) : 0;
    }),
  );
  return { counts: overall.counts, means, deviations: toMatrix(deviations) };
}
