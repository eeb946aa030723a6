/**
 * Chooses the Java type for a simple type (JAXB §6.2). The result is a
 * `BoundValue`: a type, perhaps with an adapter, or a list of it.
 */
import type { BuiltinName } from "../../datatypes/datatype.ts";
import { clark } from "../../xml/names.ts";
import type {
  AttributeDeclaration,
  ElementDeclaration,
  SimpleType,
  TypeDefinition,
} from "../../xsd/components.ts";
import { createBean } from "./beans.ts";
import { attachmentValue, binaryValue, SWA_REF } from "./binary.ts";
import type { Binder } from "./binder.ts";
import { builtinValue, narrowed, OBJECT, STRING } from "./builtin-types.ts";
import {
  convertedValue,
  javaTimeValue,
  zeroOrOneValue,
} from "./conversions.ts";
import { bindEnum } from "./enums.ts";
import { existingEnum } from "./existing-enums.ts";
import { reportUnreadableValue } from "./unreadable-values.ts";
import { reportDroppedAdapter } from "./losses.ts";
import type { BoundValue, Container } from "./model.ts";
import { derivedName, existingClass, namespaceOf } from "./placement.ts";
import { hasTextIds } from "./text-ids.ts";

/** Where a simple type is used. */
export interface SimpleTypeSite {
  /**
   * The component that uses the type. Its customisations and media type affect
   * how the type is bound.
   */
  readonly referrer: ElementDeclaration | AttributeDeclaration | TypeDefinition;
  /** The class in which an anonymous type's class or enum is nested. */
  readonly outer?: Container;
}

/** How the value of an element, an attribute or simple content is held. */
export function bindSimpleType(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
): BoundValue {
  const { customisations } = binder;
  const { referrer } = site;
  if (referrer.kind === "simpleType") return valueOf(binder, type, site);
  const property = customisations.find("property", referrer);
  if (property?.javaType) customisations.markUsed(property);
  const conversion = property?.javaType ??
    (referrer.kind === "complexType"
      ? undefined
      : customisations.find("javaType", referrer));
  return conversion
    ? convertedValue(
      binder,
      conversion,
      type,
      packageAt(binder, site),
    )
    : valueOf(binder, type, site);
}

/**
 * The value inside the class or enum of a simple type, which is how the type
 * would be bound if it had no class.
 */
export function underlyingValue(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
): BoundValue {
  return constructedValue(binder, type, site) ??
    valueOf(binder, type.base as SimpleType, site, type);
}

/**
 * Walks up from a type through its bases, and returns the first binding found.
 * `restricted` is the type whose facets apply, as when bounds narrow an
 * integer.
 */
function valueOf(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
  restricted = type,
): BoundValue {
  for (let step = type;; step = step.base as SimpleType) {
    const value = customValue(binder, step, site) ??
      predefinedValue(binder, step, site, restricted) ??
      classValue(binder, step, site) ?? constructedValue(binder, step, site);
    if (value) return value;
  }
}

/** The value that a `javaType` customisation gives, on the type or globally. */
function customValue(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
): BoundValue | undefined {
  const { customisations } = binder;
  const { javaTypes } = customisations.global;
  const conversion = customisations.find("javaType", type) ??
    (type.name && javaTypes.size ? javaTypes.get(clark(type.name)) : undefined);
  return conversion &&
    convertedValue(binder, conversion, type, packageAt(binder, site));
}

