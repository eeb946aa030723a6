/**
 * What a Java class (`Bean`) inherits from a superclass that an earlier run
 * generated. That run's episode, a binding file, names the superclass. Our own
 * episodes also record its properties as "facts", but xjc's do not.
 */
import type { BuiltinName } from "../../datatypes/datatype.ts";
import type { QName } from "../../xml/names.ts";
import { ANY_TYPE } from "../../xsd/builtins.ts";
import type {
  ComplexType,
  Component,
  SimpleType,
  TypeDefinition,
} from "../../xsd/components.ts";
import { boxed, typeName } from "../code/types.ts";
import type { Binder } from "./binder.ts";
import { builtinValue } from "./builtin-types.ts";
import { distinctLeavesOf } from "./element-properties.ts";
import { ancestorsOf, type Bean } from "./model.ts";
import { slotsOf } from "./slots.ts";
import { defaultName } from "./properties.ts";

/** The names of the inherited properties, if the episode records them. */
export function earlierPropertiesOf({ earlier }: Binder, bean: Bean): string[] {
  if (earlier.facts.size === 0) return [];
  const { base } = ancestorsOf(bean).at(-1) ?? bean;
  return base?.kind === "existing"
    ? earlier.lineageOf(base.type).flatMap(({ properties = [] }) => properties)
    : [];
}

/** The names of the inherited elements, if the episode records properties. */
export function earlierElementsOf(binder: Binder, bean: Bean): QName[] {
  if (earlierPropertiesOf(binder, bean).length === 0) return [];
  const { base } = (ancestorsOf(bean).at(-1) ?? bean).type;
  const content = base.kind === "complexType" && base.particle;
  return distinctLeavesOf(binder, content ? [content] : [])
    .flatMap(({ term }) => term.kind === "element" ? term.name : []);
}

/**
 * A guess at the inherited properties, by name: those that the base type would
 * have with no customisations.
 */
export function presumedPropertiesOf(
  binder: Binder,
  bean: Bean,
): Map<string, Component> {
  const base = (ancestorsOf(bean).at(-1) ?? bean).type.base as ComplexType;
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

/**
 * Whether the accessors for `own` may keep their name and override those for
 * `inherited`. xjc does not detect name clashes across an episode. When both
 * getters have the same type its output compiles, so users' code may call them.
 */
export function overrides(
  binder: Binder,
  own: Component,
  inherited: Component | undefined,
): boolean {
  const ours = shapeOf(own);
  const theirs = inherited && shapeOf(inherited);
  if (!ours || !theirs || ours.repeats !== theirs.repeats) return false;
  if (binder.options.autoNameResolution && ours.type !== theirs.type) {
    return false;
  }
  return getterTypeOf(binder, ours) === getterTypeOf(binder, theirs);
}

/** What decides the type of the getter for an element, attribute or text. */
interface ElementShape {
  readonly type: TypeDefinition;
  readonly repeats: boolean;
  readonly mayBeNull: boolean;
}

function shapeOf(one: Component): ElementShape | undefined {
  if (one.kind === "attributeUse") {
    const mayBeNull = !one.required && !one.valueConstraint;
    return { type: one.declaration.type, repeats: false, mayBeNull };
  }
  if (one.kind === "complexType" && one.simpleType) {
    return { type: one.simpleType, repeats: false, mayBeNull: false };
  }
  if (one.kind !== "particle" || one.term.kind !== "element") return undefined;
  const { type, nillable } = one.term;
  const repeats = one.max > 1;
  return { type, repeats, mayBeNull: repeats || nillable || one.min === 0 };
}

/**
 * A key that is equal for getters of the same type: the name of the Java type
 * for a built-in one, or else the schema type that the class is generated from.
 */
function getterTypeOf(
  { options }: Binder,
  { type, mayBeNull }: ElementShape,
): string | TypeDefinition {
  if (type.kind === "complexType") return type;
  for (let at = type; at.variety === "atomic"; at = at.base as SimpleType) {
    if (at.name && at.facets.some(({ name }) => name === "enumeration")) {
      return at;
    }
    const value = at.node
      ? undefined
      : builtinValue(at.name?.localName as BuiltinName, options);
    if (value?.target.kind !== "leaf") continue;
    const held = value.adapter?.kind === "hexBinary"
      ? value.adapter.javaType
      : value.target.type;
    return typeName(mayBeNull ? boxed(held) : held);
  }
  return type;
}
