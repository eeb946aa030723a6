/**
 * Gives the Java class of a type, its `Bean`, a superclass and properties (JAXB
 * §6.3, §6.12). Each child element normally gets a property. With mixed
 * content, or names that clash, one "catch-all" list holds all the children.
 * The odd cases follow xjc, since users' code relies on its classes.
 */
import { isJavaIdentifier } from "../../binding/names/identifiers.ts";
import { isTrue } from "../../datatypes/values/boolean.ts";
import { ANY_TYPE } from "../../xsd/builtins.ts";
import type {
  ComplexType,
  Particle,
  SimpleType,
} from "../../xsd/components.ts";
import { modelGroupOf } from "../../xsd/particles.ts";
import { bindAttributes } from "./attributes.ts";
import { bindComplexType } from "./beans.ts";
import type { Binder } from "./binder.ts";
import { STRING } from "./builtin-types.ts";
import { reportDroppedElements } from "./dropped-elements.ts";
import {
  type ElementMembers,
  membersOf,
  referenceProperty,
} from "./element-properties.ts";
import { checkExistingBase } from "./existing-base.ts";
import { reportTakenName } from "./taken-names.ts";
import { reportLostBase, reportSecondWildcard } from "./losses.ts";
import {
  type Bean,
  type BoundValue,
  extendsOwnType,
  type ReferenceProperty,
} from "./model.ts";
import { occurrenceOf } from "./occurrence.ts";
import { addChildList, addOpenContent } from "./open-content.ts";
import { bindParticle } from "./particles.ts";
import { defaultName, propertyBase } from "./properties.ts";
import { bindParticleSimply } from "./simple-mode.ts";
import { bindSimpleType, underlyingValue } from "./simple-types.ts";
import { usersOf } from "./users.ts";

export function fillBean(binder: Binder, bean: Bean): void {
  const { type } = bean;
  if (type.kind === "simpleType") {
    const value = underlyingValue(binder, type, {
      referrer: type,
      outer: bean,
    });
    return addValue(binder, bean, "Value", value, type);
  }
  if (extendsOwnType(bean)) return linkBase(binder, bean, type);
  if (!inherits(binder, type)) {
    if (bringsText(type)) reportLostBase(binder, type);
    addOwnContent(binder, bean, type);
  } else {
    linkBase(binder, bean, type.base as ComplexType);
    // A restriction has the properties of its base, and no others.
    if (type.derivation === "restriction") return;
    addExtension(binder, bean, type);
  }
  addOpenContent(binder, bean, type);
  bindAttributes(binder, bean, type);
  if (bean.base) checkExistingBase(binder, bean);
  reportSecondWildcard(binder, bean);
  reportTakenName(binder, type);
}

/** Whether the type's class extends the class of its base type. */
function inherits(binder: Binder, type: ComplexType): boolean {
  const { base, derivation } = type;
  if (base.kind === "simpleType" || base === ANY_TYPE) return false;
  if (derivation === "restriction") {
    return !binder.customisations.global.treatRestrictionLikeNewType;
  }
  // xjc gives no superclass to a mixed extension of a type that is not mixed,
  // if either has a particle.
  return binder.customisations.global.generateMixedExtensions ||
    !(bringsText(type) && writtenParticle(type));
}

/**
 * Whether the type is a mixed extension of a complex type that is not mixed.
 */
function bringsText({ base, derivation, contentKind }: ComplexType): boolean {
  return derivation === "extension" && contentKind === "mixed" &&
    base.kind === "complexType" && base.contentKind !== "mixed";
}

/**
 * The type's own particle. A mixed extension of a type that is not mixed falls
 * back on the particle of its base, since xjc counts even an empty group there.
 */
function writtenParticle(type: ComplexType): Particle | undefined {
  return type.ownParticle ??
    (bringsText(type) ? (type.base as ComplexType).ownParticle : undefined);
}

/**
 * Links a class to its superclass. The ancestors are filled first, from the top
 * down, so that a long chain of them needs no deep recursion.
 */
function linkBase(binder: Binder, bean: Bean, baseType: ComplexType): void {
  const chain: Bean[] = [];
  for (let type = baseType;; type = type.base as ComplexType) {
    const bound = bindComplexType(binder, type);
    if (bound.kind !== "bean" || bound.base) break;
    chain.push(bound);
    if (!inherits(binder, type)) break;
  }
  for (const ancestor of chain.reverse()) binder.complete(ancestor);
  const base = bindComplexType(binder, baseType);
  bean.base = base;
  const hasWildcard = base.kind === "bean"
    ? base.otherAttributes
    : baseType.attributeWildcard;
  if (hasWildcard) bean.otherAttributes = "inherited";
  if (base.kind === "existing") return;
  base.subclasses.push(bean);
  bean.catchAll = base.catchAll;
}

/**
 * Adds the properties for the text or children of a class with no superclass.
 */
