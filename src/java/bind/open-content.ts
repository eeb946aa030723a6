/**
 * The content models of XSD 1.1 that JAXB has no properties for. JAXB sorts
 * children into properties by name, and writes the properties one by one. That
 * suits open content at the end, which becomes one more list. It loses the order
 * where open content stands among the children, and a value where a wildcard
 * takes a declared name. Such a class keeps all its children in one list.
 */
import { warning } from "../../diagnostics/diagnostic.ts";
import { ANY_TYPE } from "../../xsd/builtins.ts";
import { findClash } from "../../xsd/checks/ambiguity.ts";
import { competingParticlesIn } from "../../xsd/checks/competing-particles.ts";
import type { ComplexType, Particle } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { complexTypesIn } from "../../xsd/complex-types.ts";
import {
  leavesOf,
  modelGroupOf,
  openContentParticle,
} from "../../xsd/particles.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import { allowsName } from "../../xsd/wildcards.ts";
import { substitutesByOtherHeads } from "./alternatives.ts";
import type { Binder } from "./binder.ts";
import {
  elementsProperty,
  membersOf,
  referenceProperty,
} from "./element-properties.ts";
import type { Bean } from "./model.ts";

/** Caches `listsOf` for each run of the binder. */
const lists = new WeakMap<Binder, Map<ComplexType, string>>();

/**
 * Adds the single list of all children to `bean`, the Java class of `type`, if
 * it needs one. Returns whether it did.
 */
export function addChildList(
  binder: Binder,
  bean: Bean,
  type: ComplexType,
): boolean {
  const reason = binder.schemas.xsdVersion === "1.1" &&
    listsOf(binder).get(type);
  if (!reason) return false;
  const members = membersOf(binder, bean, type.particle ? [type.particle] : []);
  // The elements that subclasses add go into this list too. They must stay DOM,
  // or JAXB could read one as a global element of the same name.
  members.wildcard = "skip";
  bean.catchAll = true;
  bean.properties.push(referenceProperty(binder, bean, members, {
    component: type,
    name: "Content",
    collection: true,
    required: false,
    mixed: type.contentKind === "mixed",
  }));
  binder.diagnostics.push(warning(
    "children-in-one-list",
    `The class of ${
      describe(type)
    } keeps all its children in one list, since ${reason}`,
    type.node,
    {
      hint:
        "Use getContent(). A child that this type does not declare itself is a DOM element there.",
    },
  ));
  return true;
}

/**
 * Adds the list for open content at the end, unless the class inherits such a
 * list or keeps all its children in one.
 */
export function addOpenContent(
  binder: Binder,
  bean: Bean,
  type: ComplexType,
): void {
  const { openContent } = type;
  if (!openContent || inheritsOpenContent(type)) return;
  if (listsOf(binder).has(holderOf(binder, type))) return;
  const particle = openContentParticle(openContent);
  bean.properties.push(
    elementsProperty(binder, bean, membersOf(binder, bean, [particle]), {
      component: particle,
      name: "OpenContent",
      required: false,
      max: Infinity,
    }),
  );
}

/**
 * Finds the types whose class keeps all children in one list, each with the
 * reason. If a subtype needs the list, it goes into the topmost superclass that
 * has children.
 */
function listsOf(binder: Binder): Map<ComplexType, string> {
  let found = lists.get(binder);
  if (found) return found;
  found = new Map();
  lists.set(binder, found);
  for (const type of complexTypesIn(binder.schemas)) {
    if (!type.particle) continue;
    // A restriction has the properties of its base, which allow all that it does.
    if (type.derivation === "restriction" && superclassOf(binder, type)) {
      continue;
    }
    const reason = reasonForList(type, type.particle);
    const holder = holderOf(binder, type);
    if (!reason || (found.has(holder) && holder !== type)) continue;
    found.set(
      holder,
      holder === type ? reason : `in ${describe(type)} ${reason}`,
    );
  }
  return found;
}

/** Why the type's children must share one list; undefined if they need not. */
function reasonForList(
  type: ComplexType,
  particle: Particle,
): string | undefined {
  const { openContent, ownParticle, contentKind } = type;
  const terms = leavesOf(particle).map(({ term }) => term);
  const wildcards = terms.filter(({ kind }) => kind === "wildcard");
  const isAll = modelGroupOf(particle.term)?.compositor === "all";
  // JAXB fills one wildcard property in a class. Open content would take that
  // place, and the wildcards of an `xs:all` would each need one.
  if (wildcards.length > (openContent ? 0 : isAll ? 1 : Infinity)) {
    return "JAXB fills only one of its wildcards";
  }
  if (
    wildcards.length > 0 &&
    findClash(particle, competingParticlesIn(particle).contested, "1.0")
  ) {
    return "a wildcard can take a declared name";
  }
  const isShared = competingParticlesIn(particle).namesakes.some((
    [first, later],
  ) =>
    [first, later].some(({ particle: { term }, element }) =>
      term.kind === "element" && substitutesByOtherHeads(term).includes(element)
    )
  );
  if (isShared) return "one element can stand for two of them";
  if (!openContent) return undefined;
  if (contentKind === "mixed") return "text stands among its open content";
  if (openContent.mode === "interleave") {
    return "open content may stand among them";
  }
  if (
    inheritsOpenContent(type) && ownParticle && leavesOf(ownParticle).length > 0
  ) {
    return "an extension adds children before the open content";
  }
  const { wildcard } = openContent;
  const takesDeclared = !wildcard.excludesSiblings &&
    terms.some((term) =>
      term.kind === "element" &&
      substitutionGroupOf(term).some(({ name }) => allowsName(wildcard, name))
    );
  return takesDeclared
    ? "its open content can take a declared name"
    : undefined;
}

function inheritsOpenContent({ base, derivation }: ComplexType): boolean {
  return derivation === "extension" && base.kind === "complexType" &&
    !!base.openContent;
}

/** The topmost of a type and its superclasses that has children. */
function holderOf(binder: Binder, type: ComplexType): ComplexType {
  let holder = type;
  for (let at = superclassOf(binder, type); at; at = superclassOf(binder, at)) {
    if (at.particle) holder = at;
  }
  return holder;
}

function superclassOf(
  { customisations }: Binder,
  { base, derivation }: ComplexType,
): ComplexType | undefined {
  const startsAfresh = derivation === "restriction" &&
    customisations.global.treatRestrictionLikeNewType;
  return base.kind === "simpleType" || base === ANY_TYPE || startsAfresh
    ? undefined
    : base;
}
