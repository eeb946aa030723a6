/** The value for a key that the map is known to have. Its absence is a fault of ours. */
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
