import { quickselect, range } from "d3-array";

const LEAF = 8;

/** A k-d tree over triples x, y, z. The search gives the nearest point within a distance, or −1. */
export function createNearestSearch(points: Float64Array): (target: readonly number[], within: number) => number {
  const order = range(points.length / 3).filter((point) => !Number.isNaN(points[3 * point]));
  const build = (first: number, last: number, axis: number): void => {
    if (last - first < LEAF) return;
    const middle = (first + last) >> 1;
    quickselect(order, middle, first, last, (a, b) => points[3 * Number(a) + axis] - points[3 * Number(b) + axis]);
    build(first, middle - 1, (axis + 1) % 3);
    build(middle + 1, last, (axis + 1) % 3);
  };
  build(0, order.length - 1, 0);

  let [best, least] = [-1, 0];
  let target: readonly number[] = [];
  const consider = (point: number): void => {
    const at = 3 * point;
    const squared =
      (points[at] - target[0]) ** 2 + (points[at + 1] - target[1]) ** 2 + (points[at + 2] - target[2]) ** 2;
    if (squared >= least) return;
    best = point;
    least = squared;
  };
  const visit = (first: number, last: number, axis: number): void => {
    if (last - first < LEAF) {
      for (let k = first; k <= last; k++) consider(order[k]);
      return;
    }
    const middle = (first + last) >> 1;
    const beyond = target[axis] - points[3 * order[middle] + axis];
    consider(order[middle]);
    if (beyond < 0) visit(first, middle - 1, (axis + 1) % 3);
    if (beyond >= 0 || beyond ** 2 < least) visit(middle + 1, last, (axis + 1) % 3);
    if (beyond >= 0 && beyond ** 2 < least) visit(first, middle - 1, (axis + 1) % 3);
  };
  return (wanted, within) => {
    // Searches come in order along the page, so the last answer is a close first guess.
    const previous = best;
    target = wanted;
    best = -1;
    least = within ** 2;
    if (previous >= 0) consider(previous);
    visit(0, order.length - 1, 0);
    return best;
  };
}
