/**
 * The value for a key that the map is known to have. A missing key is a bug.
 */
export function getKnown<Key, Value>(
  map: ReadonlyMap<Key, Value>,
  key: Key,
): Value {
  const value = map.get(key);
  if (value === undefined) {
    throw new Error("A map lacks a key that it must have");
  }
  return value;
}
