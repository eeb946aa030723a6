/**
 * Keeps the order of children where the properties alone lose it: where open
 * content stands among the others, and how the repeats of an `xs:all`
 * alternate. `$order` then names the property of each child, as
 * `["a", "any", "b"]` or `["a", "b", "a"]`.
 */
import type { PropertyPlan, TypePlan } from "./plans.ts";

/** Whether writing the properties one by one would give the children in another order. */
export function needsOrder(
  order: readonly string[],
  { openContent }: TypePlan,
): boolean {
  const runs = order.filter((name, at) => name !== order[at - 1]);
  return new Set(runs).size < runs.length ||
    (!!openContent && runs.includes(openContent.name) &&
      runs.at(-1) !== openContent.name);
}

/** The properties that hold a value's children, as a walk takes them. */
interface Children {
  readonly properties: PropertyPlan[];
  readonly values: unknown[];
  count: number;
  /** For each property, the part of its array to write at that position. */
  slices: [start: number, end: number][] | undefined;
}

/**
 * Puts the children in the order given, as far as they still exist; the others
 * follow, open content last. In a sequence only open content moves, so a child
 * that was added since reading still goes where the schema wants it.
 *
 * The result replaces `children`, and may list a property several times. For `{
 * a: [1, 2], b: 3 }` and the order `a, b, a`, the properties become `a, b, a`
 * and the slices `[0, 1], [0, 1], [1, 2]`.
 */
export function arrange(
  children: Children,
  type: TypePlan,
  order: readonly unknown[],
): void {
  const { properties, values, count } = children;
  const sources = properties.slice(0, count).map((property, at) => {
    const value = values[at];
    const length = property.many && Array.isArray(value) ? value.length : 1;
    return { property, value, length, taken: 0 };
  });
  const open = sources.filter(({ property }) => property === type.openContent);
  const declared = sources.filter(({ property }) =>
    property !== type.openContent
  );
  const slices: [number, number][] = [];
  const take = (source: typeof sources[number] | undefined, most: number) => {
    if (!source || source.taken === source.length) return;
    const end = Math.min(source.taken + most, source.length);
    properties[slices.length] = source.property;
    values[slices.length] = source.value;
    slices.push([source.taken, end]);
    source.taken = end;
  };
  for (const name of order) {
    const isFree = type.unordered || name === type.openContent?.name;
    take(
      isFree
        ? sources.find(({ property }) => property.name === name)
        : declared.find(({ taken, length }) => taken < length),
      1,
    );
  }
  for (const source of [...declared, ...open]) take(source, Infinity);
  children.count = slices.length;
  children.slices = slices;
}
