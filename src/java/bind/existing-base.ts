/**
 * Handles a property of a Java class (`Bean`) that has the name of one in a
 * superclass from an earlier run. That run's episode, a binding file, names the
 * superclass. Our own episodes also list its properties, as "facts". With
 * xjc's, the properties can only be presumed from the base type.
 */
import { related, warning } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type { Component } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { bindingSnippet } from "../clashes/snippet.ts";
import type { Binder } from "./binder.ts";
import {
  earlierPropertiesOf,
  overrides,
  presumedPropertiesOf,
} from "./earlier-base.ts";
import { ancestorsOf, type Bean } from "./model.ts";
import { fieldNameOf } from "./properties.ts";

/**
 * Checks a class's property names against a superclass from an earlier run. If
 * the episode has no facts, that run's bindings are unknown, so a likely clash
 * is only a warning. A clash that the facts prove, and that is not resolved
 * here, is reported later by `resolveClashes`.
 */
export function checkExistingBase(binder: Binder, bean: Bean): void {
  const { base } = ancestorsOf(bean).at(-1) ?? bean;
  if (base?.kind !== "existing") return;
  const known = binder.earlier.factsOf(base.type) &&
    earlierPropertiesOf(binder, bean);
  const inherited = presumedPropertiesOf(binder, bean);
  for (const property of bean.properties) {
    const { name, component } = property;
    const other = inherited.get(name);
    if (!other || known?.includes(name) === false) continue;
    const free = `Own${name}`;
    const snippet = bindingSnippet(component, "property", free);
    const warn = (code: string, verb: string, end: string, hint?: string) => {
      const message = `The property ${name} for ${describe(component)} ` +
        `${verb} the one that ${base.type.name} has by default for ` +
        `${describe(other)}${end}`;
      binder.diagnostics.push(warning(code, message, component.node, {
        related: [
          related("The inherited property comes from here", other.node),
        ],
        ...hint && { hint },
      }));
    };
    if (overrides(binder, component, other)) {
      warn(
        "inherited-property-hidden",
        "hides",
        ", as in xjc, so JAXB may lose a value",
        areOneElement(component, other)
          ? "JAXB reads an element into one property, whatever its name. Generate both types in one run, which keeps the added elements in a list."
          : `Rename it in a binding file:\n${snippet}`,
      );
    } else if (binder.options.autoNameResolution) {
      property.name = free;
      property.fieldName = fieldNameOf(binder.names, free);
      warn("name-resolved", "clashes with", `, so it is named ${free}`);
    } else if (!known) {
      warn(
        "inherited-name-clash",
        "clashes with",
        "",
        "Unless a binding renamed that one, this will not compile. Turn on " +
          `autoNameResolution (the flag -XautoNameResolution), or rename it in a binding file:\n${snippet}`,
      );
    }
  }
}

function areOneElement(a: Component, b: Component): boolean {
  const nameOf = (one: Component) =>
    one.kind === "particle" && one.term.kind === "element" &&
    clark(one.term.name);
  return !!nameOf(a) && nameOf(a) === nameOf(b);
}

/**
 * The inherited names that no property of `top` or its subclasses may have. A
 * name is left out if a property may override its accessors.
 */
export function reservedNamesOf(binder: Binder, top: Bean): string[] {
  const names = earlierPropertiesOf(binder, top);
  if (names.length === 0) return names;
  const inherited = presumedPropertiesOf(binder, top);
  const family = [top];
  for (const { subclasses } of family) family.push(...subclasses);
  const overriding = family.flatMap(({ properties }) => properties)
    .filter(({ name, component }) =>
      overrides(binder, component, inherited.get(name))
    );
  return names.filter((name) => overriding.every((one) => one.name !== name));
}
