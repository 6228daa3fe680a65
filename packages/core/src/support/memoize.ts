/** Works a thing out once for each key, for as long as the key lives. */
export function memoize<Key extends object, Value extends object | string | boolean>(
  create: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = create(key);
      known.set(key, value);
    }
    return value;
  };
}
