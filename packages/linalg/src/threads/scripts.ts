/** Slots of a job's counters, which all threads share. */
export const NEXT_CHUNK = 0;
export const CHUNKS_DONE = 1;
export const FAILED = 2;

/**
 * A worker takes chunks until none is left. It allocates too little for V8 ever to collect, which
 * would keep every shared array that it has seen alive, so it collects by itself: when it falls idle,
 * and when the caller says that much has gone by.
 */
const WORKER = `
const { workerData: { port }, parentPort } = process.getBuiltinModule("node:worker_threads");
globalThis[Symbol.for("climodes.worker")] = true;
const tasks = new Map();
let collectGarbage, timer;
function collect() {
  if (!collectGarbage) {
    process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
    collectGarbage = process.getBuiltinModule("node:vm").runInNewContext("gc");
  }
  collectGarbage();
}
port.on("message", ({ id, source, job, chunks, counters, collectsSoon }) => {
  try {
    if (source) tasks.set(id, new Function(source + ";return task.default")());
    for (let chunk; (chunk = Atomics.add(counters, ${NEXT_CHUNK}, 1)) < chunks; ) {
      tasks.get(id)(job, chunk);
      Atomics.add(counters, ${CHUNKS_DONE}, 1);
      Atomics.notify(counters, ${CHUNKS_DONE});
    }
  } catch (error) {
    port.postMessage({ code: error?.name === "ClimodesError" ? error.code : undefined, message: String(error?.message ?? error) });
    Atomics.store(counters, ${FAILED}, 1);
    Atomics.notify(counters, ${CHUNKS_DONE});
  }
  clearTimeout(timer);
  timer = setTimeout(collect, 300);
  if (collectsSoon) setImmediate(collect);
});
parentPort.postMessage("ready");
`;

/** The caller blocks while it waits and hears no event, so another thread owns the workers and notes a death. */
export const SUPERVISOR = `
const { Worker, workerData: { ports, deaths }, parentPort } = process.getBuiltinModule("node:worker_threads");
let starting = ports.length;
for (const port of ports) {
  new Worker(${JSON.stringify(WORKER)}, { eval: true, workerData: { port }, transferList: [port] })
    .on("message", () => --starting || parentPort.postMessage("ready"))
    .on("error", () => {})
    .on("exit", () => { Atomics.add(deaths, 0, 1); parentPort.postMessage("died"); });
}
`;
