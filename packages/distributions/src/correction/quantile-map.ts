import { countUpTo, mean } from "../numerics/order-statistics";

/**
 * The rising, piecewise linear function that keeps `lowest` and takes each ascending source to its target.
 * Equal sources share the mean of their targets. Beyond the last source it is a shift.
 */
export function quantileMap(lowest: number, sources: Float64Array, targets: Float64Array): (value: number) => number {
  const [from, to]: number[][] = [[], []];
  for (let start = 0, end = 0; start < sources.length; start = end) {
    end = countUpTo(sources, sources[start]);
    from.push(sources[start]);
    to.push(mean(targets.subarray(start, end)));
  }
  // Where the first target is below the series' minimum, order can be kept only by shifting all that lies below it.
  if (lowest < from[0] && lowest < to[0]) {
    from.unshift(lowest);
    to.unshift(lowest);
  }
  return (value) => {
    const i = Math.max(0, countUpTo(from, value) - 1);
    const isInside = value >= from[0] && i < from.length - 1;
    return to[i] + (value - from[i]) * (isInside ? (to[i + 1] - to[i]) / (from[i + 1] - from[i]) : 1);
  };
}
