import { ClimodesError, reportProgress, type ProgressOptions } from "@climodes/core";
import { rowOf, zeros, type Matrix } from "@climodes/linalg";
import { diagnose } from "../dynamics/diagnose";
import type { Dynamics } from "../dynamics/dynamics";
import { fitDynamics } from "../dynamics/fit";
import { run, total } from "../dynamics/matrices";
import { holdsAt } from "../fields/anomalies";
import { groupsOf, type Group } from "../fields/recipes";
import { noSharedTime, sharedSpans, spansOf } from "../fields/spans";
import { createWorkspace, type Workspace } from "../kernels/workspace";
import { isInState, type Component, type ModelState } from "../model/state";
import { checkPairs, pairsOf } from "../time/pairs";
import { inSeason, seasonOfMonth } from "../time/season";
import { fitBaseline } from "./baseline";
import type { Inputs, TrainingRecord } from "./inputs";
import { regress } from "./regress";
import { truncate, type Means, type Member, type Truncated } from "./truncate";

export interface TrainingOptions extends ProgressOptions {
  /** Whether a raw time may be used. Nothing at all is learnt from the others. */
  readonly usable?: (time: number) => boolean;
  readonly workspace?: Workspace;
}

export function train(inputs: Inputs, options: TrainingOptions): ModelState {
  const { records, settings } = inputs;
  const means = { settings, workspace: options.workspace ?? workspaceFor(inputs) };
  const groups = checkedGroups(inputs);
  const members = records.map((record, i) => {
    reportProgress(options, "Preparing the variables", i, records.length);
    return memberOf(record, means, options.usable ?? (() => true));
  });
  const predictors = atSharedTimes(
    members.filter(({ record }) => isInState(record)),
    means,
  );
  const { dates } = predictors[0].spans;
  checkPairs(pairsOf(dates, settings.tau, settings.season), 1);

  const named = (among: readonly Member[], { members: names }: Group): Member[] =>
    names.flatMap((name) => among.filter(({ record }) => record.recipe.name === name));
  const stateGroups = groups.filter((group) => named(predictors, group).length > 0);
  const parts = stateGroups.map((group, i) => {
    reportProgress(options, "Finding the EOFs", i, stateGroups.length);
    return truncate(group, named(predictors, group), means);
  });
  const joined = { ...joinStates(parts), dates };
  const regressed = groups
    .filter((group) => !stateGroups.includes(group))
    .map((group) => regress(group, named(members, group)[0], joined, means));
  const systems = fitSystems({ ...joined, settings }, options);
  return {
    ...joined,
    settings,
    inputStep: records[0].dates.step,
    components: [...joined.components, ...regressed.map(({ component }) => component)],
    systems,
    warnings: [
      ...[...parts, ...regressed].flatMap(({ warnings }) => warnings),
      ...diagnose(settings.monthly ? systems.slice(1) : systems),
    ],
  };
}

/** Room for the largest group. */
export function workspaceFor(inputs: Inputs): Workspace {
  const bytesOf = ({ members }: Group): number =>
    total(inputs.records.map(({ recipe, values }) => (members.includes(recipe.name) ? values.data.byteLength : 0)));
  return createWorkspace(Math.max(...checkedGroups(inputs).map(bytesOf)));
}

function checkedGroups({ records, settings }: Inputs): Group[] {
  const groups = groupsOf(
    records.map(({ recipe }) => recipe.name),
    settings.modes,
  );
  const outside = records.filter((record) => !isInState(record)).map(({ recipe }) => recipe.name);
  const mixed = groups.find(({ members }) => members.length > 1 && members.some((name) => outside.includes(name)));
  if (!mixed) return groups;
  const message = `The group ${mixed.name} has a variable that is regressed on the state. Give that one its own modes.`;
  throw new ClimodesError("INVALID_OPTION", message);
}

function memberOf(record: TrainingRecord, { settings, workspace }: Means, usable: (time: number) => boolean): Member {
  const { dates } = record;
  const rows = run(0, dates.values.length).filter((row) => usable(dates.values[row]));
  const baseline = fitBaseline(record, rows, settings, workspace);
  const isKept = (time: number): boolean => usable(time) && holdsAt(baseline.climatology, time, dates);
  return { record, baseline, spans: spansOf(record, baseline.cells, settings, isKept) };
}

function atSharedTimes(members: readonly Member[], { settings }: Means): Member[] {
  const all = members.map(({ spans }) => spans);
  const shared = sharedSpans(all, (time) => inSeason(time, all[0].dates, settings.season));
  if (shared[0].first.length > 0) return members.map((member, i) => ({ ...member, spans: shared[i] }));
  throw noSharedTime(
    members.map(({ record }) => record),
    settings,
  );
}

type States = Pick<ModelState, "components" | "states" | "stateNames" | "varianceFraction">;

function joinStates(parts: readonly Truncated[]): States {
  const stateNames = parts.flatMap(({ names }) => names);
  const states: Matrix = zeros(parts[0].pcs.rows, stateNames.length);
  const components: Component[] = [];
  let firstState = 0;
  for (const { pcs, components: own } of parts) {
    for (let row = 0; row < pcs.rows; row++) rowOf(states, row).set(rowOf(pcs, row), firstState);
    for (const component of own) components.push({ ...component, firstState });
    firstState += pcs.cols;
  }
  const varianceFraction = Float64Array.from(parts.flatMap((part) => Array.from(part.varianceFraction)));
  return { components, states, stateNames, varianceFraction };
}

function fitSystems(
  { states, stateNames, dates, settings }: States & Pick<ModelState, "dates" | "settings">,
  progress: ProgressOptions,
): Dynamics[] {
  const seasons = [settings.season, ...(settings.monthly ? run(1, 12).map(seasonOfMonth) : [])];
  return seasons.map((season, month) => {
    reportProgress(progress, "Fitting the dynamics", month, seasons.length);
    const where = month > 0 ? ` in the window of month ${month}` : "";
    const pairs = checkPairs(pairsOf(dates, settings.tau, season), states.cols, where);
    return fitDynamics(states, pairs, stateNames);
  });
}
