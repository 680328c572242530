/** Remembers a pure function's results. When full it starts again, which keeps a hit as cheap as one look-up. */
export function memoize<Key, Value>(capacity: number, compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size >= capacity) known.clear();
      known.set(key, value);
    }
    return value;
  };
}

/** The same for an immutable object, for as long as it lives. Asking again about the last one costs no look-up. */
export function memoizeByIdentity<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  let lastKey: Key | undefined;
  let lastValue: Value;
  return (key) => {
    if (key === lastKey) return lastValue;
    let value = known.get(key);
    if (!value) known.set(key, (value = compute(key)));
    lastKey = key;
    return (lastValue = value);
  };
}
