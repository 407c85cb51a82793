// One step of one case, in a process of its own: side.ts FILE ID STEP FOLDER SCALE
import { loadCases } from "./find-cases";

const [file, id, step, folder, scale] = process.argv.slice(2);
const [benchCase] = (await loadCases(file)).filter((candidate) => candidate.id === id);
const peer = benchCase.peers.find(({ name }) => name === step)?.run;
const own = step === "prepare" ? benchCase.prepare : benchCase.run;
const run = typeof peer === "function" ? peer : own;
console.log(JSON.stringify((await run?.({ folder, scale: Number(scale) })) ?? {}));
