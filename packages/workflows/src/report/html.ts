/** Markup, as opposed to text. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | number | false | undefined | readonly Part[];

/** A template in which everything that is not markup already is escaped, so that text can never become markup. */
export function markup(strings: TemplateStringsArray, ...parts: readonly Part[]): Html {
  return new Html(strings.reduce((page, string, i) => page + written(parts[i - 1]) + string));
}

function written(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (part === false || part === undefined) return "";
  if (typeof part === "object") return part.map(written).join("");
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
