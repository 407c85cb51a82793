export { counted } from "@climodes/core";

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
