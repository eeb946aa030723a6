/**
 * Lets plugins change how the properties of Java classes (`Bean`s) are bound,
 * before name clashes are resolved. A plugin may change what a wildcard gives,
 * or split a list such as `aOrB` into a property for each element.
 */
import { capitalise } from "../binding/names/rules.ts";
import { pluralOf } from "../binding/names/plural.ts";
import { warning } from "../diagnostics/diagnostic.ts";
import type { Particle } from "../xsd/components.ts";
import { describe } from "../xsd/describe.ts";
import type { Binder } from "./bind/binder.ts";
import { STRING } from "./bind/builtin-types.ts";
import {
  distinctLeavesOf,
  membersOf,
  referenceProperty,
} from "./bind/element-properties.ts";
import type {
  Bean,
  BeanProperty,
  ElementProperty,
  ReferenceProperty,
} from "./bind/model.ts";
import { declarationOf, propertyBase } from "./bind/properties.ts";
import { hasSubstitutes } from "./bind/root-elements.ts";
import type { JavaPlugin, PropertyChange, PropertySite } from "./plugin.ts";
import { failureOf, globalCustomisationsOf } from "./run-plugins.ts";

/** A property that holds elements: as plain values, or with their names. */
type Changeable = ElementProperty | ReferenceProperty;

export function changeProperties(
  binder: Binder,
  plugins: readonly JavaPlugin[],
): void {
  const global = globalCustomisationsOf(binder.schemas, binder.customisations);
  const beans = binder.model.classes.filter((one) => one.kind === "bean");
  for (const plugin of plugins) {
    if (!plugin.bindProperty) continue;
    const changed = (bean: Bean, property: BeanProperty): BeanProperty[] => {
      if (property.kind !== "element" && property.kind !== "reference") {
        return [property];
      }
      const site = siteOf(binder, bean, property, global);
      const change = plugin.bindProperty?.(site);
      return change ? apply(binder, bean, property, change) : [property];
    };
    try {
      for (const bean of beans) {
        const before = bean.properties.splice(0);
        bean.properties.push(...before.flatMap((one) => changed(bean, one)));
      }
    } catch (thrown) {
      binder.diagnostics.push(...failureOf(plugin, thrown));
    }
  }
}

/** Describes a property to plugins. */
function siteOf(
  binder: Binder,
  bean: Bean,
  property: Changeable,
  global: PropertySite["customisations"]["global"],
): PropertySite {
  const { customisations } = binder;
  const { fieldName, component } = property;
  const isReference = property.kind === "reference";
  const on = (particle: Particle) => [
    ...customisations.foreign(particle),
    ...customisations.foreign(declarationOf(particle)),
  ];
  const content = contentOf(property);
  return {
    fieldName,
    component,
    holdsReferences: isReference,
    isCompound: property.elements.length > 1 || isReference && property.mixed,
    hasWildcard: isReference && property.wildcard !== undefined,
    customisations: {
      property: content.flatMap(on),
      members: distinctLeavesOf(binder, content).flatMap(on),
      type: [bean.type, bean.element].flatMap((one) =>
        customisations.foreign(one)
      ),
      global,
    },
    markUsed: (element) => customisations.markUsed(element),
  };
}

function contentOf({ component }: Changeable): Particle[] {
  if (component.kind === "particle") return [component];
  const particle = component.kind === "complexType" && component.particle;
  return particle ? [particle] : [];
}

/** The properties that replace `property` after a plugin's change. */
function apply(
  binder: Binder,
  bean: Bean,
  property: Changeable,
  { wildcard, split, plural }: PropertyChange,
): BeanProperty[] {
  const whole = wildcard && property.kind === "reference" && property.wildcard
    ? { ...property, wildcard }
    : property;
  if (!split) return [whole];
  const { names, options } = binder;
  const { collection, component } = whole;
  const parts: BeanProperty[] = [];
  for (const leaf of distinctLeavesOf(binder, contentOf(whole))) {
    const members = membersOf(binder, bean, [leaf]);
    const [member] = members.elements;
    if (!member) continue;
    const { localName } = member.declaration.name;
    const name = plural && collection
      ? capitalise(pluralOf(names.variableName(localName), options.target))
      : names.propertyName(localName);
    const request = { component: leaf, name, collection, required: false };
    if (split === "references") {
      parts.push(referenceProperty(binder, bean, members, request));
      continue;
    }
    if (hasSubstitutes(member.declaration)) warnOfSubstitutes(binder, leaf);
    // One list cannot hold lists, so each stays the text that it is in XML.
    const value = member.value.list ? STRING : member.value;
    const elements = [{ ...member, value }];
    parts.push({ kind: "element", ...propertyBase(binder, request), elements });
  }
  if (whole.kind !== "reference") return parts;
  // A wildcard and mixed text each need a property of their own.
  const rest = (
    name: string,
    held: Partial<ReferenceProperty>,
  ): BeanProperty => ({
    kind: "reference",
    ...propertyBase(binder, { component, name, collection, required: false }),
    name,
    fieldName: names.variableName(name),
    elements: [],
    mixed: false,
    ...held,
  });
  if (whole.wildcard) parts.push(rest("Any", { wildcard: whole.wildcard }));
  if (whole.mixed) parts.push(rest("MixedContent", { mixed: true }));
  return parts;
}

function warnOfSubstitutes({ diagnostics }: Binder, head: Particle): void {
  diagnostics.push(warning(
    "elements-dropped",
    `The property for ${describe(head)} holds plain values, so JAXB drops ` +
      "the elements that may stand in its place",
    head.node,
    {
      hint: "Split it into references, with <simplify:as-reference-property/>.",
    },
  ));
}
