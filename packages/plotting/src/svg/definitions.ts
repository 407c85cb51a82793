import { element } from "./markup";

/** What the panels of a figure share, such as coastlines, is written once. */
export interface Definitions {
  /** Markup that repeats `body`. */
  reuse(body: string): string;
  /** Shows only what lies inside a path. */
  clip(outline: string, ...children: readonly string[]): string;
  markup(): string;
}

export function createDefinitions(): Definitions {
  const defined = new Map<string, string>();
  // Names come from the content, so the figures of one page cannot take each other's definitions by mistake.
  const define = (name: string, body: string): string => {
    const id = `${name}-${hash(body)}`;
    if (!defined.has(id)) defined.set(id, element(name, { id }, body));
    return id;
  };
  return {
    reuse: (body) => element("use", { "xlink:href": `#${define("g", body)}` }),
    clip: (outline, ...children) =>
      element("g", { "clip-path": `url(#${define("clipPath", element("path", { d: outline }))})` }, ...children),
    markup: () => element("defs", {}, ...defined.values()),
  };
}

/** FNV-1a, and the length. */
function hash(text: string): string {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return (state >>> 0).toString(36) + text.length.toString(36);
}