function addOwnContent(binder: Binder, bean: Bean, type: ComplexType): void {
  if (addChildList(binder, bean, type)) return;
  const { simpleType } = type;
  if (simpleType) {
    const site = { referrer: type, outer: bean };
    const value = bindSimpleType(binder, simpleType, site);
    return addValue(binder, bean, "Value", value, simpleType);
  }
  const extendsAny = type.base === ANY_TYPE && type.derivation === "extension";
  const particle = extendsAny ? type.particle : writtenParticle(type);
  const isMixed = extendsAny
    ? isWrittenMixed(type)
    : type.contentKind === "mixed";
  if (isMixed || particle && wantsContent(binder, particle)) {
    addMixedContent(binder, bean, particle);
  } else if (particle) {
    addElements(binder, bean, particle, "Content");
  }
}

function isWrittenMixed({ node }: ComplexType): boolean {
  const content = node?.elements.find((e) => e.localName === "complexContent");
  return isTrue(content?.get("mixed") ?? node?.get("mixed"));
}

/** Under `contentForWildcard`, several wildcards side by side share one list. */
function wantsContent({ options }: Binder, { term }: Particle): boolean {
  if (!options.contentForWildcard) return false;
  const particles = modelGroupOf(term)?.particles ?? [];
  return particles.filter(({ term }) => term.kind === "wildcard").length > 1;
}

/** Adds the properties for the children that an extension appends. */
function addExtension(binder: Binder, bean: Bean, type: ComplexType): void {
  if (addChildList(binder, bean, type)) return;
  const { ownParticle, particle, contentKind } = type;
  const { generateMixedExtensions } = binder.customisations.global;
  if (generateMixedExtensions && bringsText(type)) {
    return addMixedContent(binder, bean, writtenParticle(type));
  }
  if (!ownParticle) return;
  if (generateMixedExtensions && contentKind === "mixed") {
    bean.properties.push({
      ...mixedProperty(binder, bean, particle, overrideName(binder, bean)),
      collectionType: undefined,
      extensible: "override",
    });
  } else if (!bean.catchAll) {
    addElements(binder, bean, ownParticle, "Rest");
  } else {
    reportDroppedElements(binder, bean, ownParticle);
  }
}

/**
 * The name of the property that overrides inherited mixed content. xjc appends
 * the type's XML name unchanged, or "null" for an anonymous type.
 */
function overrideName({ names }: Binder, { type }: Bean): string {
  const written = `contentOverrideFor${type.name?.localName ?? "null"}`;
  return isJavaIdentifier(written) ? written : names.variableName(written);
}

/**
 * Adds a property for each element or, where that cannot be done, one catch-all
 * list named `catchAllName` that holds them all.
 */
function addElements(
  binder: Binder,
  bean: Bean,
  particle: Particle,
  catchAllName: string,
): void {
  const { term } = particle;
  bean.ordered = bean.base !== undefined || term.kind !== "modelGroup" ||
    term.compositor !== "all";
  if (binder.customisations.global.simple) {
    return bindParticleSimply(binder, bean, particle);
  }
  if (bindParticle(binder, bean, particle)) return;
  bean.catchAll = true;
  const members = contentMembers(binder, bean, particle);
  if (members.elements.length === 0 && !members.wildcard) return;
  const property = referenceProperty(binder, bean, members, {
    component: particle,
    name: catchAllName,
    collection: true,
    required: false,
  });
  // xjc ignores the customised collection type and isSet methods for this list.
  bean.properties.push({
    ...property,
    collectionType: undefined,
    isSet: false,
  });
}

function addMixedContent(
  binder: Binder,
  bean: Bean,
  particle?: Particle,
): void {
  bean.catchAll = true;
  if (
    binder.customisations.global.generateMixedExtensions &&
    (particle || usersOf(binder.schemas).bases.has(bean.type))
  ) {
    const property = mixedProperty(binder, bean, particle);
    bean.properties.push({ ...property, extensible: "content" });
  } else if (particle) {
    bean.properties.push(mixedProperty(binder, bean, particle));
  } else {
    addValue(binder, bean, "Content", STRING);
  }
}

function mixedProperty(
  binder: Binder,
  bean: Bean,
  particle: Particle | undefined,
  name = "Content",
): ReferenceProperty {
  const members = contentMembers(binder, bean, particle);
  return referenceProperty(binder, bean, members, {
    component: bean.type,
    name,
    collection: true,
    required: particle !== undefined && occurrenceOf(particle).required,
    mixed: true,
  });
}

/**
 * The elements of a catch-all list. It has none if no element can occur, but
 * `membersOf` is called even then, so that their anonymous types get classes.
 */
function contentMembers(
  binder: Binder,
  bean: Bean,
  particle: Particle | undefined,
): ElementMembers {
  const members = membersOf(binder, bean, particle ? [particle] : []);
  return particle && occurrenceOf(particle).max > 0
    ? members
    : { elements: [] };
}

/** Adds the `@XmlValue` property, which holds the element's text. */
function addValue(
  binder: Binder,
  bean: Bean,
  name: string,
  value: BoundValue,
  simpleType?: SimpleType,
): void {
  const base = propertyBase(binder, {
    component: bean.type,
    name: defaultName(binder, name, value.list),
    collection: value.list ?? false,
    required: true,
  });
  bean.properties.push({ kind: "value", ...base, value, simpleType });
}
