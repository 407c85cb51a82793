import { expect, it } from "vitest";
import { chooseK } from "./choose-k";

it.each([
  ["passes over a k = 2 that noise matches", [1, 0.9999], [0.8, 0.9], [0.95, 0.8], 4, true],
  ["takes a k = 2 that is clearly above the noise", [1, 0.9], [0.8, 0.9], [0.95, 0.8], 2, true],
  ["keeps a perfect k where noise is almost perfect too", [0.6, 1], [1, 0.999], [0.997, 0.95], 3, true],
  ["takes the closest where none stands out", [0.9, 1], [0.8, 0.82], [0.7, 0.8], 3, false],
])("chooseK %s", (_, two, three, four, k, standsOut) => {
  const scores = [two, three, four].map(([classifiability, upper], i) => ({
    k: i + 2,
    classifiability,
    noise: { upper },
  }));
  expect(chooseK(scores)).toMatchObject({ chosen: { k }, standsOut });
});
