import { ClimodesError, findByName } from "@climodes/core";
import { gram, multiply, solve } from "@climodes/linalg";
import { pickColumns, pickRows, run } from "../dynamics/matrices";
import type { Group } from "../fields/recipes";
import { pickSpans } from "../fields/spans";
import { statesOf, type Component, type ModelState } from "../model/state";
import { describeSpan, rowFinder, ticksOf } from "../time/dates";
import { fewestPairs } from "../time/pairs";
import { truncate, type Means, type Member, type Truncated } from "./truncate";

type Trained = Pick<ModelState, "components" | "states" | "dates">;

/** Another data set as a function of the states: its PCs are Rx, so its patterns are Rᵀ times its EOFs. */
export function regress(
  group: Group,
  member: Member,
  { components, states, dates }: Trained,
  means: Means,
): Pick<Truncated, "warnings"> & { readonly component: Component } {
  const { name, regressOn = "all" } = member.record.recipe;
  const choices = [
    ...components.map((component) => ({ name: component.recipe.name, columns: statesOf(component) })),
    { name: "all", columns: run(0, states.cols) },
  ];
  const { columns } = findByName(choices, regressOn, `The state, on which ${name} is to be regressed,`);
  const [find, ticks] = [rowFinder(dates), ticksOf(member.spans.dates)];
  const shared = run(0, ticks.length).filter((row) => find(ticks[row]) >= 0);
  if (shared.length < fewestPairs(columns.length)) {
    const message = `${name} (${describeSpan(member.record.dates)}) shares ${shared.length} times with the states (${describeSpan(dates)}), too few for a regression. Give records that overlap.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const modes = group.modes ?? Math.min(columns.length, member.baseline.cells.length);
  const own = truncate({ ...group, modes }, [{ ...member, spans: pickSpans(member.spans, shared) }], means);
  const rows = shared.map((row) => find(ticks[row]));
  const predictors = pickColumns(pickRows(states, rows), columns);
  const slopes = solve(gram(predictors), multiply(predictors, own.pcs, { transposeA: true }));
  const [component] = own.components;
  const patterns = multiply(slopes, component.patterns);
  return { component: { ...component, firstState: columns[0], patterns }, warnings: own.warnings };
}