/** The value of a built-in type, or of `swaRef`, the type of an attachment. */
function predefinedValue(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
  restricted: SimpleType,
): BoundValue | undefined {
  const { options } = binder;
  // Only built-in types have no `node`, the element that defines them.
  if (type.node) {
    const isAttachment = type.name?.localName === "swaRef" &&
      clark(type.name) === SWA_REF;
    return isAttachment ? attachmentValue(options) : undefined;
  }
  const { referrer } = site;
  const name = type.name!.localName as BuiltinName;
  switch (name) {
    case "anySimpleType":
      return referrer.kind === "attribute" || referrer.kind === "simpleType"
        ? STRING
        : OBJECT;
    case "ID":
    case "IDREF":
      return builtinValue(hasTextIds(binder) ? "token" : name, options);
    case "base64Binary":
      return binaryValue(referrer, options);
    case "boolean":
      return zeroOrOneValue(binder, restricted, referrer) ??
        builtinValue(name, options);
    case "integer":
    case "long":
      return narrowed(restricted) ?? builtinValue(name, options);
  }
  // Every named type is also bound on its own, even if unused. That must cause
  // no warning and no java.time adapter.
  if (referrer.kind === "simpleType") return builtinValue(name, options);
  reportUnreadableValue(binder, name, restricted, referrer);
  return options.dateTime === "java.time" &&
      javaTimeValue(binder, name, packageAt(binder, site)) ||
    builtinValue(name, options);
}

/** An enum, or the class that a customisation asks for. */
function classValue(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
): BoundValue | undefined {
  if (!binder.simpleTypes.has(type)) {
    const target = classOf(binder, type, site);
    binder.simpleTypes.set(type, target && { target });
  }
  return binder.simpleTypes.get(type);
}

function classOf(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
): BoundValue["target"] | undefined {
  const { customisations } = binder;
  const custom = customisations.use("class", type);
  if (custom?.ref !== undefined) return existingClass(custom.ref);
  const bindBase = () => underlyingValue(binder, type, { referrer: type });
  const enumRef = customisations.use("typesafeEnumClass", type)?.ref;
  if (enumRef !== undefined) {
    return existingEnum(binder, type, enumRef, bindBase);
  }

  const outer = type.name ? undefined : site.outer;
  const asEnum = custom ? undefined : bindEnum(binder, type, outer, bindBase);
  if (asEnum) return asEnum;
  const mapped = type.name && customisations.global.mapSimpleTypeDef &&
    binder.generatesClassesFor(type.name.namespace);
  if (!custom && !mapped) return undefined;
  const named = type.name ? type : site.referrer;
  const name = named.kind === "attribute" || !named.name
    ? binder.names.className(named.name?.localName ?? "Value")
    : derivedName(binder, named, type.name ? "typeName" : "anonymousTypeName");
  return createBean(binder, {
    type,
    typeName: type.name,
    component: type,
    name,
    custom,
    outer,
  });
}

/** The value of a type that is defined as a list or a union. */
function constructedValue(
  binder: Binder,
  type: SimpleType,
  site: SimpleTypeSite,
): BoundValue | undefined {
  if (type.derivation === "restriction") return undefined;
  if (type.derivation === "union") {
    const list = type.memberTypes!.some(({ variety }) =>
      variety === "list" || variety === "union"
    );
    return list ? { ...STRING, list } : STRING;
  }
  const item = valueOf(binder, type.itemType!, site);
  // xjc drops the adapter of a list's items, so users' code expects strings.
  // Only the java.time adapters, which xjc does not have, are kept.
  const isTime = item.adapter?.kind === "generated" &&
    typeof item.adapter.source === "string" &&
    item.adapter.source !== "boolean";
  if (item.adapter && !isTime) reportDroppedAdapter(binder, type, item.adapter);
  return item.adapter && !isTime
    ? { ...STRING, id: item.id, list: true }
    : { ...item, list: true };
}

/**
 * The package for a generated adapter: that of its first user, unless an
 * earlier run generated that package.
 */
function packageAt(
  binder: Binder,
  { outer, referrer }: SimpleTypeSite,
): string {
  if (outer) return outer.packageName;
  const namespace = namespaceOf(referrer);
  if (binder.generatesClassesFor(namespace)) return binder.packageOf(namespace);
  const own = binder.schemas.documents.find(({ targetNamespace }) =>
    binder.generatesClassesFor(targetNamespace)
  );
  return binder.packageOf(own?.targetNamespace ?? namespace);
}
