/** The warnings for a customisation that has no effect where it is attached. */
import {
  type Diagnostic,
  related,
  warning,
} from "../diagnostics/diagnostic.ts";
import type { XmlElement } from "../xml/tree.ts";
import { tagOf } from "../xsd/syntax/values.ts";
import type { BindingDeclaration } from "./declarations.ts";

const PROPER_TARGETS: Record<BindingDeclaration["kind"], string> = {
  class: "a type, or an xs:element that has a name",
  property:
    "an element, attribute, wildcard or group that becomes a property " +
    "of its own, or a complex type with simple or mixed content",
  javaType: "an xs:simpleType; for one element or attribute, put it in " +
    "<property><baseType>",
  typesafeEnumClass: "an xs:simpleType that has enumeration facets",
  typesafeEnumMember: "an xs:enumeration of a type that becomes an enum",
  factoryMethod: "a type or element for which ObjectFactory has a method",
  dom: "an element, a type or a wildcard",
  inlineBinaryData: "an element or type that holds binary data",
  substitutable: "a global element with a named complex type",
};

export function describeUnused(
  { kind, node }: BindingDeclaration,
  target: XmlElement,
): Diagnostic {
  return unused(node, target, `It applies to ${PROPER_TARGETS[kind]}.`);
}

/** For a customisation in a plugin's namespace, not JAXB's. */
export function describeUnusedForeign(
  element: XmlElement,
  target: XmlElement,
): Diagnostic {
  const hint = `No plugin read it there. Turn on the one for the namespace ` +
    `"${element.namespace}", and check what it may be attached to.`;
  return unused(element, target, hint);
}

function unused(
  element: XmlElement,
  target: XmlElement,
  hint: string,
): Diagnostic {
  const message = `${tagOf(element)} has no effect on ${tagOf(target)}`;
  return warning("unused-customisation", message, element, {
    hint,
    related: [related("It is attached here", target)],
  });
}
