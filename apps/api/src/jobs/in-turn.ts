/** The same function, but each call waits until the one before it has ended. */
export function inTurn<Args extends unknown[], Result>(
  work: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  let turn: Promise<unknown> = Promise.resolve();
  return (...args) => {
    const result = turn.then(() => work(...args));
    turn = result.catch(() => undefined);
    return result;
  };
}
