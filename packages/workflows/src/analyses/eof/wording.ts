export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** "1 mode" or "3 modes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
