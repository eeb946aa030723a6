/**
 * Binds the attributes of a complex type to properties of its Java class, the
 * `Bean` (JAXB §6.8, §6.9).
 */
import type { PropertyBinding } from "../../binding/declarations.ts";
import { warning } from "../../diagnostics/diagnostic.ts";
import type {
  AttributeGroup,
  AttributeUse,
  ComplexType,
} from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import type { Binder } from "./binder.ts";
import { convertedValue } from "./conversions.ts";
import { literalOf } from "./literals.ts";
import type { Bean, BeanAttributeProperty } from "./model.ts";
import {
  defaultName,
  pluralIfCollection,
  propertyBase,
  propertyBindingOf,
  setting,
} from "./properties.ts";
import { bindSimpleType } from "./simple-types.ts";

/** Adds a property for each attribute that the type itself declares. */
export function bindAttributes(
  binder: Binder,
  bean: Bean,
  type: ComplexType,
): void {
  for (const use of declaredUses(type, new Set())) {
    bean.properties.push(attributeProperty(binder, bean, use));
  }
  if (type.attributeWildcard) bean.otherAttributes ??= "declared";
}

/**
 * Collects the attribute uses written in a type or group, then those of its
 * attribute groups. `uses` is a set because a group may be reached twice.
 */
function declaredUses(
  { ownAttributes }: ComplexType | AttributeGroup,
  uses: Set<AttributeUse>,
): Set<AttributeUse> {
  for (const own of ownAttributes) {
    if (own.kind === "attributeUse") uses.add(own);
  }
  for (const own of ownAttributes) {
    if (own.kind === "attributeGroup") declaredUses(own, uses);
  }
  return uses;
}

function attributeProperty(
  binder: Binder,
  bean: Bean,
  use: AttributeUse,
): BeanAttributeProperty {
  const { declaration, required, valueConstraint: constraint } = use;
  const custom = propertyBindingOf(binder, use);
  // This covers a conversion on an attribute reference. `bindSimpleType` finds
  // one on the declaration.
  const value = custom?.javaType && use.node !== declaration.node
    ? convertedValue(
      binder,
      custom.javaType,
      declaration.type,
      bean.packageName,
    )
    : bindSimpleType(binder, declaration.type, {
      referrer: declaration,
      outer: bean,
    });
  const { localName } = declaration.name;
  const wantsConstant = constraint?.kind === "fixed" &&
    (setting(binder, use, "fixedAttributeAsConstantProperty") ??
      binder.customisations.global.fixedAttributeAsConstantProperty);
  const base = propertyBase(binder, {
    component: use,
    // xjc keeps the name in capitals even where it can write no constant.
    name: wantsConstant
      ? pluralIfCollection(
        binder,
        binder.names.constantName(localName),
        value.list,
      )
      : defaultName(binder, localName, value.list),
    collection: value.list ?? false,
    required,
  });
  const literal = constraint && literalOf(value, constraint, binder.options);
  const constant = wantsConstant && literal !== undefined;
  if (wantsConstant) base.name = custom?.name ?? base.name;
  if (constant) {
    base.fieldName = /^\d/.test(base.name) ? `_${base.name}` : base.name;
  } else if (custom?.fixedAttributeAsConstantProperty) {
    reportNoConstant(binder, use, custom);
  }
  return {
    kind: "attribute",
    ...base,
    component: use,
    value,
    literal,
    constant,
  };
}

function reportNoConstant(
  binder: Binder,
  use: AttributeUse,
  custom: PropertyBinding,
): void {
  const reason = use.valueConstraint?.kind === "fixed"
    ? "Java cannot write its value as a constant"
    : "it has no fixed value";
  const message = `No constant is generated for ${describe(use)}: ${reason}`;
  binder.diagnostics.push(
    warning("unused-customisation", message, custom.node),
  );
}
