/**
 * Warnings about XML data that the Java classes of xjc, JAXB's schema compiler,
 * lose silently. Our classes (`Bean`s) match xjc's, so they lose it too.
 */
import { related, warning } from "../../diagnostics/diagnostic.ts";
import type { ComplexType, SimpleType } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { bindingSnippet } from "../clashes/snippet.ts";
import type { Binder } from "./binder.ts";
import {
  ancestorsOf,
  type Bean,
  type BeanProperty,
  type JavaAdapter,
} from "./model.ts";

/** A list type is bound again at each use, but should be reported only once. */
const reportedLists = new WeakSet<SimpleType>();

function holdsWildcard(property: BeanProperty): boolean {
  return property.kind === "reference" && property.wildcard !== undefined &&
    property.extensible !== "override";
}

/**
 * JAXB allows one `@XmlAnyElement` in a class and its superclasses (JAXB
 * §8.9.6). With two, it puts every element into one of them.
 */
export function reportSecondWildcard(
  { diagnostics }: Binder,
  bean: Bean,
): void {
  const own = bean.properties.filter(holdsWildcard);
  if (own.length === 0) return;
  const inherited = ancestorsOf(bean).flatMap(({ properties }) =>
    properties.filter(holdsWildcard)
  );
  const [first, second] = [...inherited.slice(0, 1), ...own];
  if (!second) return;
  const content = bean.type.kind === "complexType" && bean.type.ownParticle;
  diagnostics.push(warning(
    "second-wildcard",
    `The properties ${first.name} and ${second.name} both take any element, ` +
      "and JAXB fills only one of them, so elements may be lost",
    second.component.node,
    {
      related: [related(`${first.name} comes from here`, first.component.node)],
      hint: content && inherited.length === 0
        ? `To keep them all, remove the bindings that name these two, and make the content one property:\n${
          bindingSnippet(content, "property", "Content")
        }`
        : "No binding joins the properties of two classes. Leave one of the wildcards out of the schema.",
    },
  ));
}

/**
 * Warns that inherited attributes are lost when a mixed extension of a type
 * that is not mixed gets no superclass.
 */
export function reportLostBase(
  { diagnostics }: Binder,
  type: ComplexType,
): void {
  const { base } = type;
  if (base.kind !== "complexType" || base.attributeUses.length === 0) return;
  diagnostics.push(warning(
    "attributes-dropped",
    `As in xjc, the class for ${describe(type)} has no superclass, so JAXB ` +
      `drops the attributes that it inherits from ${describe(base)}`,
    type.node,
    { hint: 'Set generateMixedExtensions="true" in globalBindings.' },
  ));
}

/**
 * Warns that a custom adapter is not applied to the items of a list. Dropping
 * one of JAXB's own adapters loses nothing.
 */
export function reportDroppedAdapter(
  { diagnostics }: Binder,
  list: SimpleType,
  adapter: JavaAdapter,
): void {
  const isCustom = adapter.kind === "user" ||
    adapter.kind === "generated" && typeof adapter.source !== "string";
  if (!isCustom || reportedLists.has(list)) return;
  reportedLists.add(list);
  diagnostics.push(warning(
    "list-adapter-dropped",
    `As in xjc, the items of ${
      describe(list)
    } stay strings, though a javaType converts their type`,
    list.node,
    { hint: "To convert them, give the list type a javaType of its own." },
  ));
}
