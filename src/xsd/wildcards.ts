/**
 * Treats wildcards as sets of namespaces (Structures §3.10.6). With the mode
 * "only", `namespaces` lists what is allowed; with "except", what is not. The
 * empty string stands for no namespace.
 */
import type { QName } from "../xml/names.ts";
import type { Wildcard } from "./components.ts";

type NamespaceConstraint = Pick<Wildcard, "mode" | "namespaces">;

export function allowsNamespace(
  { mode, namespaces }: NamespaceConstraint,
  namespace: string,
): boolean {
  return namespaces.includes(namespace) === (mode === "only");
}

/** Leaves aside `##defined` and `##definedSibling`, which depend on the schema. */
export function allowsName(wildcard: Wildcard, name: QName): boolean {
  return allowsNamespace(wildcard, name.namespace) &&
    !wildcard.excludedNames?.some(({ namespace, localName }) =>
      localName === name.localName && namespace === name.namespace
    );
}

/** Allows what either allows. Its place and `processContents` are the first's. */
export function wildcardUnion(a: Wildcard, b: Wildcard): Wildcard {
  const union = combine(a, b, (x, y) => x || y);
  if (!excludesNames(a) && !excludesNames(b)) return union;
  return {
    ...union,
    excludedNames: namesExcludedBy(a, b)
      .filter((name) => !allowsName(a, name) && !allowsName(b, name)),
    excludesDefined: a.excludesDefined && b.excludesDefined,
    excludesSiblings: a.excludesSiblings && b.excludesSiblings,
  };
}

/** Allows what both allow. Its place and `processContents` are the first's. */
export function wildcardIntersection(a: Wildcard, b: Wildcard): Wildcard {
  const intersection = combine(a, b, (x, y) => x && y);
  if (!excludesNames(a) && !excludesNames(b)) return intersection;
  return {
    ...intersection,
    excludedNames: namesExcludedBy(a, b)
      .filter(({ namespace }) => allowsNamespace(intersection, namespace)),
    excludesDefined: a.excludesDefined || b.excludesDefined,
    excludesSiblings: a.excludesSiblings || b.excludesSiblings,
  };
}

export function isWildcardSubset(sub: Wildcard, sup: Wildcard): boolean {
  return allowsNothing(combine(sub, sup, (x, y) => x && !y));
}

/** Whether `sub` allows none of the names in the `notQName` of `sup`. */
export function keepsExclusions(sub: Wildcard, sup: Wildcard): boolean {
  return !sup.excludedNames?.some((name) => allowsName(sub, name)) &&
    !(sup.excludesDefined && !sub.excludesDefined) &&
    !(sup.excludesSiblings && !sub.excludesSiblings);
}

function excludesNames(wildcard: Wildcard): boolean {
  return wildcard.excludedNames !== undefined;
}

function namesExcludedBy(a: Wildcard, b: Wildcard): QName[] {
  return [...a.excludedNames ?? [], ...b.excludedNames ?? []];
}

export function wildcardsOverlap(a: Wildcard, b: Wildcard): boolean {
  return !allowsNothing(wildcardIntersection(a, b));
}

/** XSD 1.0 can exclude only "no namespace", alone or with one namespace. */
export function isExpressible(
  { mode, namespaces }: NamespaceConstraint,
): boolean {
  return mode === "only" || namespaces.length === 0 ||
    (namespaces.length <= 2 && namespaces.includes(""));
}

const STRENGTH = { skip: 0, lax: 1, strict: 2 };

export function processesLess(a: Wildcard, b: Wildcard): boolean {
  return STRENGTH[a.processContents] < STRENGTH[b.processContents];
}

function allowsNothing({ mode, namespaces }: NamespaceConstraint): boolean {
  return mode === "only" && namespaces.length === 0;
}

/**
 * Applies a set operation to the namespaces of two wildcards. All namespaces
 * that neither lists share one result, which decides the mode; the list then
 * holds the exceptions to that result.
 */
function combine(
  a: Wildcard,
  b: Wildcard,
  operator: (inA: boolean, inB: boolean) => boolean,
): Wildcard {
  const allowsUnlisted = operator(a.mode === "except", b.mode === "except");
  const namespaces = [...new Set([...a.namespaces, ...b.namespaces])].filter(
    (namespace) =>
      operator(allowsNamespace(a, namespace), allowsNamespace(b, namespace)) !==
        allowsUnlisted,
  );
  return { ...a, mode: allowsUnlisted ? "except" : "only", namespaces };
}
