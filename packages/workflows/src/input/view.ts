import {
  findAxis,
  listNames,
  sourceView,
  type AxisKind,
  type DataSource,
  type Selection,
  type Variable,
} from "@climodes/core";
import type { RunContext } from "../workflow";
import { selectionOf } from "./options";
import { chooseVariables, type Choice } from "./read";

const AXIS_OF: Readonly<Record<string, AxisKind>> = {
  level: "level",
  lat: "lat",
  lon: "lon",
  time: "time",
  months: "time",
};

/**
 * The variables that `--var` names, or else all, within the selection and still unread.
 * A selection passes over a variable without its axis, such as a land mask, as long as another has it.
 */
export function chosenView(source: DataSource, choice: Choice, context: Pick<RunContext, "warn">): DataSource {
  const variables = choice.var ? chooseVariables(source, choice.var) : source.variables;
  const has = (variable: Variable, key: string): boolean => findAxis(variable, AXIS_OF[key]) !== undefined;
  const asked = Object.entries(selectionOf(choice)).filter(([, value]) => value !== undefined);
  const applies = (variable: Variable, key: string): boolean =>
    has(variable, key) || !variables.some((other) => has(other, key));
  const selections = new Map<Variable, Selection>();
  const failures = new Map<string, unknown>();
  for (const variable of variables) {
    const selection = Object.fromEntries(asked.filter(([key]) => applies(variable, key)));
    try {
      sourceView(source, new Map([[variable, selection]]));
      selections.set(variable, selection);
    } catch (cause) {
      // In a forecast centre's file, --level 500 means the variables that have that level.
      if (choice.var || (cause as { code?: string }).code !== "EMPTY_SELECTION") throw cause;
      failures.set(variable.name, cause);
    }
  }
  if (failures.size > 0) {
    const isSelected = [...selections.values()].some((selection) => Object.keys(selection).length === asked.length);
    if (!isSelected) throw [...failures.values()][0];
    context.warn(`Left out, having nothing within the selection: ${listNames([...failures.keys()])}.`);
  }
  return sourceView(source, selections);
}
