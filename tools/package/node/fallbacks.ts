// What the libraries call and Node 20 lacks. The bundler puts these in the place
// of the built-in functions, so that no global changes.

/** `Map.groupBy`. */
export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** `Promise.try`. */
export function promiseTry<Result, Arguments extends unknown[]>(
  call: (...args: Arguments) => Result | PromiseLike<Result>,
  ...args: Arguments
): Promise<Result> {
  return new Promise((resolve) => resolve(call(...args)));
}
