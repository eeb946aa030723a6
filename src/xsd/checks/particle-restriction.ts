/**
 * Particle Valid (Restriction) (Structures §3.9.6).
 *
 * XSD 1.0 compares how two content models are written, not what they accept.
 * Both first lose their pointless groups. Then each particle of the restriction
 * must find a partner in the base whose occurrence range includes its own, and
 * each particle of a sequence that is left without a partner must be emptiable.
 * Take the base `sequence(a, b?, c*)`. In `sequence(a, c)`, `a` pairs with `a`,
 * the optional `b` is passed over, and `c` pairs with `c*`, so it is a
 * restriction. In `sequence(c)`, the required `a` would be passed over. In
 * `sequence(a, c, b)`, the search has moved beyond `b?` by the time that `b`
 * needs it. When a particle finds no partner, a near miss, such as the same
 * name with a wider range, is reported in preference to "no partner". XSD 1.1
 * has another rule, in `subsumption.ts`.
 *
 * Each comparison returns undefined when the particles fit, and otherwise the
 * fault. A `Reduced` is a particle without its pointless groups, and its
 * `source` is the particle as written.
 */
import { describeNamespace } from "../../xml/names.ts";
import type { ElementDeclaration, Particle, Wildcard } from "../components.ts";
import { describe } from "../describe.ts";
import { haveSameName, isEmptiable } from "../particles.ts";
import { substituteNamed } from "../substitution.ts";
import { allowsNamespace } from "../wildcards.ts";
import { wildcardFault } from "./attribute-restriction.ts";
import { elementFault } from "./element-restriction.ts";
import type { RestrictionFault } from "./fault.ts";
import {
  compositorOf,
  expandHead,
  groupTerm,
  isHead,
  type Range,
  reduce,
  type Reduced,
  totalRange,
} from "./reduced.ts";

/** Says that two particles have nothing in common. The search for a partner goes on. */
const UNRELATED: RestrictionFault = { reason: "", hint: "" };

export function particleFault(
  derivedParticle: Particle | undefined,
  baseParticle: Particle | undefined,
): RestrictionFault | undefined {
  const derived = derivedParticle && reduce(derivedParticle);
  const base = baseParticle && reduce(baseParticle);
  if (!derived) return base && omissionFault([base]);
  const fault = base ? compare(derived, base) : UNRELATED;
  return fault === UNRELATED ? strayFault(derived, base ? [base] : []) : fault;
}

function compare(
  derived: Reduced,
  base: Reduced,
): RestrictionFault | undefined {
  const { term } = derived;
  if (term === base.term) return rangeFault(derived, derived, base);
  if (base.term.kind === "wildcard") {
    return wildcardMatch(derived, base.term) ??
      rangeFault(totalRange(derived), derived, base);
  }
  if (base.term.kind === "element") {
    return compareToElement(derived, base, base.term);
  }
  if (term.kind === "modelGroup") return compareGroups(derived, base);
  if (term.kind === "wildcard") return UNRELATED;
  // The head of a substitution group may restrict a choice among its members.
  const isSpread = isHead(derived) && base.term.compositor === "choice";
  if (isSpread && !compareGroups(expandHead(derived), base)) return undefined;
  // An element is compared with a group as if it were wrapped in a group of the
  // same kind (rcase-RecurseAsIfGroup).
  const group = groupTerm(base.term.compositor);
  const children = [derived];
  return compareGroups(
    { ...derived, min: 1, max: 1, term: group, children },
    base,
  );
}

/**
 * Compares with an element of the base. The head of a substitution group counts as a
 * choice among its members, in any order.
 */
function compareToElement(
  derived: Reduced,
  base: Reduced,
  head: ElementDeclaration,
): RestrictionFault | undefined {
  const { term, children } = derived;
  if (term.kind === "element") {
    const partner = substituteNamed(head, term.name);
    if (!partner) return UNRELATED;
    return rangeFault(derived, derived, base) ?? elementFault(term, partner);
  }
  if (!isHead(base) || term.kind === "wildcard" || term.compositor === "all") {
    return UNRELATED;
  }
  const once = { ...base, min: 1, max: 1 };
  for (const child of children) {
    const fault = compareToElement(child, once, head);
    if (fault) return fault;
  }
  const range = term.compositor === "choice" ? derived : summed(derived);
  return rangeFault(range, derived, base);
}

/**
 * Checks a particle against a wildcard of the base (rcase-NSCompat, NSSubset
 * and NSRecurseCheckCardinality). The caller checks the occurrence ranges.
 */
function wildcardMatch(
  derived: Reduced,
  base: Wildcard,
): RestrictionFault | undefined {
  const { term, children } = derived;
  if (term.kind === "wildcard") return wildcardFault(term, base);
  if (term.kind === "element") {
    return allowsNamespace(base, term.name.namespace) ? undefined : UNRELATED;
  }
  for (const child of children) {
    const fault = wildcardMatch(child, base);
    if (fault) return fault;
  }
}

