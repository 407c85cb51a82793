import { ClimodesError, counted, listNames, shortNumber, type Variable } from "@climodes/core";
import { sequence } from "../data/grid";
import type { Moments } from "../kernels/moments";
import { settingFor, type StackOptions } from "./options";

/** What was left out or filled, over all variables. */
export interface GapReport {
  /** Time steps with no value at all. */
  readonly skippedTimes: number;
  /** Cells with no value at any time, such as land. */
  readonly maskedCells: number;
  /** Cells with too few values. */
  readonly droppedCells: number;
  readonly filledValues: number;
}

export interface KeptCells extends Omit<GapReport, "skippedTimes"> {
  readonly cells: Int32Array;
  readonly warnings: readonly string[];
}

/** A table's column may be empty, as a cell of a grid may. A whole grid may not. */
export function checkHasValues(variables: readonly Variable[], moments: readonly Moments[]): void {
  const empty = variables.find((_, i) => moments[i].origin.length > 1 && moments[i].origin.every(Number.isNaN));
  if (empty)
    throw new ClimodesError("NO_VALID_DATA", `${empty.name} has no valid value. Check the variable and the selection.`);
}

/** Which cells of each variable take part, given how many of its `steps` values each one lacks. */
export function keepCells(
  names: readonly string[],
  moments: readonly Moments[],
  steps: number,
  options: StackOptions,
): KeptCells[] {
  const kept = names.map((name, i) => keepCellsOf(name, moments[i], steps, options));
  const noneLeft = kept.every(({ cells }) => cells.length === 0);
  const lost = names.filter((_, i) => kept[i].cells.length === 0 && (noneLeft || moments[i].missing.length > 1));
  if (lost.length === 0) return kept;
  const message = `No cell of ${listNames(lost)} has values at enough of its times. Lower --min-valid, or use --missing mean or fill.`;
  throw new ClimodesError("MISSING_VALUES", message);
}

function keepCellsOf(name: string, { missing }: Moments, steps: number, options: StackOptions): KeptCells {
  const { missing: treatment = "drop" } = options;
  const fillValue = settingFor(options.fillValue, name);
  const minValid = settingFor(options.minValid, name) ?? (treatment === "drop" && fillValue === undefined ? 0.9 : 0);
  const seen = sequence(missing.length).filter((cell) => missing[cell] < steps);
  const cells = seen.filter((cell) => steps - missing[cell] >= minValid * steps - 1e-9);
  const filledValues = cells.reduce((total, cell) => total + missing[cell], 0);
  const droppedCells = seen.length - cells.length;
  const share = `${shortNumber(100 * minValid, 6)}%`;

  const lostColumn = missing.length === 1 && cells.length === 0;
  if (treatment === "error" && filledValues > 0) {
    const message = `${name} has gaps that move in time (${counted(filledValues, "value")}). Treat them with --missing drop, mean or fill.`;
    throw new ClimodesError("MISSING_VALUES", message);
  }
  const method = treatment === "fill" ? "estimates from the leading modes (DINEOF)" : "the cell's mean";
  const warnings = [
    lostColumn && `Left out ${name}, which has values at ${steps - missing[0]} of the ${steps} times.`,
    !lostColumn &&
      droppedCells > 0 &&
      `Left out ${counted(droppedCells, "cell")} of ${name} with values at under ${share} of the times.`,
    filledValues > 0 && `Filled ${counted(filledValues, "missing value")} of ${name} with ${fillValue ?? method}.`,
  ].filter((warning) => warning !== false);
  return { cells, maskedCells: missing.length - seen.length, droppedCells, filledValues, warnings };
}
