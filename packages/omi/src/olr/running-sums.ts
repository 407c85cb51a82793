import { allocateLike, SECONDS_PER_DAY } from "@climodes/core";
import { cellCount, mapAt, mapMeans, type Maps } from "./maps";

/** How far a step's mean over the tropics may lie from a whole multiple of one step's. */
const LARGEST_DEPARTURE = 0.2;

/**
 * Some reanalyses add each step to the sum since the start of its forecast. The mean over the tropics hardly changes
 * in a day, so such sums show as 1, 2, 3, … times that of one step. They become amounts per step; other data stays.
 */
export function undoRunningSums(maps: Maps, warnings: string[]): Maps {
  const times = maps.time.values;
  const means = mapMeans(maps);
  const oneStep = means.reduce((least, mean) => (Math.abs(mean) < Math.abs(least) ? mean : least), Infinity);
  const counts = means.map((mean) => Math.round(mean / oneStep));
  const interval = times.reduce((least, time, i) => (i > 0 ? Math.min(least, time - times[i - 1]) : least), Infinity);
  const follows = (step: number): boolean => times[step] - times[step - 1] === interval && counts[step - 1] > 0;
  const fits = (count: number, step: number): boolean =>
    Number.isNaN(count) ||
    (count >= 1 &&
      count * interval <= SECONDS_PER_DAY &&
      Math.abs(means[step] / oneStep / count - 1) < LARGEST_DEPARTURE);
  const restarts = counts.filter((count, step) => count === 1 && counts[step + 1] === 2).length;
  if (restarts < (times.length * interval) / SECONDS_PER_DAY / 2 || !counts.every(fits)) return maps;

  const cells = cellCount(maps);
  const data = allocateLike(maps.data);
  counts.forEach((count, step) => {
    const before = count > 1 && follows(step) ? mapAt(maps, step - 1) : undefined;
    // Where the sum before is not at hand, the mean step of the whole sum has to do.
    const amounts = mapAt(maps, step).map((sum, cell) => (before ? sum - before[cell] : sum / count));
    data.set(amounts, step * cells);
  });
  warnings.push(`${maps.name} is summed from the start of each forecast, so the differences between steps were taken.`);
  return { ...maps, data };
}
