import type { Coordinate, DataSource, Variable } from "@climodes/core";

/** Closes a source, and returns one that opens it again when it is read. */
type Park = (source: DataSource, reopen: () => Promise<DataSource>) => Promise<DataSource>;

/** Lets thousands of files be one record: one is open at a time, and equal grids are kept once. */
export function createParking(): Park {
  const known = new Map<string, Coordinate>();
  const shared = ([name, coordinate]: [string, Coordinate]): [string, Coordinate] => {
    const earlier = known.get(name) ?? coordinate;
    known.set(name, earlier);
    const isSame =
      earlier.values.length === coordinate.values.length &&
      earlier.values.every((value, i) => Object.is(value, coordinate.values[i]));
    return [name, isSame ? { ...coordinate, values: earlier.values } : coordinate];
  };
  const describe = ({ name, dims, shape, coords, attrs }: Variable): Variable => {
    return { name, dims, shape, attrs, coords: Object.fromEntries(Object.entries(coords).map(shared)) };
  };

  let current: { reopen: unknown; source: DataSource } | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = <Result>(job: () => Promise<Result>): Promise<Result> =>
    (queue = queue.then(job, job)) as Promise<Result>;
  const release = async (): Promise<void> => {
    const last = current;
    current = undefined;
    await last?.source.close();
  };

  return async (source, reopen) => {
    const { name, format, attrs, variables } = source;
    await source.close();
    const read: DataSource["read"] = (variable, selection) =>
      inTurn(async () => {
        if (current?.reopen !== reopen) await release();
        current ??= { reopen, source: await reopen() };
        return current.source.read(variable, selection);
      });
    return { name, format, attrs, variables: variables.map(describe), read, close: () => inTurn(release) };
  };
}