function compareGroups(
  derived: Reduced,
  base: Reduced,
): RestrictionFault | undefined {
  const [own, other] = [derived, base].map(compositorOf);
  if (own === other) {
    return mapInOrder(derived, base) ?? rangeFault(derived, derived, base);
  }
  if (own !== "sequence") return UNRELATED;
  return other === "all"
    ? mapInAnyOrder(derived, base) ?? rangeFault(derived, derived, base)
    : mapInAnyOrder(derived, base) ??
      rangeFault(summed(derived), derived, base);
}

/**
 * Pairs the children of two groups that have the same compositor, in order
 * (rcase-Recurse and RecurseLax).
 */
function mapInOrder(
  derived: Reduced,
  base: Reduced,
): RestrictionFault | undefined {
  const isChoice = compositorOf(base) === "choice";
  const partners = base.children;
  let next = 0;
  for (const child of derived.children) {
    let nearMiss: RestrictionFault | undefined;
    for (;; next++) {
      if (next === partners.length) {
        return nearMiss ?? unmatched(child, derived, base);
      }
      const fault = compare(child, partners[next]);
      if (!fault) break;
      if (fault !== UNRELATED) nearMiss ??= fault;
      if (isChoice || isEmptiable(partners[next].source)) continue;
      const fitsLater = partners.slice(next + 1).some((p) =>
        !compare(child, p)
      );
      return nearMiss ??
        (fitsLater
          ? omissionFault([partners[next]])
          : unmatched(child, derived, base));
    }
    // Several members of one substitution group may share their head.
    if (!isChoice || !isHead(partners[next])) next++;
  }
  return isChoice ? undefined : omissionFault(partners.slice(next));
}

/**
 * Pairs the children of a sequence with those of an `xs:all`, each of which
 * serves once, or of a choice (rcase-RecurseUnordered and MapAndSum).
 */
function mapInAnyOrder(
  derived: Reduced,
  base: Reduced,
): RestrictionFault | undefined {
  const isAll = compositorOf(base) === "all";
  const free = new Set(base.children);
  for (const child of derived.children) {
    const partner = [...free].find((other) => !compare(child, other));
    if (!partner) {
      const nearMiss = [...free].map((other) => compare(child, other))
        .find((fault) => fault !== UNRELATED);
      return nearMiss ?? unmatched(child, derived, base);
    }
    if (isAll) free.delete(partner);
  }
  return isAll ? omissionFault([...free]) : undefined;
}

/**
 * The range of a sequence that restricts a choice, where each child takes one
 * round of the choice (rcase-MapAndSum).
 */
function summed({ min, max, children }: Reduced): Range {
  return { min: min * children.length, max: max * children.length };
}

/** Occurrence Range OK. */
function rangeFault(
  range: Range,
  derived: Reduced,
  base: Reduced,
): RestrictionFault | undefined {
  if (range.min >= base.min && range.max <= base.max) return undefined;
  return {
    reason: `${describe(derived.source)} may occur ${describeRange(range)}, ` +
      `but in the base only ${describeRange(base)}`,
    hint: "A restriction can only raise minOccurs and lower maxOccurs.",
    derived: derived.source,
    base: base.source,
  };
}

function describeRange({ min, max }: Range): string {
  if (max === Infinity) return `${min} or more times`;
  if (min === max) return min === 1 ? "once" : `${min} times`;
  return `${min} to ${max} times`;
}

function omissionFault(
  omitted: readonly Reduced[],
): RestrictionFault | undefined {
  const required = omitted.find(({ source }) => !isEmptiable(source));
  return required && {
    reason: `it lacks ${describe(required.source)}, which the base requires`,
    hint:
      "A restriction repeats all that the base requires, in the same order.",
    base: required.source,
  };
}

/**
 * The fault for a child with no partner. For a lone element that was wrapped in a
 * group and resembles nothing here, it returns `UNRELATED`, so that the enclosing
 * group goes on searching.
 */
function unmatched(
  child: Reduced,
  derived: Reduced,
  base: Reduced,
): RestrictionFault {
  const isWrapped = child.source === derived.source;
  const isRelated = !isWrapped ||
    base.children.some((other) => compare(child, other) !== UNRELATED);
  return isRelated ? strayFault(child, base.children) : UNRELATED;
}

function strayFault(
  stray: Reduced,
  partners: readonly Reduced[],
): RestrictionFault {
  return {
    reason: `the base has no place for ${describe(stray.source)} here`,
    hint: strayHint(stray, partners),
    derived: stray.source,
  };
}

function strayHint({ term }: Reduced, partners: readonly Reduced[]): string {
  if (term.kind !== "element") {
    return "A restriction keeps the base's structure of groups and wildcards.";
  }
  const namesake = partners.map((partner) => partner.term).find((other) =>
    other.kind === "element" && other.name.localName === term.name.localName
  ) as ElementDeclaration | undefined;
  if (!namesake) return "Check its name. Only an extension can add elements.";
  if (haveSameName(namesake, term)) return "Keep the base's order.";
  return `It is in ${describeNamespace(term.name.namespace)}, ` +
    `but the base's is in ${describeNamespace(namesake.name.namespace)}.`;
}
