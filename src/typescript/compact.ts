/**
 * Shrinks a descriptor, the JSON in generated code that tells the runtime how
 * to read and write a schema's documents. It has a "rule" for each element,
 * type and property, and most of a rule can be predicted: the element
 * `IssueDate` tends to have the type `IssueDateType` and the property
 * `issueDate`. So only the fields that differ from the prediction are stored.
 * The runtime makes the same predictions, in `runtime/compact-descriptor.ts`,
 * to restore the rest.
 */
import {
  BindingPredictor,
  type CompactDescriptor,
  type Difference,
  firstUsersOf,
  PREDICTED,
  predictElement,
  predictKey,
  predictType,
} from "../runtime/compact-descriptor.ts";
import type { Descriptor, PropertyRule } from "../runtime/descriptor.ts";
import { cached } from "../collections/cached.ts";

/** The first descriptor version that has the compact form. */
const COMPACT_VERSION = 2;

/**
 * The number of types and elements from which a descriptor is compacted. Below
 * it, the saving is too small to justify needing a newer runtime.
 */
const MIN_RULES = 500;

/** The form to store a descriptor in. */
export function storedFormOf(
  descriptor: Descriptor,
): Descriptor | CompactDescriptor {
  const { elements, types } = descriptor.grammar;
  const isLarge = elements.length + types.length >= MIN_RULES;
  return isLarge ? compactDescriptor(descriptor) : descriptor;
}

export function compactDescriptor(descriptor: Descriptor): CompactDescriptor {
  const { version, grammar, elements: keys, ...rest } = descriptor;
  const { elements, types } = grammar;
  const users = firstUsersOf(elements);
  return {
    version: Math.max(version, COMPACT_VERSION),
    compact: true,
    ...rest,
    ...compactBindings(descriptor),
    elements: keys.filter(([key, at]) => key !== predictKey(elements[at].name)),
    grammar: {
      ...grammar,
      elements: elements.map((rule, at) =>
        differenceOf(rule, predictElement(elements[at - 1]))
      ),
      types: types.map((rule, at) =>
        differenceOf(rule, predictType(types[at - 1], users.get(at)))
      ),
    },
  };
}

/**
 * Compacts the bindings, which give each type its names and properties. A
 * property that was predicted becomes the marker `PREDICTED`, and the others
 * are renumbered. `users` has the first element of each type, from which the
 * type's names are predicted.
 */
function compactBindings(
  { grammar, namespaces, types: bindings, properties: all }: Descriptor,
): Pick<CompactDescriptor, "types" | "properties"> {
  const users = firstUsersOf(grammar.elements);
  const predictor = new BindingPredictor(grammar, namespaces, []);
  const kept: PropertyRule[] = [];
  const newIndexes = new Map<number, number>();
  const types: Record<number, Difference> = {};
  bindings.forEach((binding, index) => {
    const type = grammar.types[index];
    const predicted = predictor.propertiesOf(type);
    const properties = binding.properties?.map((rule, at) =>
      isSame(all[rule], predictor.rules[predicted?.[at] ?? -1])
        ? PREDICTED
        : cached(newIndexes, rule, () => kept.push(all[rule]) - 1)
    );
    const difference = differenceOf({ ...binding, properties }, {
      ...predictor.namesOf(type, users.get(index)),
      properties: predicted?.map(() => PREDICTED),
    });
    if (Object.keys(difference).length > 0) types[index] = difference;
  });
  return { types, properties: kept };
}

/** The fields that differ from the prediction, with null for a missing one. */
function differenceOf(rule: object, predicted: object): Difference {
  const actual: Difference = { ...rule };
  const expected: Difference = { ...predicted };
  const difference: Record<string, unknown> = {};
  for (const field in { ...actual, ...expected }) {
    if (isSame(actual[field], expected[field])) continue;
    difference[field] = actual[field] ?? null;
  }
  return difference;
}

/** Compares primitives, or arrays of primitives. */
function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((it, at) => it === b[at]);
}
