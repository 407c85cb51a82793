/** Names for a message, cut short where there are many: "a, b, c and 40 more". */
export function listNames(names: readonly string[], most: number = 12): string {
  if (names.length <= most) return names.join(", ");
  return `${names.slice(0, most).join(", ")} and ${names.length - most} more`;
}

/** A number for a message, to so many significant digits and with no trailing zeros. */
export function shortNumber(value: number, digits: number = 4): string {
  return String(Number(value.toPrecision(digits)));
}

/** "1 mode" or "3 modes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
