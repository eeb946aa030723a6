/** Namespace constraints as sets (Structures §3.10.6). */
import type { Wildcard } from "./components.ts";

type Constraint = Pick<Wildcard, "mode" | "namespaces">;

export function allowsNamespace(
  { mode, namespaces }: Constraint,
  namespace: string,
): boolean {
  return namespaces.includes(namespace) === (mode === "only");
}

/** Allows what either allows. Its place and `processContents` are the first's. */
export function wildcardUnion(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (x, y) => x || y);
}

/** Allows what both allow. Its place and `processContents` are the first's. */
export function wildcardIntersection(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (x, y) => x && y);
}

export function isWildcardSubset(sub: Wildcard, sup: Wildcard): boolean {
  return allowsNothing(combine(sub, sup, (x, y) => x && !y));
}

export function wildcardsOverlap(a: Wildcard, b: Wildcard): boolean {
  return !allowsNothing(wildcardIntersection(a, b));
}

/** XSD 1.0 can exclude only "no namespace", alone or with one namespace. */
export function isExpressible({ mode, namespaces }: Constraint): boolean {
  return mode === "only" || namespaces.length === 0 ||
    (namespaces.length <= 2 && namespaces.includes(""));
}

const STRENGTH = { skip: 0, lax: 1, strict: 2 };

export function processesLess(a: Wildcard, b: Wildcard): boolean {
  return STRENGTH[a.processContents] < STRENGTH[b.processContents];
}

function allowsNothing({ mode, namespaces }: Constraint): boolean {
  return mode === "only" && namespaces.length === 0;
}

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
