export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

/** Runs what the user asked for, and shows its failure at the top of the page. */
export async function attempt(action: () => Promise<unknown>): Promise<void> {
  const problem = byId("problem");
  problem.hidden = true;
  await action().catch((error: Error) => Object.assign(problem, { hidden: false, textContent: error.message }));
}
