import type { Progress } from "@climodes/core";
import { printable, type Output } from "./terminal";

export interface ProgressDisplay {
  readonly show: (progress: Progress) => void;
  /** Prints a line without tearing the bar. */
  say(line: string): void;
  readonly clear: () => void;
}

const BAR_WIDTH = 24;
const BAR_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 5000;
const ERASE_LINE = "\r\u001b[K";

/** A bar on a terminal, and a line every few seconds in a log. Quick work shows nothing. */
export function createProgressDisplay(output: Output, now: () => number = Date.now): ProgressDisplay {
  let lastShown = now();
  let isDrawn = false;

  function clear(): void {
    if (isDrawn) output.write(ERASE_LINE);
    isDrawn = false;
  }

  function show({ stage, done, total }: Progress): void {
    if (now() - lastShown < (output.isTTY ? BAR_INTERVAL_MS : LOG_INTERVAL_MS)) return;
    lastShown = now();
    const share = total > 0 ? Math.min(1, done / total) : 0;
    const percent = `${Math.floor(100 * share)} %`;
    isDrawn = output.isTTY === true;
    const bar = "█".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const line = `${bar} ${percent.padStart(5)} ${printable(stage)}`.slice(0, (output.columns || 80) - 1);
    output.write(isDrawn ? ERASE_LINE + line : `${printable(stage)}: ${percent}\n`);
  }

  function say(line: string): void {
    clear();
    output.write(`${line}\n`);
  }

  return { show, say, clear };
}
