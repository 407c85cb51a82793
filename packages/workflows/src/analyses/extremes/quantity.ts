import { textAttribute, type Attributes, type Dataset, type Variable } from "@climodes/core";
import { withUnits } from "../../report/with-units";

/** What was analysed, for labels and messages. */
export interface Quantity {
  readonly name: string;
  readonly units?: string;
}

export function quantityOf({ name, attrs }: Variable): Quantity {
  const units = textAttribute(attrs, "units")?.trim();
  return { name, units: units && units !== "1" ? units : undefined };
}

/** "Hs (m)", or with other words before the units: "Scale (m)". */
export function labelOf({ name, units }: Quantity, words: string = name): string {
  return withUnits(words, units);
}

/** A stored model that remembers its variables, so that `apply` finds them in new data. */
export function withQuantities(model: Dataset, quantities: readonly Quantity[], attrs: Attributes = {}): Dataset {
  return {
    ...model,
    attrs: { ...model.attrs, ...attrs, climodes_variables: JSON.stringify(quantities, ["name", "units"]) },
  };
}

/** A model that a program saved through the library has no names; `fallback` then gives them. */
export function storedQuantities({ attrs }: Dataset, fallback: readonly string[] = ["value"]): Quantity[] {
  const stored = textAttribute(attrs, "climodes_variables");
  return stored ? (JSON.parse(stored) as Quantity[]) : fallback.map((name) => ({ name }));
}

export function unitWarnings(fitted: Quantity, given: Quantity): string[] {
  if (!fitted.units || !given.units || fitted.units === given.units) return [];
  return [
    `The fit is in ${fitted.units}, but ${given.name} is in ${given.units}. Nothing is converted, so the results hold only if those are the same.`,
  ];
}
