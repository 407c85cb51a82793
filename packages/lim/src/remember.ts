/** A function that works each key out once. */
export function remember<Key, Value>(
  compute: (key: Key) => Value,
  identify: (key: Key) => unknown = (key) => key,
): (key: Key) => Value {
  const known = new Map<unknown, Value>();
  return (key) => {
    const id = identify(key);
    if (!known.has(id)) known.set(id, compute(key));
    return known.get(id) as Value;
  };
}
