import type { AnalysisDescription, OptionSchema } from "../http/describe-analysis";
import { element } from "./dom";

/** A data set or a saved model that an option can name. */
export interface InputChoice {
  readonly id: string;
  readonly label: string;
  readonly isModel: boolean;
}

/** Options after this many are folded away. */
const SHOWN_AT_FIRST = 12;

export function optionFields({ schema }: AnalysisDescription, inputs: readonly InputChoice[]): HTMLElement[] {
  const fields = Object.entries(schema.properties).map(([name, option]) => {
    const control = controlFor(name, option, schema.required?.includes(name) ?? false, inputs);
    const help = (option.description ?? "").replace(/\. Here: .*/, "");
    return element("label", {}, element("b", {}, name), control, element("small", {}, help));
  });
  const grid = (part: HTMLElement[]): HTMLElement => element("div", { className: "fields" }, ...part);
  const rest = fields.slice(SHOWN_AT_FIRST);
  const more = rest.length > 0 ? [element("details", {}, element("summary", {}, "More options"), grid(rest))] : [];
  return [grid(fields.slice(0, SHOWN_AT_FIRST)), ...more];
}

function controlFor(
  name: string,
  option: OptionSchema,
  required: boolean,
  inputs: readonly InputChoice[],
): HTMLElement {
  const usual = option.default === undefined ? "" : String(option.default);
  const select = (choices: { id: string; label: string }[]): HTMLElement => {
    const all = required ? choices : [{ id: "", label: usual ? `default (${usual})` : "default" }, ...choices];
    return element(
      "select",
      { name, required },
      ...all.map(({ id, label }) => element("option", { value: id }, label)),
    );
  };
  const named = (ids: readonly string[] = []): { id: string; label: string }[] => ids.map((id) => ({ id, label: id }));
  if (option["x-file"] === "input") {
    const wantsModel = option["x-text"] === "MODEL";
    const fitting = [...inputs].sort((a, b) => Number(a.isModel !== wantsModel) - Number(b.isModel !== wantsModel));
    return select([...named(option["x-keywords"]), ...fitting]);
  }
  if (option.enum) return select(named(option.enum));
  if (option.type === "boolean")
    return element("input", { name, type: "checkbox", defaultChecked: option.default === true });
  return element("input", { name, required, placeholder: usual || (option["x-text"] ?? "") });
}

/** What the user changed, as typed: the service reads the same short forms as the command line. */
export function chosenOptions(container: HTMLElement): Record<string, unknown> {
  const controls = [...container.querySelectorAll<HTMLInputElement>("[name]")];
  const entries = controls.flatMap(({ name, type, value, checked, defaultChecked }): [string, unknown][] => {
    if (type === "checkbox") return checked === defaultChecked ? [] : [[name, checked]];
    return value.trim() === "" ? [] : [[name, value.trim()]];
  });
  return Object.fromEntries(entries);
}
