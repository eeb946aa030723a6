import { related, warning } from "../../diagnostics/diagnostic.ts";
import { clark } from "../../xml/names.ts";
import type { Particle } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import type { Binder } from "./binder.ts";
import { distinctLeavesOf } from "./element-properties.ts";
import { ancestorsOf, type Bean, elementNamesOf } from "./model.ts";

/**
 * Warns of an element that an extension adds, and that JAXB will drop. The
 * class `bean` has a "catch-all" superclass, which keeps all its children in
 * one list. So `added` gets no properties, and that list takes only the names
 * that the superclass knows, unless it has a wildcard.
 */
export function reportDroppedElements(
  binder: Binder,
  bean: Bean,
  added: Particle,
): void {
  const ancestors = ancestorsOf(bean);
  const inherited = ancestors.flatMap(({ properties }) => properties);
  if (inherited.some((one) => one.kind === "reference" && one.wildcard)) return;
  const held = new Set(inherited.flatMap(elementNamesOf).map(clark));
  const dropped = distinctLeavesOf(binder, [added]).find(({ term, max }) =>
    max > 0 && (term.kind !== "element" || !held.has(clark(term.name)))
  );
  if (!dropped) return;
  const { type, name } = ancestors.findLast(({ catchAll }) => catchAll)!;
  const isMixed = type.kind === "complexType" && type.contentKind === "mixed";
  binder.diagnostics.push(warning(
    "elements-dropped",
    `As in xjc, the elements that ${
      describe(bean.type)
    } adds get no property, so JAXB drops them: its superclass ${name} keeps its content in one list`,
    dropped.node,
    {
      related: [related(`${name} comes from here`, type.node)],
      hint: isMixed
        ? 'Set generateMixedExtensions="true" in globalBindings.'
        : `Two elements of ${name} give one property name: rename one with <jaxb:property>.`,
    },
  ));
}
