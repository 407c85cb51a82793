import { element } from "./dom";

export interface Inspection {
  readonly format: string;
  readonly variables: readonly { name: string; dims: string[]; shape: number[]; units?: string }[];
  readonly time?: { first: string; last: string; steps: number };
}

export function describeContents(name: string, { format, variables, time }: Inspection): HTMLElement[] {
  const row = (tag: "th" | "td", cells: string[]): HTMLElement =>
    element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const period = time ? `, ${time.steps} times from ${time.first} to ${time.last}` : "";
  const rows = variables.map((variable) =>
    row("td", [
      variable.name,
      variable.dims.map((dim, i) => `${dim} ${variable.shape[i]}`).join(" × "),
      variable.units ?? "",
    ]),
  );
  return [
    element("p", {}, element("b", {}, name), `: ${format}${period}`),
    element("table", {}, row("th", ["Variable", "Dimensions", "Units"]), ...rows),
  ];
}
