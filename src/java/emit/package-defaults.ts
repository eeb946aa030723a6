/**
 * Chooses what `@XmlSchema` says for a Java package, so that its classes need
 * not repeat it. A bean is the class of a complex type.
 */
import type { QName } from "../../xml/names.ts";
import {
  type Bean,
  elementNamesOf,
  type GeneratedClass,
} from "../bind/model.ts";
import type { JavaOptions } from "../options.ts";

export interface PackageDefaults {
  readonly namespace: string;
  /** Whether an element is in the namespace of its class unless it says otherwise. */
  readonly qualified: boolean;
}

export const NO_DEFAULTS: PackageDefaults = { namespace: "", qualified: false };

/** The namespace that most classes have, and the form that most elements have. */
export function packageDefaults(
  classes: readonly GeneratedClass[],
  { target }: JavaOptions,
): PackageDefaults {
  const ofClasses = new Map<string, number>();
  const ofElements = new Map<string, number>();
  const countElement = ({ namespace }: QName) => count(ofElements, namespace);
  for (const bean of beansInOrder(classes)) {
    const { typeName, element, rootElement, properties } = bean;
    if (typeName) count(ofClasses, typeName.namespace);
    if (element && rootElement) count(ofClasses, element.name.namespace);
    properties.forEach((one) => elementNamesOf(one).forEach(countElement));
  }
  return {
    namespace: mostUsed(ofClasses, target),
    qualified: mostUsed(ofElements, target) !== "",
  };
}

/**
 * The beans in the order that xjc visits them, which decides ties: those with a
 * nested enum, then those with a nested class, then the rest.
 */
function beansInOrder(classes: readonly GeneratedClass[]): Set<Bean> {
  const enums = classes.filter(({ kind }) => kind === "enum");
  const outers = [...enums, ...classes].flatMap(({ outer }) => outer ?? []);
  return new Set([...outers, ...classes].filter((one) => one.kind === "bean"));
}

function count(counts: Map<string, number>, namespace: string): void {
  counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
}

/**
 * The most frequent namespace. In a tie, any namespace beats no namespace.
 * After that, xjc 4 takes the first one met, and xjc 2.3 the first in the order
 * of a Java `HashMap`, which is imitated here.
 */
function mostUsed(
  counts: ReadonlyMap<string, number>,
  target: JavaOptions["target"],
): string {
  // A HashMap starts with 16 buckets, and doubles when three quarters full.
  let buckets = 16;
  while (counts.size > buckets * 0.75) buckets *= 2;
  const rank = (uri: string) =>
    uri === ""
      ? buckets
      : target === "javax"
      ? spreadHash(uri) & (buckets - 1)
      : 0;
  const ranked = [...counts].sort(([a, m], [b, n]) =>
    n - m || rank(a) - rank(b)
  );
  return ranked[0]?.[0] ?? "";
}

/** Java's `String.hashCode`, mixed as `HashMap` does to pick a bucket. */
function spreadHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (hash * 31 + text.charCodeAt(i)) | 0;
  }
  return hash ^ (hash >>> 16);
}
