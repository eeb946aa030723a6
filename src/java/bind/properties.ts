/**
 * What all properties of generated Java classes share: their names, and the
 * settings of the `<jaxb:property>` customisation. `customisations.use` finds a
 * customisation as `find` does, and also keeps it from being reported unused.
 */
import type { PropertyBinding } from "../../binding/declarations.ts";
import { isJavaIdentifier } from "../../binding/names/identifiers.ts";
import { pluralOf } from "../../binding/names/plural.ts";
import type { NameRules } from "../../binding/names/rules.ts";
import type { Component } from "../../xsd/components.ts";
import { javaType } from "../code/types.ts";
import type { Binder } from "./binder.ts";
import type { PropertyBase } from "./model.ts";

export interface PropertyRequest {
  readonly component: Component;
  /** The name that the property has unless it is customised. */
  readonly name: string;
  readonly collection: boolean;
  readonly required: boolean;
}

/**
 * The term or declaration that a particle or attribute use refers to. Its
 * customisations apply wherever it is used.
 */
export function declarationOf(component: Component): Component | undefined {
  if (component.kind === "particle") return component.term;
  return component.kind === "attributeUse" ? component.declaration : undefined;
}

/** The `property` customisation of a component, or else of what it refers to. */
export function propertyBindingOf(
  { customisations }: Binder,
  component: Component,
): PropertyBinding | undefined {
  return customisations.find("property", component) ??
    customisations.find("property", declarationOf(component));
}

/**
 * A setting from the nearest `property` customisation that has it: the
 * component's, then its declaration's, then the schema's.
 */
export function setting<Key extends keyof PropertyBinding>(
  { customisations }: Binder,
  component: Component,
  key: Key,
): PropertyBinding[Key] | undefined {
  if (customisations.attached.size === 0) return undefined;
  return customisations.use("property", component)?.[key] ??
    customisations.use("property", declarationOf(component))?.[key] ??
    customisations.use("property", component.document)?.[key];
}

export function propertyBase(
  binder: Binder,
  request: PropertyRequest,
): PropertyBase {
  const { component, collection, required } = request;
  const { customisations } = binder;
  const { global } = customisations;
  const custom = propertyBindingOf(binder, component);
  const name = customName(binder, custom) ?? request.name;
  const baseType = setting(binder, component, "baseType");
  const inline = customisations.use("inlineBinaryData", component) ??
    customisations.use("inlineBinaryData", declarationOf(component));
  return {
    name,
    customName: custom?.name !== undefined,
    fieldName: fieldNameOf(binder.names, name),
    component,
    javadoc: custom?.javadoc,
    collection,
    required,
    collectionType: setting(binder, component, "collectionType") ??
      global.collectionType,
    isSet: setting(binder, component, "generateIsSetMethod") ??
      (global.generateIsSetMethod || global.optionalProperty === "isSet"),
    baseType: baseType === undefined ? undefined : javaType(baseType),
    inlineBinary: inline !== undefined,
  };
}

/** The property name of an XML name. */
export function defaultName(
  binder: Binder,
  xmlName: string,
  collection = false,
): string {
  return pluralIfCollection(
    binder,
    binder.names.propertyName(xmlName),
    collection,
  );
}

/** Puts a collection's name in the plural under `xjc:simple`. */
export function pluralIfCollection(
  { customisations, options }: Binder,
  name: string,
  collection = false,
): string {
  const plural = collection && customisations.global.simple;
  return plural ? pluralOf(name, options.target) : name;
}

export function customName(
  { customisations, names }: Binder,
  custom: PropertyBinding | undefined,
): string | undefined {
  const name = custom?.name;
  const conventional = customisations.global.enableJavaNamingConventions;
  return name !== undefined && conventional ? names.propertyName(name) : name;
}

export function fieldNameOf(names: NameRules, propertyName: string): string {
  const name = names.variableName(propertyName);
  return isJavaIdentifier(name) ? name : `_${name || "_"}`;
}
