export type MarkupAttributes = Readonly<Record<string, string | number | undefined | false>>;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text on one line, without the characters that XML forbids. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** An element. Attributes are escaped; children are markup already. */
export function element(name: string, attributes: MarkupAttributes, ...children: readonly string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return "";
    return ` ${key}="${typeof value === "number" ? round(value) : escapeMarkup(value)}"`;
  });
  const content = children.join("");
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export function translate(x: number, y: number, ...children: readonly string[]): string {
  return element("g", { transform: `translate(${round(x)},${round(y)})` }, ...children);
}

export function round(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
