import type { GridDefinition } from "./grids/definition";
import type { Message } from "./messages/message";

/**
 * Sorts fields into variables. A variable has its parameter's short name; where several would share one, each
 * adds what sets it apart, as in t_surface or prate_avg. Pressure levels and instants add nothing.
 */
export function groupMessages(messages: readonly Message[]): Map<string, Message[]> {
  const gridNumber = numberGrids();
  const traitsOf = ({ parameter, level, stepType, derived, grid }: Message): string[] => [
    derived === "probability" ? `${parameter.name}_${derived}` : parameter.name,
    level.type,
    stepType,
    derived === "probability" ? "" : (derived ?? ""),
    `grid${gridNumber(grid)}`,
  ];
  const groups = new Map<string, { traits: string[]; members: Message[] }>();
  for (const message of messages) {
    const traits = traitsOf(message);
    const key = String([traits, message.parameter.units]);
    const group = groups.get(key) ?? { traits, members: [] };
    group.members.push(message);
    groups.set(key, group);
  }

  const named = new Map<string, Message[]>();
  for (const { traits, members } of groups.values()) {
    let rivals = [...groups.values()].filter((other) => other.traits[0] === traits[0]);
    const words = [traits[0]];
    for (let i = 1; i < traits.length; i++) {
      const alike = rivals.filter((other) => other.traits[i] === traits[i]);
      if (alike.length < rivals.length && !["isobaricInhPa", "instant", ""].includes(traits[i])) words.push(traits[i]);
      rivals = alike;
    }
    let name = words.join("_");
    for (let copy = 2; named.has(name); copy++) name = `${words.join("_")}_${copy}`;
    named.set(name, members);
  }
  return named;
}

/** Grids count as one where they say the same, even if their bytes differ. */
function numberGrids(): (grid: GridDefinition) => number {
  const byContent = new Map<string, number>();
  const known = new Map<GridDefinition, number>();
  return (grid) => {
    if (!known.has(grid)) {
      const content = JSON.stringify([grid.points, grid.rows, grid.scanning, grid.geometry]);
      known.set(grid, byContent.get(content) ?? byContent.size + 1);
      byContent.set(content, known.get(grid) as number);
    }
    return known.get(grid) as number;
  };
}
