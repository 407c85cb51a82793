import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { checkInteger } from "@climodes/core";
import { bundleSide } from "./bundle-side";
import { compare, type Comparison } from "./compare";
import { findCases } from "./find-cases";
import { growthTable, speedTable } from "./tables";

const USAGE = `npm run bench -- [CASE...] [--runs 3] [--growth]

Times climodes beside its peers on the same input, checks that the answers agree, and prints a table.
A CASE is the start of an id. --growth times climodes alone, at the usual size and at ten times that.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, growth: { type: "boolean" }, help: { type: "boolean" } },
});
const cases = await findCases(positionals);
const runs = checkInteger("--runs", Number(values.runs), 1);
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}; median of ${runs}.`;

if (!values.help) await bundleSide();
if (values.help) {
  console.log(`${USAGE}\n\n${cases.map(({ id, title }) => `  ${id.padEnd(22)}${title}`).join("\n")}`);
} else if (values.growth) {
  const alone = cases.filter(({ scales }) => scales).map((benchCase) => ({ ...benchCase, peers: [] }));
  const pairs = alone.map((benchCase): [Comparison, Comparison] => [
    compare(benchCase, runs),
    compare(benchCase, runs, 10),
  ]);
  console.log(`${growthTable(pairs)}\n\n${machine}`);
} else {
  const comparisons = cases.map((benchCase) => compare(benchCase, runs));
  console.log(`${speedTable(comparisons)}\n\n${machine}`);
  if (comparisons.some(({ peers }) => peers.some(({ measured }) => measured?.agrees === false))) process.exitCode = 1;
}
