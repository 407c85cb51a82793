/** A computation that pauses only where its data is still on disk, so one text serves memory and files. */
export type Work<Result> = Generator<Promise<unknown>, Result, unknown>;

export function* wait<Value>(value: Value | Promise<Value>): Work<Value> {
  return value instanceof Promise ? ((yield value) as Value) : value;
}

/** Runs work on data in memory, which never pauses. */
export function runNow<Result>(work: Work<Result>): Result {
  const step = work.next();
  if (!step.done) throw new Error("Work on data in memory waited for a file.");
  return step.value;
}

export async function runWaiting<Result>(work: Work<Result>): Promise<Result> {
  for (let step = work.next(); ; step = work.next(await step.value)) if (step.done) return step.value;
}
