import { createRandom, createTable, timeOf, type Table } from "@climodes/core";
import type { Demonstration } from "../../workflow";

const FILE = "synthetic-sea-states.csv";
const STEPS = 2920;
const STEP_SECONDS = 6 * 3600;

/** Typical height (m), steepness and direction (°) of each wave system. The wind sea straddles north. */
const SYSTEMS = [
  { name: "swell", height: 1.7, steepness: 0.007, direction: 285, spread: 12 },
  { name: "wind sea", height: 1.0, steepness: 0.026, direction: 5, spread: 22 },
  { name: "storm", height: 3.4, steepness: 0.024, direction: 225, spread: 15 },
];

export function demonstrations(seed: number): Demonstration[] {
  const data = { [FILE]: seaStates(seed) };
  const shared = { files: [FILE], var: ["hs", "tp", "dp"], directional: ["dp"] };
  return [
    { title: "Sea states", workflow: "cluster", data, options: { ...shared, k: 16, compare: true } },
    {
      title: "A map of sea states",
      workflow: "cluster",
      data,
      options: { ...shared, method: "som", grid: [5, 5], topology: "hexagonal", classes: "system" },
    },
  ];
}

/** Two years of six-hourly waves, in spells of one system at a time, and higher in winter. */
function seaStates(seed: number): Table {
  const random = createRandom(seed);
  const [hs, tp, dp, system]: [number[], number[], number[], string[]] = [[], [], [], []];
  let [current, energy] = [SYSTEMS[0], 0];
  for (let step = 0; step < STEPS; step++) {
    if (random.uniform() < 0.15) current = SYSTEMS[Math.floor(2.4 * random.uniform())];
    energy = 0.8 * energy + 0.6 * random.normal();
    const height = current.height * Math.exp(0.28 * energy + 0.2 * Math.cos((4 * Math.PI * step) / STEPS));
    const steepness = current.steepness * Math.exp(0.2 * random.normal());
    hs.push(Number(height.toFixed(2)));
    tp.push(Number(Math.sqrt((2 * Math.PI * height) / (9.81 * steepness)).toFixed(1)));
    dp.push(Math.round(current.direction + current.spread * random.normal() + 360) % 360);
    system.push(current.name);
  }
  const start = timeOf({ year: 2001, month: 1, day: 1 }, "standard");
  const values = Float64Array.from(hs, (_, step) => start + step * STEP_SECONDS);
  return createTable({ hs, tp, dp, system }, { values, calendar: "standard" });
}
