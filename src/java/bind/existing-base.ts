/** Properties that probably clash with those of a superclass from an earlier run. */
import { related, warning } from "../../diagnostics/diagnostic.ts";
import { ANY_TYPE } from "../../xsd/builtins.ts";
import type { ComplexType, Component } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { bindingSnippet } from "../clashes/snippet.ts";
import type { Binder } from "./binder.ts";
import { ancestorsOf, type Bean } from "./model.ts";
import { slotsOf } from "./particles.ts";
import { defaultName, fieldNameOf } from "./properties.ts";

/**
 * Where its episode gives no facts, that run's bindings are unknown, so this can only warn. Accessors of the
 * same type override each other, which compiles.
 */
export function checkExistingBase(binder: Binder, bean: Bean): void {
  const top = ancestorsOf(bean).at(-1) ?? bean;
  if (top.base?.kind !== "existing" || binder.earlier.factsOf(top.base.type)) {
    return;
  }
  const inherited = presumedProperties(binder, top.type.base as ComplexType);
  for (const property of bean.properties) {
    const { name, component } = property;
    const other = inherited.get(name);
    if (!other || areAlike(component, other)) continue;
    const fault =
      `The property ${name} for ${
        describe(component)
      } clashes with the one that ` +
      `${top.base.type.name} has by default for ${describe(other)}`;
    const places = [
      related("The inherited property comes from here", other.node),
    ];
    const free = `Own${name}`;
    if (binder.options.autoNameResolution) {
      property.name = free;
      property.fieldName = fieldNameOf(binder.names, free);
      binder.diagnostics.push(
        warning(
          "name-resolved",
          `${fault}, so it is named ${free}`,
          component.node,
          { related: places },
        ),
      );
    } else {
      const hint =
        "Unless a binding renamed that one, this will not compile. Turn on autoNameResolution (the flag -XautoNameResolution), or " +
        `rename it in a binding file:\n${
          bindingSnippet(component, "property", free)
        }`;
      binder.diagnostics.push(
        warning("inherited-name-clash", fault, component.node, {
          related: places,
          hint,
        }),
      );
    }
  }
}

function presumedProperties(
  binder: Binder,
  base: ComplexType,
): Map<string, Component> {
  const properties = new Map<string, Component>();
  if (base.simpleType) properties.set("Value", base);
  for (
    let at = base;
    at.kind === "complexType" && at !== ANY_TYPE;
    at = at.base as ComplexType
  ) {
    if (!at.ownParticle || at.contentKind === "mixed") continue;
    for (const { name, particle } of slotsOf(binder, at.ownParticle)) {
      properties.set(name, particle);
    }
  }
  for (const use of base.attributeUses) {
    properties.set(defaultName(binder, use.declaration.name.localName), use);
  }
  return properties;
}

function areAlike(a: Component, b: Component): boolean {
  const shapeOf = (one: Component) =>
    one.kind === "attributeUse"
      ? [one.declaration.type, false]
      : one.kind === "particle" && one.term.kind === "element"
      ? [one.term.type, one.max > 1]
      : [one];
  const [ours, theirs] = [shapeOf(a), shapeOf(b)];
  return ours[0] === theirs[0] && ours[1] === theirs[1];
}
