/** "Hs (m)", or the words alone where there are no units. */
export function withUnits(words: string, units: string | undefined): string {
  return units ? `${words} (${units})` : words;
}
