import { ClimodesError } from "@climodes/core";
import { nonstationaryReturnLevels } from "@climodes/distributions";
import type { NonstationaryFit, NonstationaryLevelOptions, ReturnLevel } from "@climodes/distributions";

/** The levels of every month that the record has maxima for, with intervals by the delta method. */
export function monthlyLevels(
  fit: NonstationaryFit,
  options: NonstationaryLevelOptions,
): (ReturnLevel & { month: number })[] {
  return Array.from({ length: 12 }, (_, i) => i + 1).flatMap((month) => {
    try {
      return nonstationaryReturnLevels(fit, { ...options, month, interval: "delta" }).levels.map((level) => ({
        month,
        ...level,
      }));
    } catch (error) {
      if (error instanceof ClimodesError && error.code === "EMPTY_SELECTION") return [];
      throw error;
    }
  });
}
